"""Reading YAML and tables, and writing files, for the rest of the package."""
