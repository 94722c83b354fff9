"""Holt and Barfield (2003). Its Figure 1 is a sketch, with nothing to compute."""
