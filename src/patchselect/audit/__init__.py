"""The kit for writing a paper's parameters and claims, and for getting a figure's data back."""
