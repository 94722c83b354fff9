"""The list of a paper's statements, with those whose outcome has changed first."""

from collections.abc import Sequence
from typing import Any

import panel as pn

from patchselect.explore.markup import folded, html_pane, part
from patchselect.explore.tasks import Outcome


class ClaimList:
    """Each claim keeps its card when it is tested again, so an opened one stays open."""

    def __init__(self) -> None:
        self._heading = html_pane(part("claims_heading"))
        self._cards: dict[str, Any] = {}
        self.view = pn.Column(self._heading, sizing_mode="stretch_width", min_height=120)

    def show(
        self, outcomes: Sequence[Outcome], defaults: Sequence[Outcome], *, edited: bool
    ) -> None:
        """Show some outcomes, and how they differ from those at the default values."""
        before = {outcome.id: outcome.finding for outcome in defaults}
        changed = [each for each in outcomes if each.finding.holds != before[each.id].holds]
        self._heading.object = part("claims_heading") + part(
            "claims_summary", len(outcomes), len(changed), edited
        )
        for outcome in outcomes:
            if outcome.id not in self._cards:
                self._cards[outcome.id] = folded(html_pane(), html_pane())
            card, default = self._cards[outcome.id], before[outcome.id]
            card.header.object = part("claim", outcome, default)
            card[0].object = part("explanation", outcome, default, edited)
        order = dict.fromkeys(outcome.id for outcome in (*changed, *outcomes))
        self.view[:] = [self._heading, *(self._cards[name] for name in order)]
