from ..fig1.plot import draw

__all__ = ["draw"]
