"""From a phrase and its templates to frames of pitch and envelope, and then to samples."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tts.model import VoiceModel
from tts.network import CEPSTRA, COSINES, LENGTH, VOICING
from tts.states import INITIAL_STATES, SONORANT, States, phone_numbers
from tts.template_tree import DURATION, ENERGY, PITCH, POINTS, Template
from tts.text import Phrase
from tts.vocoder import FRAME, Floats, level, synthesise
from tts.words import CODE, LETTER, NAME

SYLLABLE_SECONDS = 0.215
SLOWER = {CODE: 1.25, LETTER: 1.2, NAME: 1.12}  # callers cannot guess these from the context
PITCH_SCALE = 1.0
ENERGY_SCALE = 0.5  # the network already fades a phrase's end and softens low tones
LEVELLING = 0.6  # the share of the difference in loudness between syllables that is taken out
INITIAL_ELASTICITY = 0.55  # consonants give way less than vowels when speech is hurried
SHARPENING = 1.2  # averaging flattens formants; this restores their depth
GAIN = 0.1
_DECIBEL = np.log(10) / 10
_TAIL = 4  # frames in which the last pulse dies away


@dataclass(frozen=True)
class Rendering:
    """A phrase in frames. `times` holds each syllable's start, final's start and end in seconds."""

    phrase: Phrase
    templates: Sequence[Template]
    times: Floats
    pitch: Floats
    envelope: Floats

    def samples(self, rate: int) -> Floats:
        """The phrase at 8 or 16 kHz, without its pause."""
        wave = GAIN * synthesise(self.pitch, self.envelope, rate)
        ramp = np.linspace(0, 1, round(FRAME * rate), dtype=np.float32)
        wave[: len(ramp)] *= ramp
        wave[-len(ramp) :] *= ramp[::-1]
        # Peaks above 0.6 bend towards 0.95, so nothing is ever clipped.
        excess = np.maximum(np.abs(wave) - 0.6, 0)
        return np.asarray(wave - np.sign(wave) * (excess - 0.35 * np.tanh(excess / 0.35)), "f4")


def render(model: VoiceModel, phrase: Phrase, templates: Sequence[Template]) -> Rendering:
    """Give the states the templates' durations, pitch and energy."""
    syllables = [syllable for word in phrase.words for syllable in word.syllables]
    patterns = np.concatenate([template.patterns for template in templates])
    contours = PITCH_SCALE * patterns[:, PITCH]
    states = States.of(syllables)
    predicted = model.network.predict(states.inputs(_at_states(contours, states)))
    slower = [SLOWER.get(word.part, 1.0) for word in phrase.words for _ in word.syllables]
    seconds = _syllable_seconds(model, syllables, patterns) * slower
    lengths = _state_lengths(states, np.exp(predicted[:, LENGTH]), seconds / FRAME)
    edges = np.concatenate([[0], np.cumsum(lengths)])
    finals = np.flatnonzero(states.steps == INITIAL_STATES)
    bounds = edges[np.searchsorted(states.syllables, np.arange(len(syllables) + 1))]
    times = np.column_stack([bounds[:-1], edges[finals], bounds[1:]])

    frames = np.arange(int(edges[-1]) + _TAIL)
    position = np.interp(frames, edges[:-1] + lengths / 2, np.arange(len(lengths)))
    envelope = _between(_envelopes(states, predicted, patterns), position)
    envelope -= np.maximum(frames - edges[-1] + _TAIL, 0)[:, None].astype(np.float32)
    voiced = _between(_voicing(states, predicted)[:, None], position)[:, 0] > 0.5
    pitch = np.where(voiced, _pitch(model, contours, times, len(frames)), 0)
    return Rendering(phrase, templates, times * FRAME, pitch.astype(np.float32), envelope)


def _at_states(contours: Floats, states: States) -> Floats:
    """Contours of the finals at every state. An initial lies between the finals around it."""
    points = 2 * np.arange(len(contours))[:, None] + 1 + POINTS
    places = 2 * states.syllables + states.in_final + states.progress
    return np.interp(places, points.ravel(), contours.ravel()).astype(np.float32)


def _syllable_seconds(model: VoiceModel, syllables: Sequence[str], patterns: Floats) -> Floats:
    usual = model.tree.usual_seconds
    own = usual[np.array([phone_numbers(syllable) for syllable in syllables])].sum(axis=1)
    # A syllable with no initial is short in read prose; on the telephone it must not vanish.
    relative = (own / (2 * usual[1:].mean())) ** 0.7
    return np.asarray(SYLLABLE_SECONDS * relative * np.exp(patterns[:, DURATION]), np.float32)


def _state_lengths(states: States, natural: Floats, wanted: Floats) -> Floats:
    """Squeeze the states of each syllable, each by its elasticity, into `wanted` frames."""
    elasticity = np.where(states.in_final, 1.0, INITIAL_ELASTICITY)
    lengths = natural.astype(np.float64)
    for _ in range(6):
        squeeze = wanted / np.bincount(states.syllables, lengths)
        lengths *= squeeze[states.syllables] ** elasticity
    return lengths.astype(np.float32)


def _envelopes(states: States, predicted: Floats, patterns: Floats) -> Floats:
    plain = predicted[:, :CEPSTRA] @ COSINES
    sharp = plain + (SHARPENING - 1) * predicted[:, 3:CEPSTRA] @ COSINES[3:]
    levels = level(plain)
    peaks = np.sort(levels[states.in_final].reshape(len(patterns), -1))[:, -5:].mean(axis=1)
    gains = ENERGY_SCALE * _DECIBEL * patterns[:, ENERGY] - LEVELLING * peaks[:, None]
    return np.asarray(sharp + (levels - level(sharp) + _at_states(gains, states))[:, None], "f4")


def _voicing(states: States, predicted: Floats) -> Floats:
    """A pitch tracker loses creaky and fading vowels, so sonorants count as voiced."""
    is_onset = (states.steps <= INITIAL_STATES + 1) & ~SONORANT[states.phones[:, 0]]
    is_sure = SONORANT[states.phones[:, 1]] & ~(is_onset & states.in_final)
    is_onset_of_consonant = ~states.in_final & (states.steps == 0)
    may_be = states.in_final | is_onset_of_consonant | (states.steps == INITIAL_STATES - 1)
    return np.where(is_sure, 1, predicted[:, VOICING] * may_be).astype(np.float32)


def _pitch(model: VoiceModel, contours: Floats, times: Floats, count: int) -> Floats:
    points = times[:, 1:2] + POINTS * (times[:, 2:] - times[:, 1:2])
    window = np.hanning(11)
    track = np.interp(np.arange(-5, count + 5), points.ravel(), contours.ravel())
    median, spread = model.pitch_range
    semitones = median + spread * np.convolve(track, window / window.sum(), "valid")
    return np.asarray(np.clip(100 * 2 ** (semitones / 12), 60, 600), np.float32)


def _between(rows: Floats, position: np.typing.NDArray[np.float64]) -> Floats:
    """Rows at fractional positions."""
    below = position.astype(int)
    share = (position - below).astype(np.float32)[:, None]
    return np.asarray(
        rows[below] * (1 - share) + rows[np.minimum(below + 1, len(rows) - 1)] * share
    )
