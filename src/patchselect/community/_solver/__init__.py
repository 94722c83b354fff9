"""How one community is solved. docs/solver.md gives the reasons.

`attempts` tries the methods in turn: `patchwise` and `active_set` for a large community, and then
`interior_point`, whose linear steps are chosen by `packing`. `answer` gives absent species their
`best_response`, and passes each candidate to the final `check`.
"""
