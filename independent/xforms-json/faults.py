"""The switch for deliberate faults; at most one is active in a process."""

import json
from pathlib import Path

_active: str | None = None


def activate(fault: str) -> None:
    """Turn on one of the faults listed in faults.json."""
    global _active
    listed = json.loads(Path(__file__).with_name("faults.json").read_text(encoding="utf-8"))
    if all(entry["id"] != fault for entry in listed):
        raise SystemExit(f"unknown fault: {fault}")
    _active = fault


def on(fault: str) -> bool:
    """Tell whether this fault is the active one."""
    return fault == _active
