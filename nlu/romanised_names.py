"""Chinese staff under the names by which an English speaker asks for them."""

from collections.abc import Iterator, Sequence

from nlu.entries import Entry
from nlu.language import Key
from nlu.terms import TermTable
from phonetics.romanised import Name, Syllables, chinese_name, latin_names, ways_to_spell, word


def add_romanised_names(terms: TermTable, people: Sequence[tuple[int, Entry]]) -> None:
    """Each Chinese name in pinyin, then in its other spellings, and with its English name.

    A term's text is always pinyin, and its readings are Mandarin. Pinyin goes first, so that
    Chang is the text of 常 although it also finds 張.
    """
    named = [
        (number, entry, name)
        for number, entry in people
        if (name := chinese_name(entry.name, entry.pronunciation))
    ]
    for number, _, name in named:
        for kind, parts in _forms(name):
            text = " ".join(map(word, parts))
            reading = tuple(syllable for part in parts for syllable in part)
            key = tuple(text.lower().split())
            terms.add(kind, text, key, [reading]).entries.add(number)
    for number, entry, name in named:
        for kind, text, key in _other_spellings(name):
            terms.add(kind, text, key).entries.add(number)
        _add_english_names(terms, number, entry, name)


def _forms(name: Name) -> Iterator[tuple[str, tuple[Syllables, ...]]]:
    surname, given = name
    yield "surname", (surname,)
    if given:
        yield "person", (surname, given)
        yield "person", (given, surname)
    # One syllable alone is too like an English word to name anyone.
    if len(given) > 1:
        yield "given", (given,)


def _other_spellings(name: Name) -> Iterator[tuple[str, str, Key]]:
    surname, given = word(name.surname), word(name.given)
    yield from (("surname", surname, key) for key in _keys(name.surname))
    if len(name.given) > 1:
        yield from (("given", given, key) for key in _keys(name.given))
    elif name.given:
        for first in _keys(name.surname):
            for second in _keys(name.given):
                yield "person", f"{surname} {given}", first + second
                yield "person", f"{given} {surname}", second + first


def _keys(syllables: Syllables) -> list[Key]:
    """Jianhong, Jian-hong, Chienhung, Chien-hung."""
    ways = ways_to_spell(syllables)
    return list(dict.fromkeys(key for way in ways for key in (("".join(way),), way)))


def _add_english_names(terms: TermTable, number: int, entry: Entry, name: Name) -> None:
    """Kevin, from an alias or from 鄭凱文 (Kevin), is a given name that goes with Zheng."""
    language = terms.language
    for text in latin_names(entry.name, entry.aliases):
        surname, given = language.split_name(text, ())
        if key := language.key(given):
            for form in [key, *language.other_forms(key, True)]:
                terms.add("given", given, form).entries.add(number)
        if surname:
            terms.name("surname", surname, [number])
        terms.name("person", text if surname else f"{text} {word(name.surname)}", [number])
