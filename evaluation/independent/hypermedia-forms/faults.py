"""The switch that turns on one deliberate fault."""

_active: set[str] = set()


def activate(fault: str) -> None:
    """Make `fault` the only active fault."""
    _active.clear()
    _active.add(fault)


def on(fault: str) -> bool:
    """Tell whether `fault` is active."""
    return fault in _active
