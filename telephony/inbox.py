"""The jitter buffer: audio arrives in any lengths at any times, and leaves as frames."""

from collections import deque
from collections.abc import Sequence

from telephony.g711 import FRAME, SILENCE, frames, ticks

_SLACK = 3  # frames; a backlog beyond this is worked off
_CATCH_UP = 4  # frames a tick
_LONGEST_STALL = ticks(0.2)
_MAX_FRAMES = ticks(30)


class Inbox:
    """A short stall leaves no hole in a word. A line that stops sending is a silent line."""

    def __init__(self) -> None:
        self._frames: deque[bytes] = deque()
        self._rest = b""  # less than a frame
        self._stalled = 0

    def put(self, audio: bytes) -> None:
        """Take audio from the line. What runs over 30 s ahead of the clock is dropped."""
        room = _MAX_FRAMES - len(self._frames)
        if len(audio) == FRAME and room and not self._rest:
            self._frames.append(audio)
            return
        audio = (self._rest + audio[: room * FRAME])[: room * FRAME]
        whole = len(audio) - len(audio) % FRAME
        self._frames += frames(audio[:whole])
        self._rest = audio[whole:]

    def take_all(self) -> list[bytes]:
        """The whole backlog, when no tick is to follow."""
        backlog = [*self._frames, *frames(self._rest)]
        self._frames, self._rest = deque(), b""
        return backlog

    def take(self, hurry: bool = False) -> Sequence[bytes]:
        """The frames for this tick: as a rule one. In a `hurry`, no slack is kept."""
        waiting = self._frames
        if not waiting:
            self._stalled += 1
            if self._stalled == _LONGEST_STALL:
                return [SILENCE] * _LONGEST_STALL
            return [SILENCE] if self._stalled > _LONGEST_STALL else []
        self._stalled = 0
        if len(waiting) < (2 if hurry else _SLACK + _CATCH_UP):
            return (waiting.popleft(),)
        return [waiting.popleft() for _ in range(min(len(waiting), _CATCH_UP))]
