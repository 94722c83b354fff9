"""One folder a paper. docs/how-to/add-a-figure.md says what each of its files does."""
