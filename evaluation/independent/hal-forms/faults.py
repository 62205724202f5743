"""The switch for deliberate faults."""

ACTIVE: set[str] = set()


def on(fault: str) -> bool:
    """Tell whether this fault was asked for."""
    return fault in ACTIVE
