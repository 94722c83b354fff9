"""The compiled coESS solver. docs/solver.md derives it, in the names used here.

Arrays are (species, patches), indexed [i, l], unless a comment says otherwise. The two phases work
on patches only through kernels and the linear step, so that Python can drive the rest for
a large community.
"""
