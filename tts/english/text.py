"""Text analysis: an English reply becomes phrases of words, each with its phones."""

import itertools
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from phonetics.english_words import is_abbreviation, spelt, stressed
from phonetics.reading import read
from phonetics.romanised import HAN
from phonetics.romanised_sounds import with_stress
from phonetics.syllables import BASES, base
from tts.english.numbers import SMALL, in_words

Readings = Mapping[str, Sequence[str]]

SENTENCE_PAUSE, COMMA_PAUSE, BREATH_PAUSE = 0.36, 0.18, 0.03  # seconds
# In phones, of which about twelve are said in a second. Nothing is heard until the first phrase
# of a reply is made, so that one is kept short.
LONGEST_OPENING, LONGEST_PHRASE = 14, 70
_SHORTEST_PHRASE = 6
_HELD = 0xF0000  # private characters from here on stand for the names in `readings`
_TOKEN = re.compile(rf"(?P<latin>[A-Za-z]+(?:'[A-Za-z]+)*)|(?P<han>{HAN.pattern})| - |\S|\n")
_MARKS = dict.fromkeys(".!。\n", ".") | dict.fromkeys([*",;:()、—–…|", " - "], ",") | {"?": "?"}
_PLAIN = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ß": "ss", "æ": "ae", "œ": "oe", "Ø": "O", "Ł": "L", "Đ": "D"}
    | dict.fromkeys("’‘ʼ", "'")
)
_STARTS_A_PHRASE = frozenset(
    "to for of in at on from with about by is are was will has and or but if when that".split()
)
_DIGITS = frozenset(SMALL[:10])
_LEANS_FORWARD = _STARTS_A_PHRASE | set("the a an our your i we mister missus ms doctor".split())


@dataclass(frozen=True, slots=True)
class Word:
    """`phones` are those of `english_sounds`, with stress. A spelt letter's text is a capital."""

    text: str
    phones: str
    is_name: bool = False

    @property
    def length(self) -> int:
        return self.phones.count(".") + 1


@dataclass(frozen=True, slots=True)
class Phrase:
    """Words that are made in one go. `mark` is . or , or ?, or nothing where the clause goes on."""

    words: tuple[Word, ...]
    mark: str

    @property
    def pause(self) -> float:
        """The seconds of silence after it."""
        return {"": BREATH_PAUSE, ",": COMMA_PAUSE}.get(self.mark, SENTENCE_PAUSE)


def analyse(text: str, readings: Readings | None = None) -> Iterator[Phrase]:
    """The phrases of `text`. `readings` gives Chinese names, however written, their syllables."""
    longest = LONGEST_OPENING
    for words, mark in _clauses(text, readings or {}):
        if longest == LONGEST_OPENING and (cut := _before_name(words)):
            yield Phrase(words[:cut], "")
            words, longest = words[cut:], LONGEST_PHRASE
        while sum(word.length for word in words) > longest and (cut := _best_cut(words, longest)):
            yield Phrase(words[:cut], "")
            words, longest = words[cut:], LONGEST_PHRASE
        yield Phrase(words, mark)
        longest = LONGEST_PHRASE


def unreadable(text: str) -> tuple[str, ...]:
    """The letters of `text` that the voice leaves out, each once."""
    return tuple(c for c in dict.fromkeys(text) if not all(map(_is_readable, _plain(c))))


def _is_readable(character: str) -> bool:
    is_mark = unicodedata.category(character)[0] not in "LNS"
    return character.isascii() or is_mark or character in "£€°" or bool(read(character))


def _clauses(text: str, readings: Readings) -> Iterator[tuple[tuple[Word, ...], str]]:
    words: list[Word] = []
    for item in itertools.chain(_items(text, readings), "."):
        if isinstance(item, Word):
            words.append(item)
        elif words:
            yield tuple(words), item
            words = []


def _before_name(words: Sequence[Word]) -> int:
    """Where an opening that many replies share, and that is therefore in the cache, ends."""
    cut = next((at for at, word in enumerate(words) if at and word.is_name), 0)
    while cut and words[cut - 1].text in _LEANS_FORWARD:
        cut -= 1
    length = sum(word.length for word in words[:cut])
    return cut if cut > 1 and _SHORTEST_PHRASE <= length <= LONGEST_OPENING else 0


def _best_cut(words: Sequence[Word], longest: int) -> int:
    """Where a speaker would least mind drawing breath, within `longest` phones if it can be."""
    ends = list(itertools.accumulate(word.length for word in words[:LONGEST_PHRASE]))

    def awkwardness(cut: int) -> float:
        before, after = words[cut - 1], words[cut]
        starts = after.text in _STARTS_A_PHRASE or after.is_name > before.is_name
        binds = before.text in _LEANS_FORWARD or (before.is_name and after.is_name)
        binds |= before.text in _DIGITS and after.text in _DIGITS
        spare = longest - ends[cut - 1]
        return (spare / longest if spare >= 0 else -spare / 3) - starts + 2 * binds

    cuts = [
        n
        for n in range(1, len(ends))
        if min(ends[n - 1], ends[-1] - ends[n - 1]) >= _SHORTEST_PHRASE
    ]
    return min(cuts, key=awkwardness, default=0)


def _plain(text: str) -> str:
    """Half-width forms, with no accents and nothing invisible."""
    apart = unicodedata.normalize("NFKD", text.translate(_PLAIN))
    return "".join(c for c in apart if unicodedata.category(c) not in ("Mn", "Cf", "Co"))


def _items(text: str, readings: Readings) -> Iterator[Word | str]:
    """Words, and the marks between them."""
    text = _plain(text)
    known = {_plain(name): said for name, said in readings.items() if said}
    names = sorted((name for name in known if name and name in text), key=len, reverse=True)
    for number, name in enumerate(names):
        text = text.replace(name, chr(_HELD + number))
    text = in_words(text)
    for token in _TOKEN.finditer(text):
        found = token[0]
        if token["latin"]:
            before = text[max(0, token.start() - 3) : token.start()].strip()
            yield from _latin(found, opens=before[-1:] in ("", ".", "?", "!"))
        elif token["han"]:
            yield from _chinese(read(found))
        elif found in _MARKS:
            yield _MARKS[found]
        elif 0 <= ord(found) - _HELD < len(names):
            yield from _chinese(known[names[ord(found) - _HELD]])


def _latin(written: str, opens: bool) -> Iterator[Word]:
    is_word = written == "I" or (written == "A" and opens) or written.upper() == "OK"
    letters = written.replace("'", "")
    if "'" not in written and not is_word and is_abbreviation(letters):
        yield from (Word(letter.upper(), spelt(letter), True) for letter in letters)
    elif phones := stressed(written):
        is_name = written[0].isupper() and not (opens and written.lower() in _LEANS_FORWARD)
        yield Word(written.lower(), phones, is_name and not is_word)


def _chinese(syllables: Sequence[str]) -> Iterator[Word]:
    for syllable in syllables:
        if base(syllable) in BASES:
            yield Word(syllable.upper(), with_stress(syllable), True)
