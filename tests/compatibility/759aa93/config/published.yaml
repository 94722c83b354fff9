# Each value is marked [paper] or [our choice]. README.md says how to change one.
published:

  # How our figures are compared with points digitised from the papers.
  comparison:
    digitising_error: 0.02                    # [our choice] error allowed in reading a point off a printed figure, as a fraction of an axis's length
