"""The office's people, visitors, places and affairs, under every name that a caller may use."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from nlu import short_forms
from nlu.address import Address
from nlu.entries import PEOPLE, Entry, Register
from nlu.language import Key, Language, Reading
from nlu.lexicon import Lexicon, Word
from nlu.names import Names
from nlu.needs.duties import Duty, desks_of
from nlu.needs.ranking import Needs
from phonetics.english import stem
from phonetics.index import SyllableIndex


class Directory(Register):
    """A register filled with the words, the entries, their short forms and the address.

    The staff are its first entries. Given an `earlier` directory, it files only those of their
    names that differ from that one's in the same place.
    """

    def __init__(
        self,
        entries: Sequence[Entry],
        language: Language,
        lexicon: Lexicon,
        extensions: Iterable[str] = (),
        office_names: Iterable[str] = (),
        address: str = "",
        earlier: "Directory | None" = None,
    ) -> None:
        staff = [entry for entry in entries if entry.kind == "person"]
        self._staff: Names = Names.of(staff, language, lexicon, earlier._staff if earlier else None)
        self._names = self._staff.copy()
        super().__init__(entries, lexicon, self._names.terms, extensions)
        self._bind_words()
        self._names.add([(n, entry) for n, entry in enumerate(entries) if entry.kind == "visitor"])
        for number, entry in enumerate(entries):
            self._add_entry(number, entry)
        short_forms.add_departments(self)
        short_forms.add_places(self)
        short_forms.add_titles(self)
        short_forms.add_affairs(self)
        if language.syllabic:
            short_forms.add_hidden_keywords(self)
        short_forms.add_nicknames(self, self._names.endings)
        office_names = list(filter(None, office_names))
        short_forms.add_office(self, office_names)
        self.office_grams = {
            gram for name in office_names for gram in self.grams(language.key(name))
        }
        self.address = Address(address, self)
        self.syllable_index = SyllableIndex(map(self.sounds_of, range(len(entries))))
        self.needs = Needs(desks_of(entries, lexicon), language)
        self.lines = {number: len(entries) + i for i, number in enumerate(self.at)}
        self.entries += [Entry("extension", "", extension) for extension in self.at]

    def grams(self, key: Key) -> list[Key]:
        """The least parts of a name that mean something: two syllables, or one word."""
        if self.language.syllabic:
            return list(pairwise(key))
        return [(stem(word),) for word in key]

    @property
    def duties(self) -> list[Duty]:
        """What the entries do, for the recogniser."""
        if self.language.syllabic and self.needs.desks:
            self.needs.heard(["a1", "a1"])  # so that no caller waits for its tables to be built
        return self.needs.duties

    @cached_property
    def heads(self) -> set[int]:
        """Those whose titles the lexicon gives to the head of a department."""
        keys = map(self.language.key, self.lexicon.texts("head"))
        terms = (self.terms.find("title", key) for key in keys)
        return {number for term in terms if term for number in term.entries}

    @cached_property
    def characters(self) -> dict[Key, str]:
        """The words that tell how each surname is written."""
        words = (word for word in self.lexicon.words if word.packets)
        found = ((word.packets[0][0].add.get("character"), word) for word in words)
        return {self.language.key(str(name)): word.texts[0] for name, word in found if name}

    @cached_property
    def prefixes(self) -> frozenset[str]:
        """The digits that some extension starts with and goes on from."""
        return frozenset(number[:end] for number in self.at for end in range(1, len(number)))

    def sounds_of(self, number: int) -> Reading:
        """How a person's name is said, unit by unit."""
        return self._names.sounds.get(number, ())

    def surname_of(self, name: str) -> str:
        """The part of a person's name that is the surname."""
        return self.language.split_name(name, self._names.surnames)[0]

    def surname_sound(self, number: int) -> Reading:
        """How a person's surname is said, but for tones and the sounds that callers merge."""
        key = self.language.key(self.surname_of(self.entries[number].name))
        said = self.sounds_of(number)[: len(key)] if self.language.syllabic else ()
        return tuple(map(self.language.blur, said or map(self.language.sound, key)))

    def _bind_words(self) -> None:
        for word in self.lexicon.words:
            for text in word.texts if word.kind not in (*short_forms.SYNONYMS, "surname") else ():
                term = self.terms.add("word", text, self.language.key(text))
                # A list of choices gives a word a use without taking its meaning away.
                if not (term.word and word.kind == "choice"):
                    term.word = _in_place_of(term.word, word) if word.own else term.word or word

    def _add_entry(self, number: int, entry: Entry) -> None:
        self.at.setdefault(entry.extension, []).append(number)
        self.of_kind[entry.kind].add(number)
        if entry.department:
            self.members.setdefault(entry.department, set()).add(number)
        if entry.title:
            self.holders.setdefault(entry.title, set()).add(number)
        if entry.kind in PEOPLE:
            return
        for text in (entry.name, *entry.aliases):
            key = self.name(entry.kind, text, [number]).key
            for form in self.language.other_forms(key, False) if key else ():
                self.terms.add(entry.kind, text, form).entries.add(number)
            for gram in self.grams(key):
                self.parts.setdefault(gram, set()).add(number)
        if digits := "".join(filter(str.isdigit, entry.room)):
            self.rooms.setdefault(digits, set()).add(number)
        if entry.room[:1].isalpha():
            self.name("place", entry.room, [number])


def _in_place_of(bundled: Word | None, own: Word) -> Word:
    """Staff still report their own absence with a word that has become a service's."""
    if bundled and bundled.kind == "absent" and own.kind == "word":
        return replace(own, kind="absent", packets=bundled.packets + own.packets)
    return own
