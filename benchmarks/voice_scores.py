"""Scoring speech: syllables against a transcript, and tones against the pitch track."""

from collections.abc import Sequence

import numpy as np

from phonetics.syllables import tone
from tts.building.measuring import Utterance
from tts.building.patterns import normalise, usual_seconds
from tts.template_tree import PITCH
from tts.text import analyse

# Chao's tone letters 55, 35, 21 and 51, and the full third tone 214. They owe nothing to the
# voice's templates. One step is 0.6 of the speaker's standard deviation, around step 3.
_LETTERS = [
    [5, 5, 5, 5, 5],
    [3, 3, 3.5, 4.3, 5],
    [2, 1.5, 1, 1, 1],
    [5, 4, 3, 2, 1],
    [2, 1, 1, 2, 4],
]
_CONTOURS, _TONES = 0.6 * (np.array(_LETTERS) - 3), np.array([1, 2, 3, 4, 3])
_HEIGHT = 0.5  # pitch drifts down through a sentence, so height counts for less than shape


def syllables_of(text: str) -> list[str]:
    """The syllables of `text` as said, with its numbers spelt out."""
    phrases = (phrase for sentence in analyse(text) for phrase in sentence)
    return [syllable for phrase in phrases for word in phrase.words for syllable in word.syllables]


def tones_heard(utterances: Sequence[Utterance]) -> list[bool]:
    """For each full tone with a measurable pitch, whether its textbook contour is the nearest."""
    contours = np.concatenate(normalise(utterances, usual_seconds(utterances)))[:, PITCH]
    tones = np.array([tone(s) for utterance in utterances for s in utterance.syllables])
    kept = (tones < 5) & np.isfinite(contours).all(axis=1)
    gaps = contours[kept, None] - _CONTOURS
    gaps -= (1 - _HEIGHT) * gaps.mean(axis=2, keepdims=True)
    return list(_TONES[np.square(gaps).sum(axis=2).argmin(axis=1)] == tones[kept])
