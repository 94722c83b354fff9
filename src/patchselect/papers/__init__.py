"""One folder a paper, and in it one folder a figure. `catalogue` states the convention."""
