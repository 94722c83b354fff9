"""What the build needs to know of this figure."""

CAPTION = (
    "Habitat graphs of two solved communities: a generic one (A), and one in which two species tie "
    "over two habitats (B). Edges widen with abundance. The paper's figure is a sketch, so the "
    "communities are our choice."
)
