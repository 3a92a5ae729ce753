"""What one server accepts."""

import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Limits:
    """Times are in seconds, rates per second."""

    calls: int = 120  # at once, on all lines together
    sip_call_rate: float = 30
    browser_call_rate: float = 100
    with_operator: float = 600
    between_tabs: float = 3600
    tabs: int = 200  # sockets that watch the switchboard or stand for an extension

    # For each socket
    message_bytes: int = 16_384
    typed_characters: int = 500
    commands: float = 20
    audio_messages: float = 200
    audio_bytes: float = 16_000  # twice the pace of speech
    unsent_messages: int = 250  # 5 s of audio


class Refused(Exception):
    """A limit was passed. `reason` is for programs and metrics, the message for people."""

    def __init__(self, reason: str, message: str) -> None:
        super().__init__(message)
        self.reason = reason


class Allowance:
    """A token bucket: `rate` a second, of which `seconds`' worth can be saved up."""

    def __init__(
        self, rate: float, seconds: float = 1, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._rate = rate
        self._most = self._left = rate * seconds
        self._clock = clock
        self._filled_at = clock()

    def take(self, amount: float = 1) -> bool:
        """Spend this much, if there is enough."""
        now = self._clock()
        left = self._left + (now - self._filled_at) * self._rate
        self._left, self._filled_at = left if left < self._most else self._most, now
        if amount > self._left:
            return False
        self._left -= amount
        return True
