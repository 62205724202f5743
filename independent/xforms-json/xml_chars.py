"""The character classes of XML 1.0, fifth edition."""

import re

SPACE = " \t\r\n"

# The colon is in neither class: a name holding one would need a namespace declaration.
START = (
    r"A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d"
    r"\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
REST = START + r"\-.0-9\xb7\u0300-\u036f\u203f\u2040"

NAME = re.compile(f"[{START}][{REST}]*")
FORBIDDEN = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
