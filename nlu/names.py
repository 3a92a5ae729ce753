"""People filed under their names, whole and in parts. Most of loading a large office is this."""

import re
from collections.abc import Iterable, Sequence

from nlu.entries import Entry
from nlu.language import Key, Language, Reading
from nlu.lexicon import Lexicon
from nlu.romanised_names import add_romanised_names
from nlu.short_forms import SYNONYMS
from nlu.terms import Term, TermTable

_LATIN = re.compile("[A-Za-z]")
# A cell such as "陳怡君 (Amy)" holds two names.
_SCRIPTS = re.compile(r"[A-Za-z][A-Za-z .'-]+|[^\W\x00-\u024f]{2,}")
_MOST_CHANGED = 0.2  # of the staff; more are sooner filed afresh


class Names:
    """`sounds` has how each person's name is said, and `endings` those whose name ends so.

    The lexicon's spellings are filed first, as yet without their senses.
    """

    def __init__(self, terms: TermTable, surnames: set[Key]) -> None:
        self.terms, self.language, self.surnames = terms, terms.language, surnames
        self.sounds: dict[int, Reading] = {}
        self.endings: dict[str, set[int]] = {}
        self._spellings: list[tuple[str, str]] = []
        self._staff: Sequence[Entry] = ()
        self._surname_keys: dict[str, Key] = {}
        self._filed_parts: dict[tuple[object, ...], list[Term]] = {}

    @staticmethod
    def of(
        staff: Sequence[Entry], language: Language, lexicon: Lexicon, earlier: "Names | None"
    ) -> "Names":
        """The staff's names, numbered by their places. `earlier` is left as it is."""
        spellings = [
            ("surname" if word.kind == "surname" else "word", text)
            for word in lexicon.words
            for text in (word.texts if word.kind not in SYNONYMS else ())
        ]
        names = None
        if earlier and earlier.language is language and earlier._spellings == spellings:
            names = earlier._changed_to(staff)
        if names is None:
            names = Names(TermTable(language), set(map(language.key, lexicon.texts("surname"))))
            for kind, text in spellings:
                names.terms.name(kind, text)
            names.add(list(enumerate(staff)))
        names._spellings, names._staff = spellings, staff
        return names

    def copy(self) -> "Names":
        """One that can be changed while this one is in use."""
        names = Names(self.terms.copy(), self.surnames)
        names.sounds = self.sounds.copy()
        names.endings = {ending: set(people) for ending, people in self.endings.items()}
        return names

    def add(self, people: Sequence[tuple[int, Entry]]) -> None:
        """File these people, each by its number."""
        for number, entry in people:
            self._add_person(number, entry)
        self._filed_parts.clear()
        if not self.language.syllabic:
            add_romanised_names(self.terms, people)

    def _changed_to(self, staff: Sequence[Entry]) -> "Names | None":
        old = self._staff
        changed = [
            number
            for number, (a, b) in enumerate(zip(old, staff, strict=False))
            if a.name != b.name or a.aliases != b.aliases or a.pronunciation != b.pronunciation
        ]
        changed += range(min(len(old), len(staff)), max(len(old), len(staff)))
        if len(changed) > _MOST_CHANGED * len(staff):
            return None
        names = self.copy()
        names._remove([(number, old[number]) for number in changed if number < len(old)])
        names.add([(number, staff[number]) for number in changed if number < len(staff)])
        return names

    def _remove(self, people: Sequence[tuple[int, Entry]]) -> None:
        """A name that someone else still bears keeps the readings that these gave it."""
        theirs = Names(TermTable(self.language), self.surnames)
        theirs.add(people)
        for gone in (term for same in theirs.terms.by_key.values() for term in same):
            term = self.terms.add(gone.kind, gone.text, gone.key)
            term.entries -= gone.entries
            if not (term.entries or (term.kind == "surname" and term.key in self.surnames)):
                self.terms.replace(term)
        for number in theirs.sounds:
            del self.sounds[number]
        for ending, numbers in theirs.endings.items():
            self.endings[ending] -= numbers
            if not self.endings[ending]:
                del self.endings[ending]

    def _add_person(self, number: int, entry: Entry) -> None:
        is_mixed = self.language.syllabic and not entry.name.isascii() and _LATIN.search(entry.name)
        said = entry.pronunciation if self.language.syllabic else ()
        for name in (is_mixed and _SCRIPTS.findall(entry.name)) or [entry.name]:
            self._add_name(number, name, () if name.isascii() else said)
        if said and entry.name.isascii():
            # Its syllables cannot be shared out among the parts of the name.
            key = self.language.key(entry.name)
            self.terms.add("person", entry.name, key, [entry.pronunciation])
        for alias in entry.aliases:
            self.terms.name("person", alias, [number])
            if " " in alias and self.language.syllabic:
                self._add_name(number, alias, ())

    def _add_name(self, number: int, name: str, pronunciation: Reading) -> None:
        language, terms = self.language, self.terms
        readings = (pronunciation,) if pronunciation else language.readings(name, True)
        term = terms.add("person", name, language.key(name), readings)
        term.entries.add(number)
        self.sounds.setdefault(number, pronunciation or terms.spelt(term))
        surname, given = language.split_name(name, self.surnames)
        for part in self._terms_of_parts(surname, given, readings):
            part.entries.add(number)
        if language.syllabic and not given.isascii() and given[-1].isalnum():
            self.endings.setdefault(given[-1], set()).add(number)

    def _terms_of_parts(self, surname: str, given: str, readings: Sequence[Reading]) -> list[Term]:
        """Surnames and given names repeat, so each is filed once for each way of saying it."""
        first = self._surname_keys.get(surname)
        if first is None:
            first = self._surname_keys[surname] = self.language.key(surname)
        cut, filed = len(first), self._filed_parts
        head = ("surname", surname, tuple([reading[:cut] for reading in readings]))
        tail = ("given", given, tuple([reading[cut:] for reading in readings]))
        if head not in filed:
            filed[head] = self._add_surname(surname, first, head[2])
        if tail not in filed:
            filed[tail] = self._add_given_name(given, tail[2])
        return filed[head] + filed[tail]

    def _add_surname(self, surname: str, key: Key, readings: Iterable[Reading]) -> list[Term]:
        found = [self.terms.add("surname", surname, key, readings)]
        if len(key) > 1 and not self.language.syllabic:
            texts = [*(word for word in key if len(word) > 3), "".join(key)]
            found += [self.terms.name("surname", text) for text in texts]
        elif len(key) > 1 and key not in self.surnames:
            found.append(self.terms.name("surname", surname[0]))
        return found

    def _add_given_name(self, given: str, readings: Iterable[Reading]) -> list[Term]:
        language, key = self.language, self.language.key(given)
        if not key or (len(key) == 1 and language.syllabic and not given.isascii()):
            return []
        return [
            self.terms.add("given", given, key, readings),
            *(self.terms.add("given", given, form) for form in language.other_forms(key, True)),
        ]
