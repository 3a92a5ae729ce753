"""One timer for all the calls of an event loop, which costs far less than one for each."""

import asyncio
from collections.abc import Callable
from contextvars import Context, copy_context

from telephony.g711 import FRAME_SECONDS

_MAX_LAG = 0.5  # seconds; after a longer stall the clock is reset rather than raced after
_MOST_AT_ONCE = 3  # beats

_beating: dict[asyncio.AbstractEventLoop, "Metronome"] = {}


class Metronome:
    """Calls each step every 20 ms, in the context that added it. A step must not raise."""

    def __init__(self, events: asyncio.AbstractEventLoop) -> None:
        self._events = events
        self._steps: dict[Callable[[], None], Context] = {}
        self._due = events.time()
        self._timer = events.call_soon(self._beat)

    def add(self, step: Callable[[], None]) -> None:
        """Begin with the next beat."""
        self._steps[step] = copy_context()

    def remove(self, step: Callable[[], None]) -> None:
        """The last one to leave stops the metronome."""
        del self._steps[step]
        if not self._steps:
            self._timer.cancel()
            del _beating[self._events]

    @property
    def behind(self) -> float:
        """The seconds by which the next beat is overdue."""
        return max(0.0, self._events.time() - self._due)

    def _beat(self) -> None:
        # Beats that are overdue are taken call by call, which costs less than beat by beat.
        beats = min(1 + int(self.behind / FRAME_SECONDS), _MOST_AT_ONCE)
        for step, context in list(self._steps.items()):
            for _ in range(beats):
                context.run(step)
        self._due += beats * FRAME_SECONDS
        if (now := self._events.time()) - self._due > _MAX_LAG:
            self._due = now
        self._timer = self._events.call_at(self._due, self._beat)


def metronome() -> Metronome:
    """The running event loop's, to which a step must be added at once."""
    events = asyncio.get_running_loop()
    if events not in _beating:
        _beating[events] = Metronome(events)
    return _beating[events]


def seconds_behind() -> float:
    """How late the calls of the running event loop are."""
    beating = _beating.get(asyncio.get_running_loop())
    return beating.behind if beating else 0.0
