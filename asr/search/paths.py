"""The end of step 4: matches joined into the likeliest sentences, in any order.

The grammar's odds are the paper's bonus for neighbours that belong together.
"""

from typing import NamedTuple

import numpy as np

from asr.audio import Floats
from asr.compiled import compiled
from asr.search.detailed_ranking import Matches
from asr.search.entries import Entries
from asr.search.grammar import ASIDE_NUMBER
from asr.search.numbers import LONGEST_NUMBER, NumberOdds
from asr.subspace import Ints
from phonetics.vocabulary import ENGLISH

_BEAM, _BEAM_WIDTH = 48, 20.0  # paths, and nats
_WORDINGS = 4  # of one content, so that fillers do not crowd other names out
_MOST_CANDIDATES = 2000  # at one frame; when there are more, the worse half is dropped
# An English word may begin in the last frames of the one before, as the t's of "out today" do.
_ENGLISH_OVERLAP, _MANDARIN_OVERLAP, _OVERLAP_COST = 4, 2, 1.0  # frames, and nats
_HASH = 1000003
# A path's columns. NUMBER is the number being said, as NumberOdds writes them; 0 for none.
_PARENT, _MATCH, _STATE, _WORDING, _CONTENT, _NUMBER, _DIGITS, _SCALE = range(8)
_Numbers = tuple[Ints, np.ndarray, np.ndarray, Ints, np.ndarray]  # numba caches plain tuples best


class Path(NamedTuple):
    """A sentence: entries in order, and its log probability up to a constant."""

    entries: tuple[int, ...]
    score: float


def best_paths(
    entries: Entries, matches: Matches, priors: Floats, numbers: NumberOdds
) -> list[Path]:
    """The likeliest paths, best first. `priors` is added for each match."""
    own = matches.entries
    table, finished, scores = _search(
        (entries.words[own], matches.starts, matches.ends, entries.tokens[own]),
        matches.gains + priors,
        (
            _ENGLISH_OVERLAP if entries.language == ENGLISH else _MANDARIN_OVERLAP,
            _OVERLAP_COST,
            matches.best_gains,
        ),
        entries.is_content[own],
        entries.steps[own],
        (entries.grammar.log_odds, entries.grammar.states, entries.grammar.lasts),
        (numbers.extensions, numbers.listed, numbers.stray, numbers.ranges, numbers.extra),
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
def _closing(path: Ints, numbers: _Numbers) -> float:
    """What a path gains when the number that it is saying ends."""
    if path[_NUMBER] == 0:
        return 0.0
    extensions, listed, stray, ranges, extra = numbers
    number = path[_NUMBER] * 10 ** path[_SCALE]
    digits = min(path[_DIGITS] + path[_SCALE], LONGEST_NUMBER + 1)
    is_listed = extensions[np.searchsorted(extensions[:-1], number)] == number
    odds = listed[digits] if is_listed else stray[digits]
    for row in range(len(ranges)):
        if ranges[row, 0] <= number <= ranges[row, 1]:
            odds += extra[row]
    return float(np.log(odds))


@compiled
def _extend(new: Ints, old: Ints, word: int, step: Ints, is_content: bool) -> None:
    new[_WORDING] = old[_WORDING] * _HASH + word + 1
    new[_CONTENT] = old[_CONTENT] * _HASH + word + 1 if is_content else old[_CONTENT]
    new[_NUMBER] = new[_DIGITS] = new[_SCALE] = 0
    value, length, zeros = step[0], step[1], step[2]
    if length >= 0:
        new[_NUMBER], new[_DIGITS], new[_SCALE] = max(old[_NUMBER], 1), old[_DIGITS], zeros
        if old[_DIGITS] + length <= LONGEST_NUMBER:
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
def _halve(offers: Ints, offered: np.ndarray) -> tuple[int, float]:
    """Keep the better half at the front, and give its size and its least score."""
    kept = np.argsort(-offered)[: len(offered) // 2]
    offers[: len(kept)], offered[: len(kept)] = offers[kept], offered[kept]
    return len(kept), offered[len(kept) - 1]


@compiled
def _search(
    matches: tuple[Ints, Ints, Ints, Ints],
    gains: Floats,
    overlap: tuple[int, float, Floats],
    is_content: np.ndarray,
    steps: Ints,
    grammar: tuple[Floats, np.ndarray, Ints],
    numbers: _Numbers,
) -> tuple[Ints, Ints, np.ndarray]:
    words, starts, ends, tokens = matches
    log_odds, states, lasts = grammar
    most_shared, sharing_cost, best_gains = overlap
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
        floor = offered[0] - _BEAM_WIDTH
        while match < len(ends) and ends[match] == t:
            start = starts[match]
            for joint in range(start, max(start, min(start + most_shared, t - 2)) + 1):
                gain = gains[match]
                if joint > start:  # the shared frames must not count twice
                    gain -= best_gains[joint] - best_gains[start] + sharing_cost
                for at in range(sizes[joint]):
                    old = beams[joint, at]
                    if joint > start and (old == 0 or ends[table[old, _MATCH]] != joint):
                        continue
                    score = closed[old] + log_odds[table[old, _STATE], tokens[match]] + gain
                    if steps[match, 1] >= 0 and table[old, _NUMBER]:
                        score = scores[old] + gain
                    if score > floor:
                        offers[count, 0], offers[count, 1], offered[count] = old, match, score
                        count, floor = count + 1, max(floor, score - _BEAM_WIDTH)
                        if count == _MOST_CANDIDATES:
                            count, least = _halve(offers, offered)
                            floor = max(floor, least)
            match += 1
        size = 0
        for offer in np.argsort(-offered[:count]):
            row, taken = offers[offer, 0], offers[offer, 1]
            if size == _BEAM or offered[offer] < floor:
                break
            if taken >= 0:
                table[rows, _PARENT], table[rows, _MATCH] = row, taken
                state, goes_on = (
                    table[row, _STATE],
                    steps[taken, 1] >= 0 and table[row, _NUMBER] > 0,
                )
                is_same = tokens[taken] == ASIDE_NUMBER or goes_on
                table[rows, _STATE] = state if is_same else states[lasts[state], tokens[taken]]
                _extend(table[rows], table[row], words[taken], steps[taken], is_content[taken])
                row, scores[rows] = rows, offered[offer]
            if _has_room(table, beams[t, :size], row):
                closed[row] = scores[row] + _closing(table[row], numbers)
                beams[t, size], size, rows = row, size + 1, rows + (taken >= 0)
        sizes[t] = size
    finished = beams[frames, : sizes[frames]]
    return table, finished, closed[finished] + log_odds[table[finished, _STATE], 0]
