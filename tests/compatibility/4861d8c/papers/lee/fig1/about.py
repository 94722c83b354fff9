CAPTION = "Density falls with noise."
THREADS = 2
