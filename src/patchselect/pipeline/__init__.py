"""What the rules in workflow/ and the scripts in scripts/ are built from."""
