from ..fig1.aggregate import summarise

__all__ = ["summarise"]
