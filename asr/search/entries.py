"""An office's vocabulary as flat arrays for the search kernels."""

import itertools
from collections import Counter
from collections.abc import Sequence

import numpy as np

from asr.search.grammar import DIGIT, PART, UNKNOWN
from asr.search.sounds import DIGITS, FIRST_DIGIT, PLAIN_SOUNDS, sounds_of, syllable_of
from asr.search.terms import listened_for
from phonetics.index import SyllableIndex
from phonetics.vocabulary import Term, Vocabulary

LONGEST_NUMBER = 15  # digits
SCALES = {"十": "shi2", "百": "bai3", "千": "qian1"}
# A digit with no initial can melt into the one before it: 一一 into one long 一, 四五 into 四.
_MELTED = {f"{a}{b}": 0.12 if a == b else 0.003 for a in range(10) for b in (1, 2, 5)}
NUMBERS = (*map(str, range(len(DIGITS))), *_MELTED)
# Entries are numbered: the digits, the scales, each lone syllable, then the office's terms.
FIRST_SCALE = len(NUMBERS)
FIRST_UNKNOWN = FIRST_SCALE + len(SCALES)
FIRST_TERM = FIRST_UNKNOWN + len(PLAIN_SOUNDS)
_DEMAND_POWER = 0.5
_STRAY_NUMBERS = 0.1  # the share of spoken numbers that are no extension


def _usualness(token: str, term: Term) -> float:
    """Of the many ways to say yes or no, callers mostly take the shortest."""
    return 5.0 if token in ("{yes}", "{no}") and len(term.syllables) == 1 else 1.0


def _demand(token: str, sizes: Counter[str]) -> float:
    """The phrases suit an office of people. Where places or affairs outnumber them, so do calls."""
    excess = sizes[token] / (sizes["{person}"] + 5) if token in ("{place}", "{affair}") else 1
    return float(max(1, excess) ** _DEMAND_POWER)


class Entries:
    """Entry e has the sounds `sounds[offsets[e] : offsets[e + 1]]`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.grammar, tokens, terms = listened_for(vocabulary)
        self._lay_out(tokens, terms)
        self._know_extensions([t.text for t in vocabulary.terms if t.kind == "extension"])

    def _lay_out(self, tokens: Sequence[str], terms: Sequence[Term]) -> None:
        lone = [f"[{syllable_of(sound)}]" for sound in PLAIN_SOUNDS.tolist()]
        self.texts = [*NUMBERS, *SCALES, *lone, *(term.text for term in terms)]
        sounds = [
            *((FIRST_DIGIT + int(digits[0]),) for digits in NUMBERS),
            *(sounds_of([syllable]) for syllable in SCALES.values()),
            *((sound,) for sound in PLAIN_SOUNDS),
            *(sounds_of(term.syllables) for term in terms),
        ]
        lengths = np.array([len(own) for own in sounds])
        self.sounds = np.fromiter(itertools.chain.from_iterable(sounds), np.int64)
        self.offsets = np.append(0, np.cumsum(lengths))
        self.index = SyllableIndex([*([()] * FIRST_TERM), *(term.syllables for term in terms)])
        self.needed = np.where(lengths > 2, 2, 1)
        self.needed[FIRST_TERM:][[len(set(term.syllables)) == 1 for term in terms]] = 1

        sizes = Counter(
            token for token, _ in set(zip(tokens, self.texts[FIRST_TERM:], strict=True))
        )
        shares = [0.1 ** len(digits) * _MELTED.get(digits, 1) for digits in NUMBERS]
        shares += [0.03] * len(SCALES) + [1 / 500] * len(lone)
        # Even a small office's one visitor is no likelier than one of many names.
        shares += [
            _usualness(token, term) * _demand(token, sizes) / (sizes[token] + 5 * (token[0] == "{"))
            for token, term in zip(tokens, terms, strict=True)
        ]
        self.log_shares = np.log(np.array(shares, np.float32))
        names = [DIGIT] * FIRST_UNKNOWN + [UNKNOWN] * len(lone) + list(tokens)
        self.tokens = np.array([self.grammar.tokens[name] for name in names])
        kinds = ["extension"] * FIRST_UNKNOWN + [""] * len(lone) + [term.kind for term in terms]
        self.kind_names, self.kinds = np.unique(kinds, return_inverse=True)
        # What a sentence is about: alternatives that differ here are all kept.
        self.is_content = ~np.isin(self.kind_names, ["", "word", PART[1:-1]])[self.kinds]
        is_name = np.isin(self.kind_names, ["person", "given"])[self.kinds]
        self.groups = 2 * np.minimum(lengths, 5) + is_name

    def _know_extensions(self, extensions: Sequence[str]) -> None:
        """Each extension as a number with a 1 before it, which keeps its leading zeros."""
        usable = {e for e in extensions if e.isascii() and e.isdigit() and len(e) <= LONGEST_NUMBER}
        self.extensions = np.array([*sorted(int(f"1{e}") for e in usable), 2**62])
        lengths = np.arange(LONGEST_NUMBER + 2)
        # Digits cost a tenth each on the way; at the number's end that becomes its true odds.
        stray = _STRAY_NUMBERS * np.where(lengths <= 2, 0.3 ** np.maximum(lengths, 1), 0.5)
        self.stray_bonus = np.log(stray).astype(np.float32)
        listed = (1 - _STRAY_NUMBERS) * 10.0**lengths / (len(usable) + 5)
        self.extension_bonus = np.log(stray + listed).astype(np.float32)
