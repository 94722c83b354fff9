"""A user's own system, described in a YAML file. docs/reference/scenario.md gives the format."""

FORMAT = 1  # of scenario files, and of the JSON written for them
