"""One line's incoming audio: each frame judged, and the last seconds kept."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from telephony import g711
from telephony.g711 import FRAME, SILENCE, Samples
from telephony.signal.activity import new_activity_state, speech_probability, trained_weights
from telephony.signal.dtmf import KEYS, is_sounding, key_pressed, new_key_state
from telephony.signal.echo import LONGEST_ECHO, EchoBound, cancel_echo, split_power
from telephony.signal.kernels import kernel
from telephony.signal.spectrum import BINS, WINDOW, power_spectra

_SPEECH_BEGINS, _SPEECH_GOES_ON = 0.5, 0.35  # probabilities
_OWN_SHARE = 0.2  # of a frame's power, that echo must leave unexplained
_DEAD_LEAD = 6 * FRAME
_FAINTEST_ECHO = 3e-5  # 45 dB down; a line that has just returned less needs no cleaning
_PATH_FRAMES = 75  # heard before an excerpt, to fit the echo path on


class Sound(NamedTuple):
    """One frame. `level` is in dBFS over the last 60 ms, with echo left out."""

    speech: bool
    level: float
    key: str


class Excerpt(NamedTuple):
    """Both sides of the line. What is wanted begins `lead` samples in."""

    heard: bytes
    played: bytes
    lead: int

    def samples(self) -> Samples:
        """What was heard, cleaned of echo."""
        heard, played = g711.decode(self.heard), g711.decode(self.played)
        # Recognition costs by the second, and a dead line before the sound tells it nothing.
        start = max(self.lead, self.lead + int((heard[self.lead :] != 0).argmax()) - _DEAD_LEAD)
        has_played = played[max(0, start - LONGEST_ECHO) :].any()
        sent, back = played[: max(0, self.lead - LONGEST_ECHO)], heard[: self.lead]
        may_echo = has_played and back @ back >= _FAINTEST_ECHO * (sent @ sent)
        return (cancel_echo(heard, played) if may_echo else heard)[start:]


@kernel
def _judge(
    frame: bytes,
    played: bytes,
    windows: NDArray[np.uint8],
    recent: NDArray[np.float64],
    echo_played: Samples,
    echo_smooth: Samples,
    echo_gains: Samples,
    activity: Samples,
    weights: Samples,
    keys: Samples,
) -> tuple[bool, float, int]:
    """All the work on one frame in one step, since a step costs more to enter than a part to run.

    `recent` has the caller's power in the last two frames, and whether the last was voiced.
    """
    for at in range(WINDOW - FRAME):
        windows[at], windows[WINDOW + at] = windows[FRAME + at], windows[WINDOW + FRAME + at]
    for at in range(FRAME):
        windows[WINDOW - FRAME + at], windows[2 * WINDOW - FRAME + at] = frame[at], played[at]
    spectra = np.empty((2, BINS), np.float32)
    power_spectra(windows, spectra)
    total, own = split_power(spectra, echo_played, echo_smooth, echo_gains)
    level = 10 * math.log10((own + recent[0] + recent[1]) / 3)
    threshold = _SPEECH_GOES_ON if recent[2] else _SPEECH_BEGINS
    voiced = speech_probability(spectra[0], activity, weights) > threshold
    recent[0], recent[1], recent[2] = recent[1], own, voiced
    key = key_pressed(windows, keys)
    return voiced and own > _OWN_SHARE * total and not is_sounding(keys), level, key


class Ear:
    """`frames` counts the frames heard, and is the clock of all that listens."""

    def __init__(self, seconds_kept: float) -> None:
        self.frames = 0
        self.echo = EchoBound()
        self._kept = (g711.ticks(seconds_kept) + _PATH_FRAMES) * FRAME
        self._heard = bytearray(2 * SILENCE)
        self._played = bytearray(2 * SILENCE)
        self._state = (
            np.full(2 * WINDOW, SILENCE[0], np.uint8),
            np.zeros(3),
            self.echo.played,
            self.echo.smooth,
            self.echo.gains,
            new_activity_state(),
            trained_weights(),
            new_key_state(),
        )

    def hear(self, frame: bytes, played: bytes) -> Sound:
        """Judge the next frame, given the one that was last sent the other way."""
        if not len(frame) == len(played) == FRAME:  # a kernel checks no bounds
            raise ValueError(f"a frame has {FRAME} bytes")
        self.frames += 1
        self._heard += frame
        self._played += played
        if len(self._heard) > self._kept:
            del self._heard[:FRAME], self._played[:FRAME]
        speech, level, key = _judge(frame, played, *self._state)
        return Sound(speech, level, KEYS[key] if key >= 0 else "")

    def since(self, frame: int) -> Excerpt:
        """The audio from this frame until now."""
        wanted = min((self.frames - frame) * FRAME, len(self._heard))
        taken = min(wanted + _PATH_FRAMES * FRAME, len(self._heard))
        return Excerpt(bytes(self._heard[-taken:]), bytes(self._played[-taken:]), taken - wanted)
