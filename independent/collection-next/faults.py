"""The switch for deliberate faults, of which at most one is active."""

import json
from pathlib import Path

_active: set[str] = set()


def activate(fault_id: str) -> None:
    """Turn on a fault that faults.json lists."""
    catalogue = json.loads(Path(__file__).with_name("faults.json").read_text(encoding="utf-8"))
    if all(entry["id"] != fault_id for entry in catalogue):
        raise ValueError(f"unknown fault: {fault_id}")
    _active.clear()
    _active.add(fault_id)


def on(fault_id: str) -> bool:
    """Tell whether this fault is the active one."""
    return fault_id in _active
