"""Reading and writing audio files."""

from pathlib import Path

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

from phonetics.errors import InputError

RATE = 8000
MAX_SECONDS = 600
_FORMATS = "save it as WAV, FLAC, Ogg/Opus or MP3"

Floats = NDArray[np.float32]


def read_audio(path: Path, rate: int = RATE) -> Floats:
    """The recording as mono samples between -1 and 1, at `rate`."""
    if not path.is_file():
        raise InputError(f"{path}: there is no such audio file; check the path.")
    if path.stat().st_size == 0:
        raise InputError(f"{path}: the file has no bytes at all; record it again and {_FORMATS}.")
    try:
        with path.open("rb") as stream, soundfile.SoundFile(stream) as sound:
            own_rate = sound.samplerate
            channels = _read_within_limits(sound, path)
    except (RuntimeError, TypeError) as error:
        raise InputError(f"{path}: this is not audio, or it is damaged; {_FORMATS}.") from error
    if not np.isfinite(channels).all():
        raise InputError(f"{path}: some samples are not numbers, so it is damaged; {_FORMATS}.")
    samples = _mono(channels)
    samples /= max(1.0, float(np.abs(samples).max(initial=0.0)))
    if own_rate != rate and len(samples):
        samples = soxr.resample(samples, own_rate, rate)
    return np.ascontiguousarray(samples, np.float32)


def _read_within_limits(sound: soundfile.SoundFile, path: Path) -> Floats:
    if not 4000 <= sound.samplerate <= 384000:
        raise InputError(f"{path}: {sound.samplerate} Hz is no usual rate; save it at 16000 Hz.")
    # A stream that was cut short states no true length, so count what is really there.
    blocks = [np.zeros((0, sound.channels), np.float32)]
    while len(block := sound.read(10 * sound.samplerate, "float32", always_2d=True)):
        blocks.append(block)
        if sum(map(len, blocks)) > MAX_SECONDS * sound.samplerate:
            raise InputError(f"{path}: it is longer than {MAX_SECONDS} s; cut it into parts.")
    return np.concatenate(blocks)


def _mono(channels: Floats) -> Floats:
    """The channels' mean, or the loudest one when they are wired so that they cancel."""
    mean: Floats = channels.mean(axis=1)
    loudest = channels[:, np.square(channels).sum(axis=0).argmax()]
    return mean if np.square(mean).sum() >= 0.1 * np.square(loudest).sum() else loudest.copy()


def write_wav(path: Path, samples: Floats, rate: int = RATE) -> None:
    """Write 16-bit PCM. `samples` is mono, or one column for each channel."""
    with path.open("wb") as stream:
        soundfile.write(stream, np.clip(samples, -1, 1), rate, "PCM_16", format="WAV")
