"""Which terms the search listens for, and the grammar's token for each."""

from collections.abc import Iterator, Sequence
from itertools import chain

from asr.search.grammar import WORD, Grammar, choices_in
from asr.search.sounds import is_sayable, sounds_of
from phonetics.english_readings import english_readings
from phonetics.english_sounds import pronunciations
from phonetics.loans import has_latin
from phonetics.reading import read
from phonetics.script import to_simplified
from phonetics.vocabulary import ENGLISH, Term, Vocabulary

LONGEST_ENTRY = 32  # sounds
_FEW_UNITS = 3  # are not too long for an entry, unless they are English
_NAMES = ("person", "given")
_APART = (*_NAMES, "extension")
_WORDS = ("word", "yes", "no")
_SAID_IN_PART = ("place", "affair", "department", "office")


def listened_for(vocabulary: Vocabulary) -> tuple[Grammar, list[str], list[Term]]:
    """The grammar, and the token of each term to listen for, and those terms."""
    names = [term for term in vocabulary.terms if term.kind in _NAMES]
    terms = _once_each([term for term in vocabulary.terms if term.kind not in _APART])
    words = {term.text for term in terms if term.kind in _WORDS}
    phrases = [
        [[_words_of(text, words, vocabulary.language) for text in place] for place in choices_in(p)]
        for p in vocabulary.phrases
    ]
    if vocabulary.language == ENGLISH:
        terms += [Term("the", (said,), "aside") for said in pronunciations("the")]
    ways = (way for phrase in phrases for place in phrase for way in place)
    guided = {word for way in ways for word in way if not word.startswith("{")}
    terms += [term for word in sorted(guided - words) for term in _free_word(word)]
    texts = {term.text for term in chain(terms, names)}
    wholes = [term for term in terms if term.kind in _SAID_IN_PART]
    terms += [part for term in wholes for part in _parts(term) if part.text not in texts]
    tokens = {kind: f"{{{kind}}}" for kind in {term.kind for term in chain(terms, names)}}
    grammar = Grammar(phrases, sorted(tokens.values()), vocabulary.language)

    # Terms of one token that sound the same are one entry, under the first one's spelling.
    # The analyser cannot tell that Kathy sounds like Cathy, so such terms stay apart.
    spellings: dict[tuple[str, tuple[str, ...], str], Term] = {}
    for term in filter(_sayable, terms):
        kind, apart = tokens[term.kind], term.text if has_latin(term.text) else ""
        if term.kind in _WORDS and term.text in guided:
            spellings.setdefault((term.text, term.syllables, apart), term)
        if kind != WORD or term.text not in guided:
            spellings.setdefault((kind, term.syllables, apart), term)
    names = _names_once_each(names)
    all_tokens = [key[0] for key in spellings] + [tokens[name.kind] for name in names]
    return grammar, all_tokens, [*spellings.values(), *names]


def _names_once_each(names: list[Term]) -> list[Term]:
    """The same for people's names, of which there may be very many."""
    if not is_sayable(list({unit for name in names for unit in name.syllables})):
        names = list(filter(_sayable, names))
    spellings: dict[tuple[str, tuple[str, ...], str], Term] = {}
    may_be_latin = has_latin("".join([name.text for name in names]))
    for name in names:
        text, units, kind, _ = name
        is_latin = may_be_latin and has_latin(text)
        if (0 < len(units) <= _FEW_UNITS and not is_latin) or _sayable(name):
            spellings.setdefault((kind, units, text if is_latin else ""), name)
    return list(spellings.values())


def _free_word(word: str) -> list[Term]:
    readings = english_readings(word) if has_latin(word) else [(read(word), 1.0)]
    return [Term(word, reading, "word", odds) for reading, odds in readings]


def _parts(term: Term) -> Iterator[Term]:
    """Runs of two and three syllables, or English words, from which any part of a name is made."""
    words = term.text.split()
    if 1 < len(words) == len(term.syllables) and term.text.isascii():
        yield from (Term(w, (said,), "part") for w, said in zip(words, term.syllables, strict=True))
    is_in_characters = len(term.text) == len(term.syllables) and not has_latin(term.text)
    if is_in_characters:
        for size in range(2, min(4, len(term.text))):
            for at in range(len(term.text) - size + 1):
                yield Term(term.text[at : at + size], term.syllables[at : at + size], "part")


def _words_of(text: str, words: set[str], language: str) -> list[str]:
    if language == ENGLISH:
        return text.lower().split()
    return [word for chunk in text.split() for word in _cut(chunk, words)]


def _cut(chunk: str, words: set[str]) -> list[str]:
    """A chunk of a phrase as the lexicon's words, or whole if they do not make it up."""
    best: dict[int, list[str]] = {0: []}
    for end in range(1, len(chunk) + 1):
        cuts = [[*best[at], chunk[at:end]] for at in best if chunk[at:end] in words]
        if cuts:
            best[end] = min(cuts, key=len)
    return best.get(len(chunk), [chunk])


def _once_each(terms: Sequence[Term]) -> list[Term]:
    """Without the lexicon's words that the office has as names, which would split their odds."""
    named = {term.syllables: term.text for term in terms if term.kind in _SAID_IN_PART}
    return [
        term
        for term in terms
        if term.kind not in ("word", "title")
        or term.syllables not in named
        or to_simplified(term.text) != to_simplified(named[term.syllables])
    ]


def _sayable(term: Term) -> bool:
    units = term.syllables
    # A term has no more sounds than letters.
    is_short = len(units) < 3 or len("".join(units)) <= LONGEST_ENTRY
    return is_sayable(units) and (is_short or len(sounds_of(units)) <= LONGEST_ENTRY)
