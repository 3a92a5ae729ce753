"""Traditional and simplified characters."""

from functools import cache

import opencc


@cache
def _converter(name: str) -> opencc.OpenCC:
    return opencc.OpenCC(name)


def to_simplified(text: str) -> str:
    """Simplified characters, one for each character of `text`."""
    return str(_converter("t2s").convert(text))


def to_traditional(text: str) -> str:
    """Traditional characters in Taiwan's forms."""
    return str(_converter("s2tw").convert(text))
