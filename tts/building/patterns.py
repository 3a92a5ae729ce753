"""Measurements with the speaker and the segments taken out, so that only prosody is left."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tts.building.measuring import Utterance
from tts.states import PHONES, phone_numbers
from tts.template_tree import COLUMNS, DURATION, ENERGY, PITCH, Features, closing_pitch, describe
from tts.vocoder import Floats

_LEAST_SPREAD = 1.0  # semitones


@dataclass(frozen=True)
class Reference:
    """A word that was said, and how. A pitch that could not be measured is not a number."""

    features: Features
    patterns: Floats


def pitch_range(utterances: Sequence[Utterance]) -> tuple[float, float]:
    """One speaker's median pitch and its standard deviation, in semitones."""
    values = np.concatenate([utterance.semitones.ravel() for utterance in utterances])
    values = values[np.isfinite(values)]
    low, median, high = np.percentile(values, [16, 50, 84]) if len(values) else (0, 0, 0)
    return float(median), max(_LEAST_SPREAD, float(high - low) / 2)


def usual_seconds(utterances: Sequence[Utterance]) -> Floats:
    """The median length of each of PHONES."""
    phones = np.array([phone_numbers(s) for u in utterances for s in u.syllables]).ravel()
    lengths = np.concatenate([np.diff(u.times) for u in utterances]).ravel()
    overall = np.median(lengths[lengths > 0])
    medians = [np.median([*lengths[phones == i], overall]) for i in range(1, len(PHONES))]
    return np.array([0, *medians], np.float32)


def normalise(utterances: Sequence[Utterance], usual: Floats) -> list[Floats]:
    """For each utterance, the patterns of its syllables."""
    by_speaker = defaultdict(list)
    for utterance in utterances:
        by_speaker[utterance.speaker].append(utterance)
    ranges = {speaker: pitch_range(own) for speaker, own in by_speaker.items()}
    counts = [len(utterance.times) for utterance in utterances]
    phones = np.array([phone_numbers(s) for u in utterances for s in u.syllables])
    speakers = np.repeat([utterance.speaker for utterance in utterances], counts)
    times = np.concatenate([utterance.times for utterance in utterances])
    patterns = np.empty((len(times), COLUMNS), np.float32)
    pitch = np.concatenate(
        [(u.semitones - ranges[u.speaker][0]) / ranges[u.speaker][1] for u in utterances]
    )
    patterns[:, PITCH] = np.where(np.abs(pitch).max(axis=1, keepdims=True) < 4, pitch, np.nan)
    patterns[:, ENERGY] = np.concatenate(
        [u.decibels - np.median(u.decibels.max(axis=1)) for u in utterances]
    )
    patterns[:, DURATION] = np.log((times[:, 2] - times[:, 0]) / usual[phones].sum(axis=1))
    for final in np.unique(phones[:, 1]):
        own = phones[:, 1] == final
        patterns[own, ENERGY] -= np.median(patterns[own, ENERGY], axis=0)
    for speaker in by_speaker:
        own = speakers == speaker
        patterns[own, DURATION] -= patterns[own, DURATION].mean()
    patterns[:, ENERGY] = patterns[:, ENERGY].clip(-15, 15)
    return np.split(patterns, np.cumsum(counts)[:-1])


def references(utterances: Sequence[Utterance], usual: Floats) -> list[Reference]:
    """Every word of the utterances."""
    found = []
    for utterance, patterns in zip(utterances, normalise(utterances, usual), strict=True):
        total, order, at = sum(len(phrase.words) for phrase in utterance.phrases), 0, 0
        for phrase in utterance.phrases:
            pitch = 0.0
            for index, word in enumerate(phrase.words):
                order += 1
                own = patterns[at : at + len(word.syllables)]
                at += len(own)
                features = describe(word, index, len(phrase.words), order / total, pitch)
                found.append(Reference(features, own))
                pitch = float(np.nan_to_num(closing_pitch(own), nan=-1.0))  # creak is low
    return found
