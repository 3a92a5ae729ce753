"""Pronunciations as people write them: pinyin with marks, digits or no tones, or zhuyin."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache

from phonetics.syllables import BASES, base, is_syllable

MAX_LENGTH = 200
_PINYIN_MARKS = {"\u0304": "1", "\u0301": "2", "\u030c": "3", "\u0306": "3", "\u0300": "4"}
_ZHUYIN_MARKS = str.maketrans("ˉˊ´ˇˋ`˙•一丨", "12234455ㄧㄧ")
_SEPARATORS = re.compile(r"[\s\-'’‘,，、·・‧./_]+")
_LONGEST_SPELLING = 6


def parse_pronunciation(text: str) -> tuple[str, ...]:
    """The syllables that `text` spells. Raises ValueError, with the fix, when it spells none.

    A pinyin syllable that is written with no tone has no digit: see `with_tones`.
    """
    if len(text) > MAX_LENGTH:
        raise ValueError(f"a pronunciation has at most {MAX_LENGTH} characters")
    plain = unicodedata.normalize("NFKD", text.translate(_ZHUYIN_MARKS)).lower()
    plain = "".join(c for c in plain if unicodedata.category(c) != "Cf")
    is_zhuyin = re.search("[ㄅ-ㄩ]", plain)
    found: list[str] = []
    for piece in filter(None, _SEPARATORS.split(plain)):
        syllables = _zhuyin(piece) if is_zhuyin else _pinyin(piece)
        if not syllables:
            raise ValueError(
                f'"{text}" is neither pinyin nor zhuyin; '
                "write it like zeng1 mei3 ling2, zēng měi líng or ㄗㄥ ㄇㄟˇ ㄌㄧㄥˊ"
            )
        found += syllables
    return tuple(found)


def with_tones(found: Sequence[str], usual: Sequence[str]) -> tuple[str, ...]:
    """Give each toneless syllable its tone in `usual`, the characters' own readings.

    One that is not there has the first tone, or the neutral one if others were written with tones.
    """
    default = "5" if any(map(is_syllable, found)) else "1"
    known = {base(syllable): syllable for syllable in reversed(usual)}
    in_place = dict(enumerate(usual))
    return tuple(
        s if is_syllable(s)
        else in_place[i] if base(in_place.get(i, "")) == s
        else known.get(s, s + default)
        for i, s in enumerate(found)
    )  # fmt: skip


def _pinyin(piece: str) -> list[str] | None:
    piece = re.sub("u\u0308|u:", "v", piece).replace("ɑ", "a").replace("0", "5")
    piece = re.sub("(?<=[ln])u(?=e)", "v", re.sub("(?<=[jqxy])v", "u", piece))
    letters, tones = "", {}
    for character in piece:
        if (character in _PINYIN_MARKS or character in "12345") and len(letters) - 1 not in tones:
            tones[len(letters) - 1] = _PINYIN_MARKS.get(character, character)
        else:
            letters += character
    ends = {match.start() - i for i, match in enumerate(re.finditer("[1-5]", _unmarked(piece)))}
    return _cut(letters, tones, ends, {spelling: spelling for spelling in BASES})


def _unmarked(piece: str) -> str:
    return "".join(c for c in piece if c not in _PINYIN_MARKS)


def _zhuyin(piece: str) -> list[str] | None:
    # The dot of the neutral tone stands before its syllable in print, and after it when typed.
    dot_first = piece.startswith("5")
    letters, tones, ends = "", {}, set()
    for character in piece:
        if character in "12345":
            tones[len(letters) - (0 if dot_first and character == "5" else 1)] = character
            ends.add(len(letters))
        else:
            letters += character
    found = _cut(letters, tones, ends, _zhuyin_spellings())
    return found and [s if is_syllable(s) else s + "1" for s in found]


def _cut(
    letters: str, tones: dict[int, str], ends: set[int], spellings: dict[str, str]
) -> list[str] | None:
    """The fewest syllables, each with one tone at most and none across a place in `ends`."""
    best: dict[int, tuple[float, list[str]]] = {0: (0, [])}
    for end in range(1, len(letters) + 1):
        for start in range(max(0, end - _LONGEST_SPELLING), end):
            spelling = spellings.get(letters[start:end])
            marks = [tones[i] for i in range(start, end) if i in tones]
            if not spelling or start not in best or len(marks) > 1:
                continue
            if ends.intersection(range(start + 1, end)):
                continue
            # Pinyin puts an apostrophe before a vowel, so "mingan" is min-gan.
            cost = best[start][0] + (1.5 if spelling[0] in "aeo" else 1)
            if end not in best or cost < best[end][0]:
                best[end] = (cost, [*best[start][1], spelling + "".join(marks)])
    return best[len(letters)][1] if len(letters) in best else None


@cache
def _zhuyin_spellings() -> dict[str, str]:
    from pypinyin.style.bopomofo import converter

    return {converter.to_bopomofo(spelling + "1"): spelling for spelling in BASES}
