"""Finds the forms in an XML document, with no recursion and no fetching."""

import html
import re
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from faults import on
from model import Node, Refusal

_CUSTOM_REFERENCE = re.compile(r"&(?!(?:lt|gt|amp|quot|apos);)[^#\s&;]+;")


class _Scope(NamedTuple):
    """The nearest form and input around an element, and the form's namespace."""

    namespace: str = ""
    form: Node | None = None
    input: Node | None = None


class _Collector:
    def __init__(self) -> None:
        self.forms: list[Node] = []
        self._scopes = [_Scope()]

    def start(self, name: str, attributes: dict[str, str]) -> None:
        namespace, _, local = name.rpartition(" ")
        if on("xml-unescaped-twice"):
            attributes = {key: html.unescape(value) for key, value in attributes.items()}
        scope = self._scopes[-1]
        node = Node(attributes)
        if scope.form is not None and namespace != scope.namespace:
            local = ""  # Another vocabulary's element, whatever it is called.
        if local == "form":
            self.forms.append(node)
            scope = _Scope(namespace, node)
        elif local == "input" and scope.form is not None:
            scope.form.children.append(node)
            scope = scope._replace(input=node)
        elif local == "option" and scope.input is not None:
            scope.input.children.append(node)
        self._scopes.append(scope)

    def end(self, _name: str) -> None:
        self._scopes.pop()


def _refuse_external(*_details: object) -> NoReturn:
    raise Refusal("external entities are not fetched")


def find_forms(text: str) -> list[Node]:
    """Give every form element, at any depth, in document order."""
    collector = _Collector()
    # The text is already decoded, so its encoding declaration no longer applies.
    encoding = None if on("xml-decoded-twice") else "utf-8"
    parser = expat.ParserCreate(encoding, " ")
    parser.StartElementHandler = collector.start
    parser.EndElementHandler = collector.end
    parser.ExternalEntityRefHandler = _refuse_external

    def not_standalone() -> int:
        # Given a DTD that it has not read, expat drops unknown references without a word.
        if _CUSTOM_REFERENCE.search(text):
            _refuse_external()
        return 1

    def entity_declared(*_details: object) -> None:
        if expat.version_info < (2, 4, 0):
            raise Refusal("this parser cannot bound entity expansion", "limit")
        replacement = _details[2]
        if isinstance(replacement, str) and _CUSTOM_REFERENCE.search(replacement):
            raise Refusal("entities are expanded only one level deep", "limit")

    parser.NotStandaloneHandler = not_standalone
    parser.EntityDeclHandler = entity_declared
    try:
        parser.Parse(text.encode("utf-8", "surrogatepass"), True)
    except expat.ExpatError as error:
        kind = "limit" if "amplification" in str(error) else "syntax"
        raise Refusal(f"unreadable XML: {error}", kind) from None
    return collector.forms
