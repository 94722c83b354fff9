"""What the build needs to know of this figure."""

CAPTION = (
    "Our addition: average generalism (A) and overlap (B) in random communities with linear "
    "suitabilities, against the bounds of Eqs. 3 and 5. Only occupied habitats count, as in the "
    "paper. The area of a dot shows how many communities have that value."
)
