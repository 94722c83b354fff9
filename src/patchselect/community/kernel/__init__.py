"""The compiled coESS solver. docs/solver.md derives it, in the names used here.

Arrays are (species, patches), indexed [i, l], unless a comment says otherwise. Work on patches is
done in `loop` functions only, so that Python can drive the `inner` ones for a large community.
"""
