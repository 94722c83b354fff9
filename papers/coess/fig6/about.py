"""What the build needs to know of this figure."""

CAPTION = (
    "Two competitors' stochastic growth rates when rare (A) and their coESS (B). In C and D each "
    "coESS lies where the efficient frontier touches the line of zero stochastic growth. Every "
    "value is our choice."
)
