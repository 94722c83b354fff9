# Each value is marked [paper] or [our choice]. README.md says how to change one.
published:

  # How our figures are compared with points digitised from the papers.
  comparison:
    digitising_error: 0.02                    # [our choice] how far off a point may be, as a fraction of the axes
