"""All that the analyser needs of a language besides its words: units, sounds, numbers, names."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import NamedTuple, Protocol

from phonetics import english, numerals
from phonetics.english_dates import as_typed
from phonetics.reading import name_readings, read, read_characters
from phonetics.script import to_simplified
from phonetics.syllables import is_syllable, merged

Key = tuple[str, ...]
Reading = tuple[str, ...]

PAUSE, QUESTION = ",", "?"


class Unit(NamedTuple):
    """A character of Mandarin or a word of English. `gap` means that a space came before it."""

    key: str
    written: str
    sound: str
    gap: bool = False


class Language(Protocol):
    """A language's phonetics."""

    syllabic: bool
    """A unit is a syllable, so one alone says little and the surname comes first."""

    def __hash__(self) -> int: ...

    def units(self, text: str) -> list[Unit]:
        """The units of a turn, with its pauses and question marks."""

    def key(self, text: str) -> Key:
        """What a word is looked up by, whatever its case, width or script."""

    def sound(self, unit: str, /) -> str:
        """The sound of a unit's key, out of context."""

    def blur(self, sound: str, /) -> str:
        """One key for the sounds that callers confuse."""

    def readings(self, text: str, is_name: bool) -> tuple[Reading, ...]:
        """The ways in which a word is said, if the recogniser can listen for it."""

    def read_number(self, written: Sequence[str], start: int) -> tuple[str, int] | None:
        """The digits said from `start` on, and where they end."""

    def split_name(self, name: str, surnames: Collection[Key]) -> tuple[str, str]:
        """Surname and given name."""

    def other_forms(self, key: Key, is_given_name: bool) -> list[Key]:
        """Other keys under which a name should be found."""


_PIECES = re.compile(r"\[[a-z]+[1-5]\]|[A-Za-z\u00c0-\u024f]+|(?<=\d)[-.](?=\d)|\s+|.", re.S)
# An office draws the rare characters of its names for itself, in the private use area.
_HAN = re.compile(r"[\u3400-\u9fff\ue000-\uf8ff\U00020000-\U0003ffff]+")
_LATIN = re.compile(r"[A-Za-z\u00c0-\u024f]")


@lru_cache(maxsize=65536)
def _fold(piece: str) -> str:
    if _LATIN.match(piece):
        return "".join(english.words(piece))
    return to_simplified(piece) if piece.isalnum() or _HAN.match(piece) else ""


@lru_cache(maxsize=65536)
def _sound(key: str) -> str:
    spelt = numerals.swap_numerals(key) if key.isdigit() else key
    return next(iter(read(spelt)), key) if len(key) == 1 else key


@lru_cache(maxsize=65536)
def _blur(sound: str) -> str:
    return merged(sound) if sound[-1:] in "12345" and len(sound) > 1 else sound


@lru_cache(maxsize=16384)
def _word_readings(text: str) -> tuple[Reading, ...]:
    spelt = "".join(numerals.swap_numerals(c) if c.isdigit() else c for c in text if c.isalnum())
    both = (read_characters(spelt, taiwan) for taiwan in (True, False))
    return tuple(dict.fromkeys(reading for reading in both if reading and all(reading)))


class Mandarin:
    """Characters in either script, Latin words, and the recogniser's bare syllables: [wang2]."""

    syllabic = True
    sound = staticmethod(_sound)
    blur = staticmethod(_blur)

    def units(self, text: str) -> list[Unit]:
        pieces = _PIECES.findall(unicodedata.normalize("NFKC", text))
        units: list[Unit] = []
        for at, piece in enumerate(pieces):
            gap = at > 0 and pieces[at - 1].isspace()
            around = pieces[max(at - 1, 0) : at + 2 : 2]
            between_digits = "".join(around).isdigit()
            if piece[0] == "[" and is_syllable(piece[1:-1]):
                units.append(Unit(piece, piece, piece[1:-1], gap))
            elif key := _fold(piece):
                units.append(Unit(key, piece, _sound(key), gap))
            elif piece == QUESTION or (piece in ":/" and between_digits):
                units.append(Unit(piece, piece, piece))
            elif piece in "-&" and len(around) == 2 and all(map(_LATIN.match, around)):
                continue  # Mary-Jane, R&D
            elif unicodedata.category(piece[0]) == "Po" and piece not in "'\"#*\u00b7\u2027":
                if not (piece == "." and between_digits):
                    units.append(Unit(PAUSE, piece, PAUSE))
            elif piece in "~\u2014" or (piece == "-" and not between_digits):
                units.append(Unit(PAUSE, piece, PAUSE))
        return units

    def key(self, text: str) -> Key:
        if _HAN.fullmatch(text):
            return tuple(map(_fold, text))
        found = tuple(unit.key for unit in self.units(text))
        return tuple(key for key in found if key not in (PAUSE, QUESTION)) or self._mark(text)

    def _mark(self, text: str) -> Key:
        return (text,) if text in ("?", ":", "/") else ()

    def readings(self, text: str, is_name: bool) -> tuple[Reading, ...]:
        return name_readings(text) if is_name and _HAN.fullmatch(text) else _word_readings(text)

    def read_number(self, written: Sequence[str], start: int) -> tuple[str, int] | None:
        return numerals.read_number(written, start)

    def split_name(self, name: str, surnames: Collection[Key]) -> tuple[str, str]:
        if not (han := _HAN.search(name)):
            return english.split_name(name)
        name = han[0]
        # Four characters with no compound surname are a married name or a Japanese one.
        double = len(name) == 4 or (len(name) > 2 and self.key(name[:2]) in surnames)
        return (name[:2], name[2:]) if double else (name[:1], name[1:])

    def other_forms(self, key: Key, is_given_name: bool) -> list[Key]:
        swapped = key if is_given_name else tuple(map(numerals.swap_numerals, key))
        return [swapped] if swapped != key else []


class English:
    """Typed words."""

    syllabic = False

    def units(self, text: str) -> list[Unit]:
        return [Unit(word, word, self.sound(word)) for word in as_typed(english.words(text))]

    def key(self, text: str) -> Key:
        words = english.words(text)
        return tuple(word for word in words if word not in (PAUSE, QUESTION)) or tuple(words)

    def sound(self, unit: str) -> str:
        return english.sound(unit) if unit.isalpha() and len(unit) > 2 else unit

    def blur(self, sound: str) -> str:
        return sound

    def readings(self, text: str, is_name: bool) -> tuple[Reading, ...]:
        return ()

    def read_number(self, written: Sequence[str], start: int) -> tuple[str, int] | None:
        return english.read_number(written, start)

    def split_name(self, name: str, surnames: Collection[Key]) -> tuple[str, str]:
        return english.split_name(name)

    def other_forms(self, key: Key, is_given_name: bool) -> list[Key]:
        if is_given_name:
            forms = [(form,) for form in english.short_forms(key[0])]
            return forms + ([key[:1], ("".join(key),)] if len(key) > 1 else [])
        last = key[-1]
        return [(*key[:-1], last[:-1] if last.endswith("s") else last + "s")] if last[3:] else []


LANGUAGES: dict[str, Language] = {"zh-TW": Mandarin(), "en": English()}
