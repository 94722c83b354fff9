"""One function a config section."""

from patchselect.papers.coess.simulate.competition import fig4, fig5, fig6
from patchselect.papers.coess.simulate.predation import fig1, fig2, fig3
from patchselect.papers.coess.simulate.sampled import simulation, theory

__all__ = ["fig1", "fig2", "fig3", "fig4", "fig5", "fig6", "simulation", "theory"]
