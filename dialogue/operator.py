"""One office's tables, words, scripts and replies, which all its calls share and only read."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Self

from dialogue.entries import entries, in_order_of, services
from dialogue.phone_words import PhoneWords
from dialogue.scripts import checks, syntax
from dialogue.scripts.glosses import Glosses
from dialogue.scripts.loading import ScriptSet, is_bundled, read_script_set
from dialogue.scripts.office_details import particulars
from dialogue.scripts.replies import Formats
from dialogue.vocabulary import build_vocabulary
from nlu.directory import Directory
from nlu.expression import Value
from nlu.language import LANGUAGES
from nlu.lexicon import Lexicon, Packet, Sense, Word
from office import Office, load_office
from office.collector import LARGE, collector_paused
from office.model import Person
from office.problems import Problem, ProblemError, Source
from phonetics.vocabulary import Vocabulary

_LITERALS: dict[str, Value] = {"true": True, "false": False, "none": None}


class Operator:
    """Given a list of `problems`, adds every mistake to it; given none, raises the first.

    It is the operator of the office's first language, and holds those of its others. A large office
    loads sooner from an `earlier` version of itself, which stays usable. Namesakes may then be
    offered in another order than the table's.
    """

    def __init__(
        self,
        office: Office,
        problems: list[Problem] | None = None,
        *,
        earlier: "Operator | None" = None,
    ) -> None:
        earlier = earlier if len(office.staff) > LARGE else None
        self._staff: Sequence[Person] = office.staff
        if earlier:
            self._staff = in_order_of(earlier._staff, office.staff)
        self._set_up(office, office.language, problems, earlier)
        self._others: dict[str, Operator] = {}
        for language in office.other_languages:
            self._others[language] = other = object.__new__(Operator)
            other._staff, other._others = self._staff, {}
            other._set_up(office, language, [], earlier)  # the same files have the same faults

    def _set_up(
        self,
        office: Office,
        language: str,
        problems: list[Problem] | None,
        earlier: "Operator | None",
    ) -> None:
        found: list[Problem] = []
        self.office, self.language = office, language
        self.script_set = read_script_set(office, found, language)
        self.own_variables = frozenset(checks.own_variables(self.script_set))
        found += checks.check(self.script_set, office) if language == office.language else []
        found = sorted(dict.fromkeys(found), key=lambda p: (str(p.source.file), p.source.line))
        if problems is not None:
            problems += found
        elif error := next((problem for problem in found if not problem.warning), None):
            raise ProblemError(error.source, error.message)
        self.formats = Formats(self.script_set.formats)
        self.glosses = Glosses(self.script_set.glosses, LANGUAGES[language])
        self.phone_words = PhoneWords(self.script_set.phone_words, LANGUAGES[language])
        self.particulars = particulars(office, self.formats, self.glosses)
        with collector_paused(collect=len(office.staff) > LARGE):
            self.directory: Directory = Directory(
                list(entries(office, self._staff, language, self.glosses)),
                LANGUAGES[language],
                _lexicon(self.script_set),
                office.extensions,
                (*_in_use(office, language, office.name, office.full_name), *office.aliases),
                _in_use(office, language, office.address)[0],
                earlier.in_language(language).directory if earlier else None,
            )

    @classmethod
    def load(cls, folder: Path | str, problems: list[Problem] | None = None) -> Self:
        """The operator of an office folder."""
        return cls(load_office(folder, problems), problems)

    def in_language(self, language: str) -> "Operator":
        """The operator of one of the office's languages; for any other, this one."""
        return self._others.get(language, self)

    def vocabulary(self, language: str = "") -> Vocabulary:
        """All that the recogniser should listen for, by default in the first language."""
        return self.in_language(language)._vocabulary

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return build_vocabulary(self.directory, self.script_set.phrases, self.phone_words.terms())


def _in_use(office: Office, language: str, *texts: str) -> list[str]:
    """The office's own texts, in English where that is wanted and the office has given it."""
    return [office.english_terms.get(text, text) if language == "en" else text for text in texts]


def _lexicon(script_set: ScriptSet) -> Lexicon:
    kinds = {kind: _packet(senses) for kind, senses in script_set.kinds.items()}
    closing = [_packet(senses) for senses in script_set.closing.values()]
    words = [_word(each, kinds) for each in script_set.words]
    return Lexicon(words, kinds, closing, script_set.acts, services(script_set))


def _word(words: syntax.Words, kinds: Mapping[str, Packet]) -> Word:
    always = Sense(None, _values(words.set), _values(words.add), origin=_origin(words.source))
    packets = ((always,), kinds.get(words.kind or "", ()), _packet(words.senses))
    return Word(
        tuple(words.words),
        words.kind or "word",
        tuple(filter(None, packets)),
        tuple(words.means),
        own=not is_bundled(words.source),
        spoken=words.spoken,
    )


def _packet(senses: Sequence[syntax.Sense]) -> Packet:
    return tuple(
        Sense(s.when, _values(s.set), _values(s.add), _packet(s.look_ahead), _origin(s.source))
        for s in senses
    )


def _values(written: Mapping[str, str]) -> dict[str, Value]:
    return {name: _LITERALS.get(text, text) for name, text in written.items()}


def _origin(source: Source) -> tuple[str, int]:
    return str(source.file), source.line
