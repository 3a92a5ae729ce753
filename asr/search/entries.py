"""An office's vocabulary as flat arrays for the search kernels."""

import itertools
from collections.abc import Mapping, Sequence

import numpy as np

from asr.audio import Floats
from asr.search.grammar import ASIDE, DIGIT, UNKNOWN
from asr.search.numbers import NumberOdds, number_parts
from asr.search.sounds import (
    COLUMNS,
    FIRST_ENGLISH,
    KEYS,
    LONE_SOUNDS,
    NO_COLUMN,
    sounds_of_all,
    syllable_of,
)
from asr.search.terms import listened_for
from asr.subspace import Ints
from phonetics.index import SyllableIndex
from phonetics.vocabulary import ENGLISH, UNKNOWN_WORD, Term, Vocabulary

_DEMAND_POWER, _SHORT_ANSWER = 0.5, 5.0
_KEY_NUMBERS = np.unique(KEYS, return_inverse=True)[1]
# The share of unknown speech that a lone syllable, phone and pair of phones have. Unknown English
# must be cheap, or it passes for a name; in an English office, not so cheap that it hides words.
_LONE_IN_MANDARIN, _LONE_IN_ENGLISH = (1 / 500, 1 / 40, 1 / 65), (1 / 5000, 1 / 80, 1 / 250)


def _demand(token: str, sizes: Mapping[str, int]) -> float:
    """The phrases suit an office of people. Where places or affairs outnumber them, so do calls."""
    excess = sizes[token] / (sizes["{person}"] + 5) if token in ("{place}", "{affair}") else 1
    return float(max(1, excess) ** _DEMAND_POWER)


def _lone_shares(language: str) -> np.ndarray:
    syllable, phone, pair = _LONE_IN_ENGLISH if language == ENGLISH else _LONE_IN_MANDARIN
    english = np.where(COLUMNS[LONE_SOUNDS, 1] == NO_COLUMN, phone, pair)
    return np.where(LONE_SOUNDS >= FIRST_ENGLISH, english, syllable)


class Entries:
    """Entry e has the sounds `sounds[offsets[e] : offsets[e + 1]]`.

    Entries are numbered: the parts of numbers, each lone sound from `first_unknown` on, and the
    office's terms from `first_term` on.
    """

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.language = vocabulary.language
        self.grammar, tokens, terms = listened_for(vocabulary)
        self.number_parts = number_parts(self.language)
        self.first_unknown = len(self.number_parts)
        self.first_term = self.first_unknown + len(LONE_SOUNDS)
        self._lay_out(terms)
        self._sort_into_kinds(tokens, terms)
        self._weigh(terms)
        self.number_odds = NumberOdds.of_extensions(
            term.text for term in vocabulary.terms if term.kind == "extension"
        )

    def _lay_out(self, terms: Sequence[Term]) -> None:
        lone = [
            UNKNOWN_WORD
            if sound >= FIRST_ENGLISH or self.language == ENGLISH
            else f"[{syllable_of(sound)}]"
            for sound in LONE_SOUNDS.tolist()
        ]
        parts = self.number_parts
        self.texts = [*(part.digits for part in parts), *lone, *[term.text for term in terms]]
        sounds, lengths = sounds_of_all([term.syllables for term in terms])
        unfiled = np.zeros(self.first_term, np.int64)
        self.index = SyllableIndex.of_numbers(KEYS, sounds, np.append(unfiled, lengths))
        keys, starts = _KEY_NUMBERS[sounds], np.cumsum(lengths) - lengths
        is_varied = np.maximum.reduceat(keys, starts) > np.minimum.reduceat(keys, starts)
        self.needed: Ints = 1 + np.append(unfiled, is_varied & (lengths > 2)).astype(np.int64)
        self.sounds = np.concatenate([*(part.sounds for part in parts), LONE_SOUNDS, sounds])
        firsts = [*(len(part.sounds) for part in parts), *[1] * len(LONE_SOUNDS)]
        self.offsets = np.cumsum(np.concatenate([[0], firsts, lengths]))
        # What each entry does to a number: its value, its digits (-1 ends one), its zeros.
        self.steps = np.full((len(self.texts), 3), -1)
        self.steps[: len(parts)] = [(int(p.digits or 0), len(p.digits), p.zeros) for p in parts]

    def _weigh(self, terms: Sequence[Term]) -> None:
        own = slice(self.first_term, None)
        self._text_numbers: dict[str, int] = {}
        numbered = map(self._text_numbers.setdefault, self.texts[own], itertools.count())
        texts = np.fromiter(numbered, np.int64, len(terms))
        order = np.argsort(texts, kind="stable")
        self._by_text, self._sorted_texts = self.first_term + order, texts[order]
        # The readings of one text are one word. So are all lone sounds, so that only the best
        # spelling of an unknown name is kept.
        tokens, names = self.tokens[own], list(self.grammar.tokens)
        _, firsts, words = np.unique(texts * len(names) + tokens, True, True)
        self.words = np.arange(len(self.texts))
        self.words[self.first_unknown : self.first_term] = self.first_unknown
        self.words[own] = self.first_term + firsts[words]
        counts = np.bincount(tokens[firsts], minlength=len(names))
        sizes = dict(zip(names, counts.tolist(), strict=True))
        # Even a small office's one visitor is no likelier than one of many names.
        each = [_demand(t, sizes) / max(1, size + 5 * (t[0] == "{")) for t, size in sizes.items()]
        shares = np.array(each)[tokens]
        # Of the many ways to say yes or no, callers mostly take the shortest.
        answers = np.flatnonzero(np.isin(names, ("{yes}", "{no}"))[tokens]).tolist()
        shares[[at for at in answers if len(terms[at].syllables) == 1]] *= _SHORT_ANSWER
        digits = [part.odds * 0.1 ** len(part.digits) for part in self.number_parts]
        shares = np.concatenate([digits, _lone_shares(self.language), shares])
        self._log_odds = np.log([1.0] * self.first_term + [t.odds for t in terms], dtype=np.float32)
        self.log_shares = np.log(shares.astype(np.float32)) + self._log_odds

    def _sort_into_kinds(self, tokens: Sequence[str], terms: Sequence[Term]) -> None:
        names = [DIGIT] * self.first_unknown + [UNKNOWN] * len(LONE_SOUNDS) + list(tokens)
        self.tokens = np.fromiter(map(self.grammar.tokens.__getitem__, names), np.int64)
        kinds = ["extension"] * self.first_unknown + [""] * len(LONE_SOUNDS)
        kinds += [term.kind for term in terms]
        numbers = {kind: number for number, kind in enumerate(sorted(set(kinds)))}
        self.kind_names = np.array(list(numbers))
        self.kinds = np.fromiter(map(numbers.__getitem__, kinds), np.int64)
        # What a sentence is about: alternatives that differ here are all kept.
        self.is_content = ~np.isin(self.kind_names, ["", "word", "duty", "aside", "part"])[
            self.kinds
        ]
        is_name = np.isin(self.kind_names, ["person", "given"])[self.kinds]
        is_english = self.sounds[self.offsets[:-1]] >= FIRST_ENGLISH
        length = np.minimum(np.diff(self.offsets), np.where(is_english, 8, 5))
        self.groups = 4 * length + 2 * is_english + is_name
        # The phrases' English words of up to four phones. One slurred phone leaves them no island.
        is_guided = np.array([name[0] != "{" or name == ASIDE for name in self.grammar.tokens])
        is_short = is_english & (length <= 2) & (self.language == ENGLISH)
        self.short_words = np.flatnonzero(is_guided[self.tokens] & is_short)

    def named(self, texts: Mapping[str, float]) -> Ints:
        """The entries of the terms with these texts."""
        numbers = np.array([self._text_numbers.get(text, -1) for text in texts], np.int64)
        starts, ends = np.searchsorted(self._sorted_texts, [numbers, numbers + 1]).tolist()
        found = [self._by_text[start:end] for start, end in zip(starts, ends, strict=True)]
        return np.concatenate([self._by_text[:0], *found])

    def log_shares_of(self, entries: Ints, candidates: Mapping[str, float]) -> Floats:
        """Each entry's share of its token, when the candidates have taken theirs."""
        log_shares: Floats = self.log_shares[entries]
        named = self.named(candidates)
        for token in np.unique(self.tokens[named]):
            own = named[self.tokens[named] == token]
            taken = sum(candidates[text] for text in {self.texts[entry] for entry in own})
            log_shares[self.tokens[entries] == token] += np.log(max(0.05, 1 - taken))
        for entry in named.tolist():
            share = np.log(max(candidates[self.texts[entry]], 1e-9)) + self._log_odds[entry]
            log_shares[entries == entry] = np.logaddexp(log_shares[entries == entry], share)
        return log_shares
