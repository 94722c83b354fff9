"""Reading YAML and tables, and writing files. The rest of the package does these through here."""
