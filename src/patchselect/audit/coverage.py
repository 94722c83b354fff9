"""Which parts of a paper the claims evaluate."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from patchselect.audit.claims import Claim


class Item(NamedTuple):
    """One entry of a paper's contents. Claims cite it by its `name`."""

    kind: Literal["equation", "proposition", "panel", "result"]
    name: str  # such as "Eq. 12", "Prop. B.1", "Fig. 4B" or "Results: hydra effect"
    content: str  # in a few words of our own
    why_not: str = ""  # the reason, if no claim evaluates it


def coverage(paper: str, contents: Sequence[Item], claims: Sequence[Claim]) -> list[dict[str, str]]:
    """Return a row for each item, and for anything else that a claim cites."""
    items = {item.name: item for item in contents}
    for claim in claims:
        for name in claim.cites:
            items.setdefault(name, Item("result", name, claim.says))
    return [
        {
            "paper": paper,
            "kind": item.kind,
            "item": item.name,
            "content": item.content,
            "claims": " ".join(claim.id for claim in claims if item.name in claim.cites),
            "reason": item.why_not,
        }
        for item in items.values()
    ]
