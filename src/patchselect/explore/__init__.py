"""The papers' figures at any parameters, from Python and in a browser."""
