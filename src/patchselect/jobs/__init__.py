"""What each rule runs, as `python -m patchselect.jobs JOB SPEC --name FILE ...`.

A job is a module with a function `make`. That takes what its spec tells it and the files named on
the command line, and returns the content of each output.
"""
