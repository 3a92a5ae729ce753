"""The end of step 4: matches joined into the likeliest sentences, in any order.

The grammar's odds are the paper's bonus for neighbours that belong together.
"""

from typing import NamedTuple

import numpy as np

from asr.audio import Floats
from asr.compiled import compiled
from asr.search.detailed_ranking import Matches
from asr.search.entries import (
    FIRST_SCALE,
    FIRST_TERM,
    FIRST_UNKNOWN,
    LONGEST_NUMBER,
    NUMBERS,
    Entries,
)
from asr.subspace import Ints

_BEAM, _BEAM_WIDTH = 48, 20.0  # paths, and nats
_WORDINGS = 4  # of one content, so that fillers do not crowd other names out
_MOST_CANDIDATES = 6000
_HASH = 1000003
_VALUES = np.array([(int(digits), len(digits)) for digits in NUMBERS])
# A path's columns. NUMBER is the number being said, as Entries writes extensions; 0 for none.
_PARENT, _MATCH, _TOKEN, _WORDING, _CONTENT, _NUMBER, _DIGITS, _SCALE = range(8)


class Path(NamedTuple):
    """A sentence: entries in order, and its log probability up to a constant."""

    entries: tuple[int, ...]
    score: float


def best_paths(
    entries: Entries, matches: Matches, priors: Floats, number_bonus: float
) -> list[Path]:
    """The likeliest paths, best first. `priors` is added for a match, the bonus for a number."""
    own, bonus = matches.entries, np.float32(number_bonus)
    table, finished, scores = _search(
        (own, matches.starts, matches.ends, entries.tokens[own]),
        matches.gains + priors,
        entries.is_content[own],
        entries.grammar.log_odds,
        (entries.extensions, entries.extension_bonus + bonus, entries.stray_bonus + bonus),
    )
    paths = []
    for row, score in zip(finished.tolist(), scores.tolist(), strict=True):
        taken = []
        while row:
            taken.append(int(own[table[row, _MATCH]]))
            row = table[row, _PARENT]
        paths.append(Path(tuple(reversed(taken)), score))
    return sorted(paths, key=lambda path: -path.score)


@compiled
def _closing(path: Ints, numbers: tuple[Ints, Floats, Floats]) -> float:
    """What a path gains when the number that it is saying ends."""
    if path[_NUMBER] == 0:
        return 0.0
    extensions, listed, stray = numbers
    number = path[_NUMBER] * 10 ** path[_SCALE]
    digits = min(path[_DIGITS] + path[_SCALE], LONGEST_NUMBER + 1)
    is_listed = extensions[np.searchsorted(extensions[:-1], number)] == number
    return float(listed[digits] if is_listed else stray[digits])


@compiled
def _extend(new: Ints, old: Ints, entry: int, is_content: bool) -> None:
    # All lone syllables count as one word, so only the best spelling of an unknown name is kept.
    word = FIRST_UNKNOWN if FIRST_UNKNOWN <= entry < FIRST_TERM else entry
    new[_WORDING] = old[_WORDING] * _HASH + word + 1
    new[_CONTENT] = old[_CONTENT] * _HASH + word + 1 if is_content else old[_CONTENT]
    new[_NUMBER] = new[_DIGITS] = new[_SCALE] = 0
    if entry < FIRST_UNKNOWN:
        new[_NUMBER], new[_DIGITS] = max(old[_NUMBER], 1), old[_DIGITS]
        if entry >= FIRST_SCALE:
            new[_SCALE] = entry - FIRST_SCALE + 1
        elif old[_DIGITS] < LONGEST_NUMBER:
            value, length = _VALUES[entry, 0], _VALUES[entry, 1]
            new[_NUMBER], new[_DIGITS] = new[_NUMBER] * 10**length + value, old[_DIGITS] + length


@compiled
def _has_room(table: Ints, kept: Ints, row: int) -> bool:
    alike = 0
    for other in kept:
        if table[other, _WORDING] == table[row, _WORDING]:
            return False
        alike += table[other, _CONTENT] == table[row, _CONTENT]
    return alike < _WORDINGS


@compiled
def _search(
    matches: tuple[Ints, Ints, Ints, Ints],
    gains: Floats,
    is_content: np.ndarray,
    log_odds: Floats,
    numbers: tuple[Ints, Floats, Floats],
) -> tuple[Ints, Ints, np.ndarray]:
    entries, starts, ends, tokens = matches
    frames = ends[-1] if len(ends) else 0
    table = np.zeros((2 + frames * _BEAM, 8), np.int64)  # row 0 is the empty path
    scores, closed = np.zeros(len(table)), np.zeros(len(table))
    beams, sizes = np.zeros((frames + 1, _BEAM), np.int64), np.ones(frames + 1, np.int64)
    offers, offered = np.zeros((_MOST_CANDIDATES, 2), np.int64), np.zeros(_MOST_CANDIDATES)
    rows, match = 1, 0
    for t in range(1, frames + 1):
        # Silence is free, so every path of the frame before is still a candidate.
        count = sizes[t - 1]
        offers[:count, 0], offers[:count, 1] = beams[t - 1, :count], -1
        offered[:count] = scores[beams[t - 1, :count]]
        top = offered[0]
        while match < len(ends) and ends[match] == t:
            for old in beams[starts[match], : sizes[starts[match]]]:
                score = closed[old] + log_odds[table[old, _TOKEN], tokens[match]] + gains[match]
                if entries[match] < FIRST_UNKNOWN and table[old, _NUMBER]:
                    score = scores[old] + gains[match]
                if score > top - _BEAM_WIDTH and count < _MOST_CANDIDATES:
                    offers[count, 0], offers[count, 1], offered[count] = old, match, score
                    count, top = count + 1, max(top, score)
            match += 1
        size = 0
        for offer in np.argsort(-offered[:count]):
            row, taken = offers[offer, 0], offers[offer, 1]
            if size == _BEAM or offered[offer] < top - _BEAM_WIDTH:
                break
            if taken >= 0:
                table[rows, _PARENT], table[rows, _MATCH] = row, taken
                table[rows, _TOKEN] = tokens[taken]
                _extend(table[rows], table[row], entries[taken], is_content[taken])
                row, scores[rows] = rows, offered[offer]
            if _has_room(table, beams[t, :size], row):
                closed[row] = scores[row] + _closing(table[row], numbers)
                beams[t, size], size, rows = row, size + 1, rows + (taken >= 0)
        sizes[t] = size
    finished = beams[frames, : sizes[frames]]
    return table, finished, closed[finished] + log_odds[table[finished, _TOKEN], 0]
