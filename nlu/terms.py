"""One table of all that a caller can name or say, found by its spelling or by its sound."""

import itertools
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from nlu.language import Key, Language, Reading
from nlu.lexicon import Word
from phonetics import vocabulary

_TABLES = itertools.count()


@dataclass(slots=True, eq=False)
class Term:
    """A word of the lexicon (kind "word"), or a name for some entries of the directory.

    A `short` term is derived from the office's own text. `wider` are entries that it fits less
    well, as a title fits those who hold it as deputies. `spoken` keeps a name's part of the
    recogniser's vocabulary. Only the table numbered `owner` may change the term.
    """

    kind: str
    text: str
    key: Key
    short: bool = False
    entries: set[int] = field(default_factory=set)
    wider: frozenset[int] = frozenset()
    departments: frozenset[str] = frozenset()
    readings: tuple[Reading, ...] = ()
    word: Word | None = None
    spoken: tuple[vocabulary.Term, ...] | None = None
    owner: int = -1


class TermTable:
    """Filled while an office loads, and only read afterwards."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.by_key: dict[Key, tuple[Term, ...]] = {}
        self.longest: dict[str, int] = {}  # by first unit, or by its blurred sound
        self._by_sound: dict[Reading, tuple[Term, ...]] = {}
        self._number = next(_TABLES)

    def copy(self) -> "TermTable":
        """A table that shares each of these terms until it has to change it."""
        table = TermTable(self.language)
        table.by_key, table.longest = self.by_key.copy(), self.longest.copy()
        table._by_sound = self._by_sound.copy()
        return table

    def name(
        self, kind: str, text: str, entries: Iterable[int] = (), *, short: bool = False
    ) -> Term:
        """Let `text` name these entries. A short form never joins a name that the office wrote."""
        readings = self.language.readings(text, kind in ("person", "surname"))
        term = self.add(kind, text, self.language.key(text), readings, short=short)
        if term.short == short:
            term.entries.update(entries)
        return term

    def find(self, kind: str, key: Key) -> Term | None:
        """The term of this kind that is spelt so."""
        for term in self.by_key.get(key, ()):
            if term.kind == kind:
                return term
        return None

    def add(
        self,
        kind: str,
        text: str,
        key: Key,
        readings: Iterable[Reading] = (),
        *,
        short: bool = False,
    ) -> Term:
        """The term of this kind and key, new if need be, with these readings among its own."""
        term, filed = self.find(kind, key) if key in self.by_key else None, None
        if term is None:
            term = Term(kind, text, key, short, owner=self._number)
            if key:
                self.by_key[key] = (*self.by_key.get(key, ()), term)
                if len(key) > self.longest.get(key[0], 0):
                    self.longest[key[0]] = len(key)
                self._file(term, filed := self.spelt(term))
        elif term.owner != self._number:
            own = replace(term, entries=set(term.entries), spoken=None, owner=self._number)
            self.replace(term, own)
            term = own
        for reading in readings:
            if reading and reading not in term.readings:
                term.readings += (reading,)
                if reading != filed:
                    self._file(term, reading)
        return term

    def replace(self, term: Term, *new: Term) -> None:
        """Put another term in this one's places, or none."""
        sounds = {tuple(map(self.language.blur, r)) for r in (self.spelt(term), *term.readings)}
        for table, key in [(self.by_key, term.key), *((self._by_sound, each) for each in sounds)]:
            at = table[key].index(term)
            table[key] = table[key][:at] + new + table[key][at + 1 :]
            if not table[key]:
                del table[key]

    def spelt(self, term: Term) -> Reading:
        """The sound of a term, read unit by unit as a typed turn is."""
        return tuple(map(self.language.sound, term.key))

    def sounding_like(self, blurred: Reading) -> tuple[Term, ...]:
        """The terms with a reading that blurs to this."""
        return self._by_sound.get(blurred, ())

    def homophones(self, term: Term) -> list[Term]:
        """The other terms that are said just as this one is, tones included."""
        found = {
            other: None
            for reading in term.readings
            for other in self.sounding_like(tuple(map(self.language.blur, reading)))
            if other is not term and reading in other.readings
        }
        return list(found)

    def _file(self, term: Term, reading: Reading) -> None:
        blurred = tuple(map(self.language.blur, reading))
        filed = self._by_sound.get(blurred, ())
        if term not in filed:
            self._by_sound[blurred] = (*filed, term)
            if len(blurred) > self.longest.get(blurred[0], 0):
                self.longest[blurred[0]] = len(blurred)
