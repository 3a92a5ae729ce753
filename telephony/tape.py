"""Both sides of a call's audio. It is kept only for an office that sets `keep_audio`."""

import numpy as np

from telephony import g711
from telephony.g711 import SILENCE, Samples


class Tape:
    """The caller's and the operator's frames, side by side."""

    def __init__(self) -> None:
        self._caller = bytearray()
        self._operator = bytearray()

    def add(self, heard: bytes, played: bytes) -> None:
        """Add one frame of each."""
        self._caller += heard
        self._operator += played

    def channels(self) -> Samples:
        """Two columns: the caller, then the operator."""
        sides = (self._caller or SILENCE, self._operator or SILENCE)
        return np.stack([g711.decode(side) for side in sides], axis=1)
