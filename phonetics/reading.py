"""Characters to syllables, in citation tones."""

from functools import cache

from pypinyin import Style, lazy_pinyin

from phonetics.script import to_simplified
from phonetics.syllables import is_syllable

_SURNAMES = {"曾": "zeng1", "单": "shan4", "解": "xie4", "仇": "qiu2", "沈": "shen3", "区": "ou1"}


def read(text: str) -> tuple[str, ...]:
    """The syllables of running text. What cannot be read is left out."""
    found = lazy_pinyin(to_simplified(text), Style.TONE3, "ignore", neutral_tone_with_five=True)
    return tuple(s for s in ("en1" if s in ("n2", "n4") else s for s in found) if is_syllable(s))


@cache
def _character(character: str, first: bool) -> tuple[str, ...]:
    special = _SURNAMES.get(to_simplified(character)) if first else None
    return (special,) if special else read(character)


def read_name(name: str) -> tuple[str, ...]:
    """The syllables of a person's name, surname first."""
    return tuple(s for i, c in enumerate(name) for s in _character(c, i == 0))
