CAPTION = "The same again."
SECTION = "fig1"
