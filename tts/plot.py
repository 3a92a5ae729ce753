"""A picture of what the voice says: the waveform, the pitch, and each word's template."""

import itertools
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from phonetics.errors import InputError
from tts.rendering import Rendering
from tts.vocoder import FRAME, Floats

MAX_SECONDS = 60


def plot(path: Path, renderings: Sequence[Rendering], samples: Floats, rate: int) -> None:
    """Draw `samples`, which are the `renderings` with their pauses. Labels are in pinyin."""
    seconds = len(samples) / rate
    if seconds > MAX_SECONDS:
        raise InputError(f"--plot draws at most {MAX_SECONDS} s of speech; shorten the text.")
    try:
        from matplotlib.figure import Figure
    except ImportError as error:
        raise InputError("--plot needs matplotlib; install it where Zongji is.") from error
    figure = Figure(figsize=(max(7, 3.2 * seconds), 5), layout="constrained")
    wave, pitch = figure.subplots(2, sharex=True, height_ratios=(1, 2))
    wave.plot(np.arange(len(samples)) / rate, samples, linewidth=0.4)
    wave.set(ylabel="waveform", xlim=(0, seconds))
    start = 0.0
    for rendering in renderings:
        _draw_phrase(wave, pitch, rendering, start)
        start += len(rendering.pitch) * FRAME + rendering.phrase.pause
    pitch.set(ylabel="pitch (Hz)", xlabel="seconds; over each word, its template's place and tones")
    pitch.margins(y=0.3)
    figure.savefig(path, dpi=100)


def _draw_phrase(wave: Any, pitch: Any, rendering: Rendering, start: float) -> None:
    track = np.where(rendering.pitch > 0, rendering.pitch, np.nan)
    pitch.plot(start + np.arange(len(track)) * FRAME, track, "C3")
    times = iter(start + rendering.times)
    for word, template in zip(rendering.phrase.words, rendering.templates, strict=True):
        own = np.array(list(itertools.islice(times, len(word.syllables))))
        pitch.axvspan(own[0, 0], own[-1, 2], facecolor="0.95", edgecolor="0.7")
        label = str(template).replace("+", "\n") + "\n" + word.part
        _label(pitch, own[:, ::2].mean(), 0.98, label, "top")
        for syllable, (begin, _, end) in zip(word.syllables, own, strict=True):
            _label(wave, (begin + end) / 2, 1.02, syllable, "bottom")


def _label(axes: Any, seconds: float, height: float, text: str, side: str) -> None:
    place = axes.get_xaxis_transform()
    axes.text(seconds, height, text, transform=place, ha="center", va=side, fontsize=8)
