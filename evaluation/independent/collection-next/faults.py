"""The switch for deliberate faults; at most one is active."""

_active: set[str] = set()


def activate(fault: str) -> None:
    _active.clear()
    _active.add(fault)


def on(fault: str) -> bool:
    return fault in _active
