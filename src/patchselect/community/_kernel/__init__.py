"""The compiled coESS solver. docs/solver.md derives it, in the names used here.

Arrays are (species, patches), indexed [i, l], unless a comment says otherwise. In both phases, all
loops over patches are inside kernels or the linear step, so that for a large community the rest can
run in plain Python.
"""
