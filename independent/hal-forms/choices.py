"""Turning the entries of a JSON array, a CSV text or a HAL page into options."""

import re

import csvtext
from errors import RefusalError
from faults import on
from jsontext import Json, Number, member, write

_INDEX = re.compile(r"0|[1-9][0-9]{0,17}")


def _option(prompt: Json, value: Json) -> Json:
    return {"prompt": value if prompt is None else prompt, "value": value}


def _key(setting: Json, default: str) -> str:
    return setting if isinstance(setting, str) and setting else default


def from_array(entries: list[Json], settings: Json) -> list[Json]:
    """Read plain values, or objects whose members are chosen by name."""
    prompt_key = _key(member(settings, "promptField"), "prompt")
    value_key = _key(member(settings, "valueField"), "value")
    found: list[Json] = []
    prompt: Json = None
    for entry in entries:
        if not isinstance(entry, dict):
            found.append(_option(entry, entry))
            continue
        if value_key not in entry:
            raise RefusalError(f"an option lacks its {value_key!r} member")
        prompt = entry.get(prompt_key, prompt if on("prompt-carried-over") else None)
        found.append(_option(prompt, entry[value_key]))
    if on("options-keyed-by-prompt"):
        return list({write(member(option, "prompt")): option for option in found}.values())
    return found


def _column(setting: Json) -> int | None:
    text = setting.text if isinstance(setting, Number) else setting
    if not isinstance(text, str) or not re.fullmatch(r"[0-9]+", text):
        return None
    # Twenty digits are beyond any row already, and int() rejects very long strings.
    return int(text.lstrip("0")[:20] or "0")


def from_csv(text: str, settings: Json, has_header: bool) -> list[Json]:
    """Read rows, whose cells are chosen by position."""
    prompt_at = _column(member(settings, "promptField")) or 0
    value_at = _column(member(settings, "valueField"))
    if on("csv-value-column-zero"):
        value_at = value_at or None
    found: list[Json] = []
    for row in csvtext.rows(text)[1 if has_header else 0 :]:
        at = min(1, len(row) - 1) if value_at is None else value_at
        if at >= len(row):
            raise RefusalError(f"a CSV row has no column {at}")
        found.append(_option(row[prompt_at] if prompt_at < len(row) else None, row[at]))
    return found


def _pointer(setting: Json, default: str) -> list[str]:
    text = default
    if (
        isinstance(setting, str)
        and setting[:1] in ("", "/")
        and not re.search("~(?![01])", setting)
    ):
        text = setting
    tokens = text.split("/")[1:]
    if on("pointer-unescape-order"):
        return [token.replace("~0", "~").replace("~1", "/") for token in tokens]
    return [token.replace("~1", "/").replace("~0", "~") for token in tokens]


def _follow(value: Json, pointer: list[str]) -> tuple[bool, Json]:
    for token in pointer:
        if isinstance(value, dict) and token in value:
            value = value[token]
        elif isinstance(value, list) and _INDEX.fullmatch(token) and int(token) < len(value):
            value = value[int(token)]
        else:
            return False, None
    return True, value


def from_hal(page: Json, settings: Json) -> list[Json]:
    """Read a page's embedded items, whose parts are chosen by JSON pointer."""
    if not isinstance(page, dict):
        raise RefusalError("a HAL response has to be an object")
    items = member(page.get("_embedded"), "item")
    if items is None or (isinstance(items, dict) and on("lone-embedded-item-dropped")):
        return []
    prompt_path = _pointer(member(settings, "promptField"), "")
    value_path = _pointer(member(settings, "valueField"), "/_links/self/href")
    found: list[Json] = []
    for item in items if isinstance(items, list) else [items]:
        exists, value = _follow(item, value_path)
        if not exists:
            raise RefusalError("an embedded item has nothing at the value's pointer")
        found.append(_option(_follow(item, prompt_path)[1], value))
    return found
