"""Parsing YAML, tables and rasters, for the rest of the package."""
