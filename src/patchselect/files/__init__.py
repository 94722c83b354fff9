"""The one way in for YAML, the one way in for tables, and the one way to write a file."""
