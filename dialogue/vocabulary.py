"""The recogniser's vocabulary, from the same table of terms that the analyser reads."""

import re
from collections.abc import Iterator, Sequence
from statistics import fmean

from nlu import terms
from nlu.directory import Directory
from nlu.tokens import TITLES
from phonetics.english_readings import english_readings
from phonetics.english_sounds import listed
from phonetics.loans import has_latin, loan_readings
from phonetics.romanised import HAN
from phonetics.romanised_sounds import said_in_english
from phonetics.syllables import base
from phonetics.vocabulary import ENGLISH, MANDARIN, Term, Vocabulary

_KINDS_OF_WORD = {
    "yes": "yes",
    "hum": "yes",
    "no": "no",
    "negation": "no",
    "dont": "no",
    "wrong": "no",
}
_KINDS_OF_WORD |= dict.fromkeys(TITLES, "title")
_ALSO_ANSWERS = {"copula": "yes", "can": "yes", "want": "yes", "bare_no": "no"}
_AS_SYLLABLES = 0.1  # the odds of an English name that is said in Mandarin syllables
_OTHER_FORM = 0.3  # and of Bob for Robert, or of a Chinese name said from its spelling
_NOBODYS = 0.2  # and of a title that nobody holds
_ANYONE = ("先生", "小姐", "女士", "老師", "主管", "秘書", "祕書", "助理", "老闆")
_INITIALS = 3
_NAMES = ("person", "given")

_Reading = tuple[str, tuple[str, ...], float]  # a text, how it is said, and the odds of that


def build_vocabulary(
    directory: Directory, phrases: Sequence[str], more: Sequence[Term] = ()
) -> Vocabulary:
    """Every term that can be said, once for each of its readings, and every extension and room."""
    is_mandarin = directory.language.syllabic
    found = [term for same in directory.terms.by_key.values() for term in same]
    if not is_mandarin:  # Other spellings of a Chinese name add nothing to how it is said.
        romanised = {(term.kind, term.text) for term in found if term.readings}
        found = [t for t in found if t.readings or (t.kind, t.text) not in romanised]
    bearers = fmean([len(term.entries) for term in found if term.kind == "surname"] or [0])
    spoken = [each for term in found for each in term.spoken or _spoken(term, directory, bearers)]
    all_duties = getattr(directory, "duties", ())
    words = dict.fromkeys(word for duty in all_duties for word in duty.words)
    spoken += [Term(t, said, "duty", odds) for w in words for t, said, odds in _said(w, directory)]
    numbers = [Term(number, (), "extension") for number in {**directory.at, **directory.rooms}]
    duties = [
        Term(text, said, "duty")
        for text in dict.fromkeys(duty.text for duty in all_duties)
        for _, said, _ in _said(text, directory)[:1]
    ]
    language = MANDARIN if is_mandarin else ENGLISH
    all_terms = (*dict.fromkeys([*spoken, *more]), *numbers)
    return Vocabulary(all_terms, tuple(phrases), language, tuple(duties))


def _spoken(term: terms.Term, directory: Directory, bearers: float) -> tuple[Term, ...]:
    is_mandarin = directory.language.syllabic
    found = tuple(
        Term(text, said, kind, odds * _usualness(term, kind, directory, bearers))
        for kind in _kinds(term)
        for text, said, odds in (
            _in_mandarin(term.text, term.readings) if is_mandarin else _in_english(term, directory)
        )
    )
    if term.kind in _NAMES:  # these depend on nothing else, and the next edition shares the term
        term.spoken = found
    return found


def _kinds(term: terms.Term) -> list[str]:
    if not term.word:
        is_idle = term.kind in ("department", "title", "place") and not (term.entries or term.wider)
        return [] if is_idle else ["office" if term.kind == "address" else term.kind]
    kinds = [_KINDS_OF_WORD.get(term.word.kind, "word")] if term.word.spoken else []
    if kinds and term.word.kind in _ALSO_ANSWERS and len(term.key) < 3 and not term.text.isascii():
        kinds.append(_ALSO_ANSWERS[term.word.kind])
    return kinds


def _usualness(term: terms.Term, kind: str, directory: Directory, bearers: float) -> float:
    """Callers name the titles that the office has, and its surnames by how many bear them."""
    if kind == "title" and term.word and not term.text.isascii() and term.text not in _ANYONE:
        held = (directory.terms.find("title", directory.language.key(t)) for t in term.word.means)
        titles = (directory.terms.find("title", term.key), *held)
        return 1.0 if any(t and (t.entries or t.wider) for t in titles) else _NOBODYS
    if kind == "surname":  # half by their bearers, since callers also ask for strangers
        return 0.5 + 0.5 * (len(term.entries) + _NOBODYS) / (bearers + _NOBODYS)
    # Two or three letters fit much unclear Mandarin by chance.
    is_short = kind == "department" and len(term.text) <= _INITIALS and term.text.isascii()
    return _NOBODYS if is_short and directory.language.syllabic else 1.0


def _plain(text: str) -> str:
    return " ".join(re.findall(r"[\w'’&]+", text))


def _said(text: str, directory: Directory) -> list[_Reading]:
    if directory.language.syllabic:
        return _in_mandarin(text, directory.language.readings(text, False))
    return [(_plain(text), said, odds) for said, odds in english_readings(text)]


def _in_mandarin(text: str, readings: Sequence[tuple[str, ...]]) -> list[_Reading]:
    is_mixed = has_latin(text)
    text = _plain(text.replace("&", " ")) if is_mixed else "".join(text.split())
    found = [(text, reading, 1.0) for reading in readings]
    if is_mixed:
        found += [(text, said, odds) for said, odds in english_readings(text, in_mandarin=True)]
        found += [(text, reading, _AS_SYLLABLES) for reading in loan_readings(text)]
    return found


def _is_only_typed(words: Sequence[str]) -> bool:
    """Such as "k", "pls" and "tmrw"."""
    return any(
        word not in "ai" if len(word) == 1 else not (listed(word) or re.search("[aeiou']", word))
        for word in words
    )


def _in_english(term: terms.Term, directory: Directory) -> Iterator[_Reading]:
    for reading in term.readings:
        yield term.text, tuple(f"{base(syllable)}5" for syllable in reading), 1.0
        for way, said in enumerate(said_in_english(reading)):
            yield term.text, (said,), _OTHER_FORM if way else 1.0
    if term.readings or HAN.search(term.text) or (term.word and _is_only_typed(term.key)):
        return
    is_other_form = directory.language.key(term.text) != term.key
    text = " ".join(term.key) if is_other_form else _plain(term.text)
    for units, odds in english_readings(text):
        yield text, units, odds * (_OTHER_FORM if is_other_form else 1)
