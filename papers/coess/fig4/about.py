"""What the build needs to know of this figure."""

CAPTION = (
    "The share of each competitor in the patches where it is inferior (A, C) and its mean density "
    "(B, D). E and F are our addition: they subtract the density without noise, so that the "
    "curvature can be seen. Lines are Eqs. 18 and 19; points are the solver's. The numbers of "
    "patches are our choice."
)
