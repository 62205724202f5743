"""The one exception that stands for a deliberate refusal."""


class Refusal(Exception):
    """The input cannot be served; `kind` is given only when it is certain."""

    def __init__(self, message: str, kind: str | None = None) -> None:
        super().__init__(message)
        self.kind = kind
