"""Step 4: each shortlisted entry's own HMM, matched against the frames wherever it fits."""

from typing import NamedTuple

import numpy as np

from asr.audio import Floats
from asr.compiled import compiled, inlined
from asr.search.entries import Entries
from asr.search.sounds import COLUMNS, NO_COLUMN
from asr.subspace import Ints

_WORST_FIT = 17.0  # nats below the best state of every frame
_FIT_OF_A_STATE = 1.3  # and this many more for each state after the fourth
_LEAST_GAIN = -6.0  # a slurred digit can lose to silence, and still complete an extension
_MOST_MATCHES = 60000


class Matches(NamedTuple):
    """Entries at their places. A gain is the log likelihood over that of silence there.

    `best_gains[t]` is the most that anything could gain in the first t frames.
    """

    entries: Ints
    starts: Ints
    ends: Ints
    gains: Floats
    best_gains: Floats


def match_entries(entries: Entries, chosen: Ints, ratios: Floats) -> Matches:
    """Every good place of every chosen entry, in the order of their ends."""
    best = ratios.max(1)
    places, gains = _match(chosen, entries.sounds, entries.offsets, COLUMNS, ratios, best)
    order = np.argsort(places[2], kind="stable")
    best_gains = np.append(np.float32(0), np.cumsum(best - ratios[:, 0]))
    return Matches(places[0, order], places[1, order], places[2, order], gains[order], best_gains)


@compiled
def _match(
    chosen: Ints, sounds: Ints, offsets: Ints, columns: Ints, ratios: Floats, best: Floats
) -> tuple[Ints, Floats]:
    frames = len(ratios)
    ceiling, silence = np.zeros(frames + 1), np.zeros(frames + 1)
    ceiling[1:], silence[1:] = np.cumsum(best), np.cumsum(ratios[:, 0])
    places, gains = np.empty((3, _MOST_MATCHES), np.int64), np.empty(_MOST_MATCHES, np.float32)
    likelihoods, count = np.exp(ratios), 0
    for entry in chosen:
        own = sounds[offsets[entry] : offsets[entry + 1]]
        said = columns[own].ravel()
        said = said[said != NO_COLUMN]
        chain = np.zeros(2 * len(said) - 1, np.int64)  # onset, blank, final, blank, ...
        chain[::2] = said
        odds, began = np.zeros(len(chain)), np.zeros(len(chain), np.int64)
        rising, worst = False, _WORST_FIT + _FIT_OF_A_STATE * max(0, len(said) - 4)
        alive, hopeless = 0, np.exp(-worst)
        for t in range(frames + 1):
            ended, start = odds[-1], began[-1]
            if t < frames:
                alive = min(alive + 2, len(chain) - 1)
                _advance(odds, began, chain, likelihoods, t, alive)
                while alive and odds[alive] < hopeless:
                    odds[alive], alive = 0, alive - 1
            was_rising, rising = rising, t < frames and (odds[-1] > ended or began[-1] != start)
            if not was_rising or (rising and began[-1] == start) or ended < 1e-30:
                continue
            gain = np.log(ended) - silence[t] + silence[start]
            fits = np.log(ended) > ceiling[t] - ceiling[start] - worst
            if fits and gain > _LEAST_GAIN and count < _MOST_MATCHES:
                places[0, count], places[1, count], places[2, count] = entry, start, t
                gains[count] = gain
                count += 1
    return places[:, :count], gains[:count]


@inlined
def _advance(
    odds: np.ndarray, began: Ints, chain: Ints, likelihoods: Floats, t: int, alive: int
) -> None:
    """One frame of the forward algorithm, since slurred speech spreads over many alignments.

    Each state keeps the start of its likeliest way in. Those after `alive` cannot be reached.
    """
    for i in range(alive, 0, -1):
        skipping = odds[i - 2] if i % 2 == 0 else 0.0
        if max(skipping, odds[i - 1]) > odds[i]:
            began[i] = began[i - 2] if skipping > odds[i - 1] else began[i - 1]
        odds[i] = (odds[i] + odds[i - 1] + skipping) * likelihoods[t, chain[i]] + 1e-100
    if odds[0] <= 1:
        began[0] = t
    odds[0] = (odds[0] + 1) * likelihoods[t, chain[0]]
