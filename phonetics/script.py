"""Traditional and simplified characters."""

from functools import cache

import opencc


@cache
def _converter() -> opencc.OpenCC:
    return opencc.OpenCC("t2s")


def to_simplified(text: str) -> str:
    """Simplified characters, one for each character of `text`."""
    # OpenCC stops at a NUL and refuses a lone surrogate.
    text = text.encode("utf-8", "replace").decode("utf-8").replace("\0", " ")
    converted = str(_converter().convert(text))
    if len(converted) == len(text):
        return converted
    return "".join(str(_converter().convert(c))[:1] or c for c in text)
