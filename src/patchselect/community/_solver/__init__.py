"""How one community is solved. docs/solver.md gives the reasons.

`attempts` tries the methods in turn: `patchwise` for a large community, and then `interior_point`,
whose linear steps are chosen by `packing`. The parts of `patchwise` are `regional`, `stiffness`,
`anderson` and, for a rare species, `active_set`. `answer` gives absent species their
`best_response`, and passes each candidate to the final `check`.
"""
