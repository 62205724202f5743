"""The switch for deliberate faults. At most one is active in a process."""

_active: str | None = None


def activate(fault: str | None) -> None:
    """Choose the fault for this process, or none."""
    global _active
    _active = fault


def on(fault: str) -> bool:
    """Tell whether this fault is the chosen one."""
    return fault == _active
