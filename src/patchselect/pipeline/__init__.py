"""Support code for the rules in workflow/ and the scripts in scripts/."""
