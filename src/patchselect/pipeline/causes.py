"""Saying why jobs are out of date, once for each figure."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from patchselect.files._documents import flow
from patchselect.pipeline.receipts import Changes, PlannedJob, file_hash

_MOST_CAUSES = 4  # on one line
_LONGEST_VALUE = 60  # characters
# Params that hold named values, each of which is a cause of its own.
_NAMED_VALUES = ("parameters", "libraries", "tools")


def out_of_date(jobs: Iterable[tuple[PlannedJob, Changes | None]]) -> list[str]:
    """Return a line for each figure that has changed, and for other jobs with a further cause."""
    changed = sorted(
        ((job, changes) for job, changes in jobs if changes and not changes.is_current),
        key=lambda pair: (not pair[0].figure, pair[0].figure, pair[0].name),
    )
    causes: dict[str, list[str]] = {}
    for job, changes in changed:
        found = list(_causes(job, changes))
        if job.figure or not causes:
            said = causes.get(job.figure, [])
            found += [_other_param(name) for name in changes.params if _is_other(name)]
        else:  # it gathers the figures, so most of its changes follow from theirs
            said = [cause for each in causes.values() for cause in each]
        if new := [cause for cause in found if cause not in said]:
            causes.setdefault(job.figure or job.name, []).extend(new)
    return [f"  {name}: {_joined(each)}" for name, each in causes.items()]


def _causes(job: PlannedJob, changes: Changes) -> Iterator[str]:
    receipt = changes.receipt
    for name in changes.params:
        if name == "code":
            files = _differing(receipt.sources, job.sources) if receipt.sources else []
            yield from [f"{file} changed" for file in files] or ["its code changed"]
        elif name in _NAMED_VALUES:
            old, new = receipt.values.get(name, {}), job.params[name]
            keys = [key for key in _differing(old, new) if key in old and key in new]
            yield from [
                f"{key} changed from {_shown(old[key])} to {_shown(new[key])}" for key in keys
            ] or [_other_param(name)]
    for file in changes.files:
        yield f"{file} {'is missing' if file_hash(Path(file)) == 'missing' else 'changed'}"
    yield from (f"{file} was edited while it was being built" for file in receipt.edited)


def _is_other(name: str) -> bool:
    return name not in ("code", *_NAMED_VALUES)


def _other_param(name: str) -> str:
    return f"its {name.replace('_', ' ')} changed"


def _differing(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[str]:
    """Return the keys whose values differ. Those in both come first, as the likelier causes."""
    keys = [key for key in {**new, **old} if old.get(key) != new.get(key)]
    return sorted(keys, key=lambda key: key not in old or key not in new)


def _shown(value: Any) -> str:
    text = value if isinstance(value, str) else flow(value)
    if isinstance(value, float):
        return text.removesuffix(".0")
    if isinstance(value, list) and len(text) > _LONGEST_VALUE:
        return f"{len(value)} values ({_shown(value[0])} to {_shown(value[-1])})"
    return text


def _joined(causes: list[str]) -> str:
    more = len(causes) - _MOST_CAUSES
    return "; ".join(causes[:_MOST_CAUSES]) + (f"; and {more} more" if more > 0 else "")
