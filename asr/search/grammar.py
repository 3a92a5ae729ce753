"""The odds of a word or kind of word after the two before it, counted on the example phrases.

The phrases only guide: every order of words keeps some probability.
"""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from asr.audio import Floats
from phonetics.vocabulary import ENGLISH, MANDARIN

EDGE, UNKNOWN, DIGIT, PART, WORD = "{edge}", "{unknown}", "{extension}", "{part}", "{word}"
# A word that may stand anywhere, and leaves the odds of the next word as they were: "the".
ASIDE, ASIDE_NUMBER = "{aside}", 1
_ASIDE_ODDS = 0.2
# The share of all words that each kind has when the phrases say nothing.
_BACKGROUND = {
    EDGE: 0.2, ASIDE: 0.0, WORD: 0.15, UNKNOWN: 0.04, DIGIT: 0.04, PART: 0.005, "{person}": 0.06,
    "{given}": 0.004, "{surname}": 0.01, "{title}": 0.02, "{department}": 0.02, "{place}": 0.02,
    "{affair}": 0.02, "{office}": 0.01, "{yes}": 0.02, "{no}": 0.02, "{duty}": 0.03,
}  # fmt: skip
# Callers also ask for people whom the office lacks, and say only parts of long names.
_StandIns = dict[str, dict[tuple[str, ...], float]]
_PARTS: _StandIns = {
    "{affair}": {(PART, PART): 0.3},
    "{place}": {(PART, PART): 0.05},
    "{department}": {(PART,): 0.1},
}
_STRANGERS: _StandIns = {
    "{person}": {("{surname}", UNKNOWN, UNKNOWN): 0.15, (UNKNOWN, UNKNOWN, UNKNOWN): 0.04}
}
_ENGLISH_NAMES = {
    ("{given}", "{surname}"): 0.2, ("{title}", "{surname}"): 0.25, ("{given}",): 0.2,
    ("{given}", UNKNOWN, UNKNOWN): 0.08, ("{title}", UNKNOWN, UNKNOWN): 0.04,
    (UNKNOWN, UNKNOWN, UNKNOWN): 0.08,
}  # fmt: skip
_STAND_INS: dict[str, _StandIns] = {
    MANDARIN: _PARTS | _STRANGERS,
    ENGLISH: _PARTS | {"{person}": _ENGLISH_NAMES},
}
# Given names use a small part of the language's syllables, so each is that much likelier.
_GIVEN_NAME_ODDS = 7.0
_NEW_AFTER_ONE, _NEW_AFTER_TWO = (0.8, 1.0), (0.5, 0.2)  # for each word that has followed, and more
_HEAVIEST_LINE = 5.0
_MOST_PAIRS = 6000  # that have odds of their own
_CHOICE = re.compile(r"\(([^()|]*\|[^()]*)\)")

Phrase = Sequence[Sequence[Sequence[str]]]  # its places in order, each with its choices of words


def choices_in(phrase: str) -> list[list[str]]:
    """The places of "(can|may) I (just|) ask", each with the texts that may stand there."""
    return [part.split("|") if at % 2 else [part] for at, part in enumerate(_CHOICE.split(phrase))]


def _ways(words: Sequence[str], language: str) -> Iterator[tuple[Sequence[str], float]]:
    yield words, 1.0
    for at, word in enumerate(words):
        for stand_in, weight in _STAND_INS[language].get(word, {}).items():
            yield [*words[:at], *stand_in, *words[at + 1 :]], weight


def _triples(phrase: Phrase, language: str) -> Iterator[tuple[str, str, str, float]]:
    """Each run of three tokens, with its count. A line with many choices counts as a few lines."""
    places = [[way for words in place for way in _ways(words, language)] for place in phrase]
    totals = [sum(weight for _, weight in place) for place in places]
    lines = min(math.prod(min(len(place), 25) ** 0.5 for place in phrase), _HEAVIEST_LINE)
    count = lines * math.prod(total / len(own) for total, own in zip(totals, phrase, strict=True))
    reached = {(EDGE, EDGE): count}
    places.append([([EDGE], 1.0)])
    for place, total in zip(places, [*totals, 1.0], strict=True):
        before, reached = reached, defaultdict(float)
        for pair, count in before.items():
            for words, weight in place:
                first, second = pair
                for word in words:
                    yield first, second, word, count * weight / total
                    first, second = second, word
                reached[first, second] += count * weight / total


def _smoothed(counts: Floats, fewer: Floats, new: tuple[float, float]) -> Floats:
    """Witten-Bell: the more different words have followed, the likelier a new one is."""
    novel = new[0] * np.minimum(counts, 1).sum(1, keepdims=True) + new[1]
    return np.asarray((counts + novel * fewer) / (counts.sum(1, keepdims=True) + novel), np.float32)


class Grammar:
    """A trigram over tokens. A token is a word of the phrases, or a kind in braces.

    `log_odds` has a row for each state: a token, or a pair of them that the phrases hold. A token
    leads to the state `states[lasts[state], token]`.
    """

    def __init__(self, phrases: Collection[Phrase], kinds: Collection[str], language: str) -> None:
        words = (word for phrase in phrases for place in phrase for way in place for word in way)
        names = dict.fromkeys([*_BACKGROUND, *kinds, *words])
        self.tokens = tokens = {name: number for number, name in enumerate(names)}
        size, found = len(names), [each for p in phrases for each in _triples(p, language)]
        numbers = [(tokens[a], tokens[b], tokens[c]) for a, b, c, _ in found]
        first, second, third = np.array(numbers, np.int64).reshape(-1, 3).T
        weights = np.array([each[3] for each in found], np.float32)

        counts = np.zeros((size, size), np.float32)
        np.add.at(counts, (second, third), weights)
        endless = [tokens[UNKNOWN], tokens[PART]]
        counts[endless, endless] += 0.3 * counts[endless].sum(1)
        background = np.array([_BACKGROUND.get(name, 0.001) for name in names])
        anywhere = 0.6 * background / background.sum() + 0.4 * counts.sum(0) / max(counts.sum(), 1)
        after_one = _smoothed(counts, anywhere.astype(np.float32), _NEW_AFTER_ONE)

        is_kept = ~np.isin(second, [tokens[EDGE], *endless])
        pairs, rows = np.unique((first * size + second)[is_kept], return_inverse=True)
        pairs, is_room = pairs[:_MOST_PAIRS], rows < _MOST_PAIRS
        counts = np.zeros((len(pairs), size), np.float32)
        np.add.at(counts, (rows[is_room], third[is_kept][is_room]), weights[is_kept][is_room])
        after_two = _smoothed(counts, after_one[pairs % size], _NEW_AFTER_TWO)

        self.lasts = np.append(np.arange(size), pairs % size)
        self.states = np.tile(np.arange(size, dtype=np.int32), (size, 1))
        self.states[pairs // size, pairs % size] = size + np.arange(len(pairs))
        odds = np.vstack([after_one, after_two])
        if language == MANDARIN:
            odds[self.lasts == tokens["{surname}"], tokens[UNKNOWN]] *= _GIVEN_NAME_ODDS
        odds[:, ASIDE_NUMBER] = _ASIDE_ODDS
        self.log_odds: Floats = np.log(odds)
