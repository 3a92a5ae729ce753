"""A simulated switchboard, whose extensions answer, are busy or ring out."""

import asyncio
from collections.abc import Mapping

from dialogue.events import Answered, Busy, NoAnswer
from phonetics.errors import InputError
from telephony.line import DialResult

# The seconds until each kind of line gives its result.
_OUTCOMES: dict[str, tuple[float, DialResult]] = {
    "free": (1.5, Answered()),
    "busy": (0.2, Busy()),
    "no_answer": (9.0, NoAnswer()),
    "refused": (0.2, NoAnswer(refused=True)),
}
STATES = tuple(_OUTCOMES)


class Switchboard:
    """Every extension is free until it is set otherwise."""

    def __init__(self, lines: Mapping[str, str] | None = None) -> None:
        self._lines: dict[str, str] = {}
        for extension, state in (lines or {}).items():
            self.set(extension, state)

    def set(self, extension: str, state: str) -> None:
        """Make an extension `free`, `busy`, give `no_answer`, or have the transfer `refused`."""
        if state not in STATES:
            raise InputError(f'line {extension}: "{state}" is no state; use {", ".join(STATES)}.')
        self._lines[extension] = state

    def state(self, extension: str) -> str:
        """One of `STATES`."""
        return self._lines.get(extension, "free")

    def outcome(self, extension: str) -> tuple[float, DialResult]:
        """For the virtual clock: how many seconds a dial takes, and how it ends."""
        return _OUTCOMES[self.state(extension)]

    async def dial(self, extension: str) -> DialResult:
        """Ring an extension in real time."""
        seconds, result = self.outcome(extension)
        await asyncio.sleep(seconds)
        return result
