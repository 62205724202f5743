"""The one exception that stands for a deliberate refusal."""


class RefusalError(Exception):
    """The input cannot be answered; `kind` is given only where it is certain."""

    def __init__(self, message: str, kind: str | None = None) -> None:
        super().__init__(message)
        self.kind = kind
