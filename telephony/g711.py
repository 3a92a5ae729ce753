"""Line audio: G.711 mu-law at 8 kHz, in frames of 20 ms."""

import math

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float32]

RATE = 8000
FRAME = 160  # samples, and so bytes
FRAME_SECONDS = FRAME / RATE
SILENCE = b"\xff" * FRAME

_BIAS = 0x84
_CLIP = 32635


def _expansion() -> NDArray[np.int16]:
    code = ~np.arange(256) & 0xFF
    magnitude = ((((code & 0x0F) << 3) + _BIAS) << ((code >> 4) & 7)) - _BIAS
    return np.asarray(np.where(code & 0x80, -magnitude, magnitude), np.int16)


def _compression() -> NDArray[np.uint8]:
    linear = np.arange(65536, dtype=np.uint16).view(np.int16).astype(np.int32)
    biased = np.minimum(np.abs(linear), _CLIP) + _BIAS
    segment = np.frexp(biased)[1] - 8
    code = (segment << 4) | ((biased >> (segment + 3)) & 0x0F) | np.where(linear < 0, 0x80, 0)
    return np.asarray(~code & 0xFF, np.uint8)


_TO_PCM = _expansion()
_FROM_PCM = _compression()
LEVELS: Samples = (_TO_PCM / 32768).astype(np.float32)  # the value of each of the 256 codes


def encode(samples: NDArray[np.floating]) -> bytes:
    """Mu-law for samples between -1 and 1. Louder ones are clipped."""
    pcm = np.rint(np.clip(np.nan_to_num(samples), -1, 32767 / 32768) * 32768).astype(np.int16)
    return bytes(_FROM_PCM[pcm.view(np.uint16)])


def decode(audio: bytes | bytearray) -> Samples:
    """Samples between -1 and 1 for mu-law audio."""
    return LEVELS.take(np.frombuffer(audio, np.uint8))


def from_pcm16(pcm: bytes) -> bytes:
    """Mu-law for little-endian 16-bit samples."""
    return _FROM_PCM.take(np.frombuffer(pcm, "<u2", len(pcm) // 2)).tobytes()


def to_pcm16(audio: bytes) -> bytes:
    """Little-endian 16-bit samples for mu-law audio."""
    return _TO_PCM.take(np.frombuffer(audio, np.uint8)).astype("<i2", copy=False).tobytes()


def frames(audio: bytes) -> list[bytes]:
    """Cut audio into frames, the last one filled up with silence."""
    return [audio[at : at + FRAME].ljust(FRAME, b"\xff") for at in range(0, len(audio), FRAME)]


def ticks(seconds: float) -> int:
    """The number of frames that covers this time."""
    return math.ceil(seconds / FRAME_SECONDS - 1e-6)
