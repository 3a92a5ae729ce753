"""Steps 2 and 3: look the islands up in the index, and keep the entries that they fit best."""

import numpy as np

from asr.audio import Floats
from asr.compiled import compiled
from asr.search.entries import Entries
from asr.search.islands import Islands
from asr.search.sounds import FIRST_DIGIT, FIRST_ENGLISH, KEYS, TONE_KINDS
from asr.search.terms import LONGEST_ENTRY
from asr.subspace import Ints
from phonetics.syllables import BASES
from phonetics.vocabulary import ENGLISH

_KEPT_IN_A_GROUP, _KEPT_FOR_A_FRAME, _FRAMES_OF_A_NAME = 80, 3, 30
_KEPT_IN_DOUBT, _ONE_ISLAND = 2.0, 0.6  # so many times more are kept; the doubt that asks for less
_SYLLABLES_LOOKED_UP = 30  # and one more for every two frames
_PAIRS_LOOKED_UP = 60  # of phones, and three more for every frame


def shortlist(entries: Entries, islands: Islands, frames: int, doubt: float = 0) -> Ints:
    """The entries that are worth a detailed look. In `doubt`, one island may be enough."""
    best = islands.ratios[:FIRST_DIGIT, 0].reshape(-1, TONE_KINDS).max(1)
    heard = np.argsort(-best)[: _SYLLABLES_LOOKED_UP + frames // 2]
    keys = [BASES[i] for i in heard.tolist() if best[i] > 0]
    best = islands.ratios[FIRST_ENGLISH:, 0]
    heard = np.argsort(-best)[: _PAIRS_LOOKED_UP + 3 * frames]
    keys += [KEYS[FIRST_ENGLISH + i] for i in heard[best[heard] > 0].tolist()]
    is_unclear = doubt > _ONE_ISLAND and entries.language != ENGLISH
    found = entries.index.containing(keys, 1 if is_unclear else entries.needed)
    scores = _equation_3(found, entries.sounds, entries.offsets, *islands)
    # A longer entry always sums to more, so each competes only with its like.
    groups, kept = entries.groups[found], [entries.short_words]
    most = round(_KEPT_IN_A_GROUP * (1 + _KEPT_IN_DOUBT * doubt))
    if entries.language == ENGLISH:
        # A sentence holds many pairs of phones by chance, so its own words stand out less.
        most = _KEPT_IN_A_GROUP + _KEPT_FOR_A_FRAME * max(0, frames - _FRAMES_OF_A_NAME)
    for group in np.flatnonzero(np.bincount(groups)):
        members = np.flatnonzero((groups == group) & (scores > 0))
        if len(members) > most:
            members = members[np.argpartition(-scores[members], most)]
        kept.append(found[members[:most]])
    return np.concatenate(kept)


@compiled
def _equation_3(
    found: Ints, sounds: Ints, offsets: Ints, ratios: Floats, starts: Ints, ends: Ints
) -> Floats:
    """The sum of the ratios of an entry's islands, in any order, less overlapped ones."""
    scores = np.zeros(len(found), np.float32)
    taken = np.zeros((LONGEST_ENTRY, 3), np.float32)  # ratio, start, end
    for i, entry in enumerate(found):
        count = 0
        for sound in sounds[offsets[entry] : offsets[entry + 1]]:
            gain, chosen, ousted = 0.0, -1, -1
            for island in range(ratios.shape[1]):
                if ratios[sound, island] <= gain:
                    break
                lost, rival = 0.0, count
                for j in range(count):
                    if taken[j, 1] < ends[sound, island] and starts[sound, island] < taken[j, 2]:
                        lost, rival = lost + taken[j, 0], j
                if ratios[sound, island] - lost > gain:
                    gain, chosen, ousted = ratios[sound, island] - lost, island, rival
            if chosen >= 0:
                taken[ousted, 0] = ratios[sound, chosen]
                taken[ousted, 1], taken[ousted, 2] = starts[sound, chosen], ends[sound, chosen]
                count = max(count, ousted + 1)
                scores[i] += gain
    return scores
