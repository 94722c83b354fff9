"""Schreiber, Hening and Nguyen, on coevolutionarily stable strategies."""
