"""`python -m patchselect`."""

from patchselect.cli import main

main(prog_name="patchselect")
