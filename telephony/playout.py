"""Plays one reply frame by frame. It can be paused, and resumed or abandoned."""

from collections.abc import Sequence

from telephony.g711 import FRAME, RATE, SILENCE, ticks
from telephony.prompts import Prompt

_TAIL = ticks(0.2)  # lets the far end's buffers drain before a transfer or a hang-up
_REWIND = RATE // 2  # bytes played again after a false interruption


class Playout:
    """`then` is true when something follows the reply that would cut its last word off.

    It is `speaking` while words remain, and `done` once the last has reached the caller.
    """

    def __init__(self, prompts: Sequence[Prompt] = (), then: bool = False) -> None:
        self.paused = False
        self.speaking, self.done = bool(prompts), not prompts
        self.false_stops = 0
        self._prompts = prompts
        self._index = 0
        self._position = 0
        self._tail = _TAIL if then and prompts else 0

    @property
    def at_last_prompt(self) -> bool:
        """Whether all that comes before the last prompt has been played."""
        return self._index >= len(self._prompts) - 1

    @property
    def remaining(self) -> int:
        """The frames of speech still to play."""
        return (sum(p.length for p in self._prompts[self._index :]) - self._position) // FRAME

    @property
    def fraction(self) -> float:
        """How much of the reply has been played."""
        played = sum(prompt.length for prompt in self._prompts[: self._index]) + self._position
        return min(1.0, played / max(1, sum(prompt.length for prompt in self._prompts)))

    def next_frame(self) -> bytes | None:
        """The next frame of speech; None when paused, finished or waiting for the voice."""
        if self.paused or self.done:
            return None
        while self.speaking:
            prompt = self._prompts[self._index]
            finished = prompt.finished  # read first: the job sets it after the last audio
            frame = prompt.audio[self._position : self._position + FRAME]
            if len(frame) == FRAME or (finished and frame):
                self._position += FRAME
                return frame.ljust(FRAME, SILENCE[:1])
            if not finished:
                return None
            self._index, self._position = self._index + 1, 0
            self.speaking = self._index < len(self._prompts)
        self._tail = max(0, self._tail - 1)
        self.done = not self._tail
        return None

    def resume(self) -> None:
        """Go on from a little earlier, since the interruption came to nothing."""
        self.paused = False
        self.false_stops += 1
        self._position = max(0, self._position - _REWIND)

    def abandon(self) -> None:
        """Spare the voice the rest."""
        for prompt in self._prompts:
            prompt.abandoned = True
