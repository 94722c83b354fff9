"""What each rule runs, as `python -m patchselect.jobs JOB SPEC --name FILE ...`.

A job is a module with a function `make`. Its first argument, `told`, is what the plan wrote into
the job's spec. Each of the others is the option of that name on the command line. It returns the
content of each output, by path, and writes nothing itself.
"""
