"""What a long computation is doing now, for a command to show."""

_stage = ""


def report(stage: str) -> None:
    """Record the current stage, in words."""
    global _stage
    _stage = stage


def current() -> str:
    """Return the stage that was last reported."""
    return _stage
