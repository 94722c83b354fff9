"""What the build needs to know of this figure."""

CAPTION = (
    "Three competitors' growth rates along a gradient (A), and their mean densities at the coESS "
    "without (B) and with (C) noise. We read the position 8/l - 4 as 8l/k - 4."
)
