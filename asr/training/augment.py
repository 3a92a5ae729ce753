"""Turning clean pieces into other people on other telephone lines."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft, signal

from asr.audio import RATE, Floats
from asr.channel import lose_packets, through_gsm
from asr.encoder import ENGLISH_TEMPO, STRIDE, encoder_input
from asr.spectrum import FREQUENCIES, HOP, power_spectrum
from asr.subspace import Ints
from asr.training.pieces import Corpus, Speech, silence
from asr.units import BLANK, FIRST_PHONE

_ENVELOPE_TERMS = 18  # cosines that describe the vocal tract; the rest are the harmonics
_DENSEST_PHONES = 0.75  # to a frame; read English is too quick to be hurried much
_CAREFUL, _CAREFUL_SHARE = 0.72, 0.15  # the tempo of callers who say a name with care
_SLOWED_SHARE = 0.75  # of English, as in an English call; in a Mandarin one it keeps its pace


@dataclass(frozen=True)
class Example:
    """The encoder's input, the states in order, and the aligner's state for each output frame."""

    features: Floats
    states: Ints
    frame_states: Ints


def _stretch(rows: Floats, places: np.ndarray) -> Floats:
    """The rows at fractional `places`."""
    places = np.clip(places, 0, len(rows) - 1.001)
    below = places.astype(np.int64)
    share = (places - below).astype(np.float32)[:, None]
    return np.asarray(rows[below] * (1 - share) + rows[below + 1] * share)


def _other_voice(power: Floats, rng: np.random.Generator) -> Floats:
    """Move the formants and the harmonics apart, often upward as from a man to a woman."""
    tract = rng.uniform(0.88, 1.14)
    pitch = tract * rng.uniform(0.9, 1.1)
    if rng.random() < 0.25:
        tract, pitch = rng.uniform(1.05, 1.22), rng.uniform(1.2, 1.8)
    logs = np.log(power + 1e-9)
    envelope = fft.idct(fft.dct(logs)[:, :_ENVELOPE_TERMS], n=len(FREQUENCIES))
    bins = np.arange(len(FREQUENCIES))
    moved = _stretch(envelope.T, bins / tract) + _stretch((logs - envelope).T, bins / pitch)
    return np.asarray(np.exp(moved.T), np.float32)


def _other_line(rng: np.random.Generator) -> Floats:
    """A handset's uneven response and, mostly, the telephone band."""
    decibels = np.interp(FREQUENCIES, np.linspace(0, RATE / 2, 7), rng.normal(0, 4, 7))
    gain = 10 ** (decibels / 10)
    if rng.random() < 0.65:
        low, high = rng.uniform(150, 380), rng.uniform(3200, 3800)
        gain /= 1 + (low / (FREQUENCIES + 1)) ** rng.uniform(4, 12)
        gain /= 1 + (FREQUENCIES / high) ** rng.uniform(12, 70)
    return np.asarray(np.maximum(gain, 1e-5), np.float32)


def _in_a_room(samples: Floats, rng: np.random.Generator) -> Floats:
    length = int(rng.uniform(0.08, 0.5) * RATE)
    response = rng.standard_normal(length) * np.exp(-7 * np.arange(length) / length)
    response *= rng.uniform(0.15, 0.8) / np.linalg.norm(response)
    response[0] = 1
    return np.asarray(signal.fftconvolve(samples, response)[: len(samples)], np.float32)


def _companded(samples: Floats, rng: np.random.Generator) -> Floats:
    """Mu-law's rounding, on a line that may be very quiet or overdriven."""
    gain = 10 ** rng.uniform(-1.9, 0.25) / (np.abs(samples).max() + 1e-6)
    steps = np.round(127 * np.log1p(255 * np.minimum(np.abs(samples) * gain, 1)) / np.log(256))
    return np.asarray(np.sign(samples) * np.expm1(steps * np.log(256) / 127) / 255 / gain, "f4")


def _on_a_mobile(samples: Floats, rng: np.random.Generator) -> Floats:
    """The codec spends its bits on what the handset's high-pass filter leaves."""
    above = signal.butter(2, rng.uniform(80, 320), "highpass", fs=RATE)
    samples = np.asarray(signal.lfilter(*above, samples), np.float32)
    return through_gsm(samples * (10 ** rng.uniform(-1.2, 0) / (np.abs(samples).max() + 1e-6)))


def _masked(features: Floats, rng: np.random.Generator) -> Floats:
    for _ in range(rng.integers(2)):
        band = rng.integers(features.shape[1])
        features[:, band : band + rng.integers(1, 7)] = features.mean()
    for start in rng.integers(len(features), size=rng.poisson(len(features) / 500)):
        features[start : start + rng.integers(2, 6)] = features.mean(0)
    return features


class Augmenter:
    """Makes training examples, each one new."""

    def __init__(self, corpus: Corpus, noises: Sequence[Floats], seed: int) -> None:
        self._corpus, self._noises = corpus, noises
        self.rng = np.random.default_rng(seed)

    def example(self, frames: int) -> Example:
        """An example of so many 10 ms frames. One in fifty holds no speech."""
        rng = self.rng
        speech, tempo = self._speech(frames)
        length = len(speech.samples)
        samples = _in_a_room(speech.samples, rng) if rng.random() < 0.1 else speech.samples
        if rng.random() < 0.8 or not len(speech.states):
            decibels = rng.uniform(0, 12) if rng.random() < 0.55 else rng.uniform(12, 38)
            samples = samples + self._noise(length) * np.float32(10 ** (-decibels / 20))
        if rng.random() < 0.08 and len(speech.states):  # someone else talks, further off
            other = _in_a_room(self._talk(length), rng)
            samples = samples + other * np.float32(10 ** -rng.uniform(0.55, 1.1))
        if rng.random() < 0.12:
            samples = samples + self._bang(length)
        codec = rng.random()
        if codec < 0.4:
            samples = _on_a_mobile(samples, rng)
        elif codec < 0.7:
            samples = _companded(samples, rng)
        if rng.random() < 0.1:
            samples = lose_packets(samples, rng.uniform(0.01, 0.08), rng)
        power = power_spectrum(samples, tempo)[:frames]
        power = _other_voice(power, rng) if rng.random() < 0.5 else power
        features = _masked(encoder_input(power * _other_line(rng)), rng)
        centres = (np.arange(frames // STRIDE) + 0.25) * STRIDE * HOP * tempo
        return Example(features, speech.states, _states_at(speech, centres))

    def _speech(self, frames: int) -> tuple[Speech, float]:
        """Speech that fills the frames at its tempo, and leaves each state a frame."""
        rng = self.rng
        in_english = rng.random() < self._corpus.english_share
        while True:
            tempo = rng.uniform(0.82, 1.2) if rng.random() < 0.85 else rng.uniform(1.15, 1.55)
            tempo *= _CAREFUL if not in_english and rng.random() < _CAREFUL_SHARE else 1
            tempo *= ENGLISH_TEMPO if in_english and rng.random() < _SLOWED_SHARE else 1
            length = int(frames * tempo * HOP) + 2
            if rng.random() < 0.02:
                return silence(length), tempo
            speech = self._corpus.utterance(rng, length, in_english)
            is_english = (speech.states >= FIRST_PHONE).any()
            spoken = np.diff(speech.times).sum() / (tempo * STRIDE * HOP)
            if not is_english or len(speech.states) <= _DENSEST_PHONES * spoken:
                return speech, tempo

    def _talk(self, length: int) -> Floats:
        in_english = self.rng.random() < self._corpus.english_share
        return self._corpus.utterance(self.rng, length, in_english).samples

    def _noise(self, length: int) -> Floats:
        """A recorded background, babble, or coloured hiss with hum; its level is about 1."""
        rng, kind, level = self.rng, self.rng.random(), 1.0
        if kind < 0.72 and self._noises:
            source = self._noises[int(rng.integers(len(self._noises)))]
            speed = rng.choice([1, 1, -1]) * (rng.uniform(0.8, 1.25) if kind < 0.35 else 1)
            places = rng.integers(len(source)) + np.arange(length) * speed
            noise = source[places.astype(np.int64) % len(source)]
            if rng.random() < 0.3:  # much of a street's power lies below the telephone band
                noise = signal.lfilter([1, -rng.uniform(0.5, 1)], [1, -0.5], noise)
        elif kind < 0.83:
            level = 0.5  # babble as loud as the caller leaves nothing to learn from
            noise = np.sum([self._talk(length) for _ in range(5)], 0)
        else:
            noise = signal.lfilter([1], [1, -rng.uniform(-0.3, 0.98)], rng.standard_normal(length))
            hum = np.sin(np.arange(length) * (2 * np.pi * rng.uniform(50, 500) / RATE))
            noise += hum * noise.std() * rng.choice([0, 0, 1])
        noise = np.asarray(level * noise / (noise.std() + 1e-9), np.float32)
        if rng.random() < 0.25:  # the line is dead before and after the caller's sound
            noise[: rng.integers(length // 5)] = 0
            noise[length - rng.integers(length // 5) :] = 0
        return noise

    def _bang(self, length: int) -> Floats:
        """A click, a knock or a breath somewhere in the example."""
        rng = self.rng
        since = np.arange(length) - rng.integers(length)
        decay = np.exp(-np.abs(since) / 10 ** rng.uniform(1, 2.9)) * (since >= 0)
        ring, angle = rng.uniform(0.3, 0.95), rng.uniform(0.1, 2.5)
        poles = [1, -2 * ring * np.cos(angle), ring**2]
        burst = signal.lfilter([1], poles, rng.standard_normal(length) * decay)
        return np.asarray(burst * rng.uniform(0.3, 6) / (np.abs(burst).max() + 1e-9), np.float32)


def _states_at(speech: Speech, places: np.ndarray) -> Ints:
    states = np.column_stack([speech.states, np.full(len(speech.states), BLANK)])
    return np.append(BLANK, states)[np.searchsorted(speech.places.ravel(), places, "right")]
