"""Fill a model's kernel cache by calling each of its kernels once."""

from pathlib import Path
from typing import Any

from patchselect.core.compiled import always_compile
from patchselect.pipeline import warm_up
from patchselect.pipeline.ledger import Outputs


def make(told: dict[str, Any], marker: Path) -> Outputs:
    always_compile()
    getattr(warm_up, told["model"])()
    return {marker: ""}
