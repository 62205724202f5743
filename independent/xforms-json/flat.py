"""The three mappings in which an array is a series of sibling elements."""

from dataclasses import dataclass

from content import check_attributes, check_no_text, describe, flag, read_scalar
from faults import on
from model import Element, Refusal, Value, check_depth
from names import substitute
from xml_chars import SPACE


@dataclass(frozen=True)
class Flat:
    """One such mapping, defined by what it marks."""

    marks_every_item: bool
    marks_strings: bool

    def to_instance(self, value: Value) -> Element:
        if not isinstance(value, dict):
            raise Refusal("this mapping needs an object at the top")
        root = Element("json")
        self._fill(root, value, 0)
        return root

    def from_instance(self, root: Element) -> Value:
        check_attributes(root, ("type",) if root.attrs.get("type") == "object" else ())
        return self._read_object(root)

    def _fill(self, element: Element, value: Value, depth: int) -> None:
        check_depth(depth)
        if isinstance(value, list):
            raise Refusal("this mapping has no form for an array in an array", "unrepresentable")
        if isinstance(value, dict):
            element.from_object = True
            for name, member in value.items():
                element.children += self._member(name, member, depth + 1)
            return
        kind, element.text = describe(value)
        if (kind == "string") == self.marks_strings:
            element.attrs["type"] = kind

    def _member(self, name: str, value: Value, depth: int) -> list[Element]:
        items = value if isinstance(value, list) else [value]
        if on("nested-arrays-flattened"):
            while any(isinstance(item, list) for item in items):
                items = [x for item in items for x in (item if isinstance(item, list) else [item])]
        if not items and not on("empty-array-vanishes"):
            raise Refusal("this mapping has no form for an empty array", "unrepresentable")
        tag = substitute(name)
        elements: list[Element] = []
        for index, item in enumerate(items):
            element = Element(tag)
            if tag != name and not (index and on("name-on-first-item-only")):
                element.attrs["name"] = name
            if isinstance(value, list):
                if self.marks_every_item:
                    element.attrs["array"] = "true"
                elif index == 0:
                    element.attrs["starts"] = "array"
            if on("item-type-carried-over") and elements and "type" in elements[-1].attrs:
                element.attrs["type"] = elements[-1].attrs["type"]
            self._fill(element, item, depth)
            elements.append(element)
        return elements

    def _is_marked(self, element: Element) -> bool:
        marker = "array" if self.marks_every_item else "starts"
        check_attributes(element, ("name", "type", marker))
        if self.marks_every_item:
            return flag(element, marker)
        if element.attrs.get(marker, "array") != "array":
            raise Refusal(f"attribute starts of <{element.tag}> has an unknown value")
        return marker in element.attrs

    def _read_object(self, element: Element) -> Value:
        check_no_text(element)
        members: dict[str, Value] = {}
        previous = Element("")
        name = ""
        for child in element.children:
            marked = self._is_marked(child)
            same_series = child.tag == previous.tag and isinstance(members.get(name), list)
            if not (on("array-continued-by-tag") and same_series and not marked):
                name = child.attrs.get("name", child.tag)
            previous = child
            value = self._read(child)
            earlier = members.get(name)
            if name not in members:
                members[name] = [value] if marked else value
            elif isinstance(earlier, list) and marked == self.marks_every_item:
                earlier.append(value)
            elif on("repeated-element-overwrites"):
                members[name] = [value] if marked else value
            else:
                raise Refusal(f"elements named {name!r} repeat without forming one array")
        if on("marked-singleton-unwrapped") and self.marks_every_item:
            for name, value in members.items():
                if isinstance(value, list) and len(value) == 1:
                    members[name] = value[0]
        return members

    def _read(self, element: Element) -> Value:
        kind = element.attrs.get("type") or self._implied_type(element)
        return self._read_object(element) if kind == "object" else read_scalar(element, kind)

    def _implied_type(self, element: Element) -> str:
        if element.children or element.from_object:
            return "object"
        if not self.marks_strings:
            return "string"
        word = element.text.strip(SPACE)
        if word in ("", "null"):
            return "null"
        return "boolean" if word in ("true", "false") else "number"
