"""Shares a busy server's recognition and speaking among processes, one for each further core.

Both give up the interpreter's lock hundreds of times, and each time wait for the calls' ticks to
give it back, so threads alone cannot fill two cores. The server keeps its own recogniser and voice,
and uses them while it is quiet, while a process loads, and when one fails.
"""

import itertools
import os
import sys
import threading
import time
import weakref
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from phonetics.vocabulary import Hypothesis
from server.speech.process import Request, SpeechProcess
from telephony.g711 import Samples
from telephony.prompts import Speaker, Voices
from telephony.service import Recognises, Service
from tts.cache import Cache

BUSY = 12  # calls at once, at which the processes start
_MOST_PROCESSES = 3  # more than these would outrun the ticks, which have one core
_RESTART_AFTER = 10.0  # seconds
_CACHE_BYTES = 4_000_000


def spare_cores() -> int:
    """How many processes are worth having. Windows cannot hand sockets to one."""
    if sys.platform == "win32":
        return 0
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(cores - 1, _MOST_PROCESSES)


class SpeechPool:
    """`note_wait` is told how long each job waited for a process. `jobs` counts their results."""

    def __init__(self, size: int, note_wait: Callable[[float], None]) -> None:
        self.jobs = 0
        self._size = size
        self._note_wait = note_wait
        self._processes: list[SpeechProcess] = []
        self._numbers = itertools.count()
        self._shared: weakref.WeakKeyDictionary[Service, Service] = weakref.WeakKeyDictionary()
        self._lock = threading.Lock()

    def wake(self) -> None:
        """Start the processes that are not running."""
        long_ago = time.monotonic() - _RESTART_AFTER
        kept = [each for each in self._processes if each.ended is None or each.ended > long_ago]
        self._processes = kept + [SpeechProcess() for _ in range(self._size - len(kept))]

    def share(self, service: Service) -> Service:
        """The same service, with its heavy work done here."""
        if not (self._size and service.recogniser and service.voice):
            return service
        if service not in self._shared:
            recogniser = _Recogniser(self, service.recogniser)
            self._shared[service] = Service(service.operator, recogniser, self._of(service.voice))
        return self._shared[service]

    def close(self) -> None:
        """End the processes."""
        processes, self._processes, self._size = self._processes, [], 0
        for each in processes:
            each.close()

    def number(self, owner: object) -> int:
        """A number for a copy that the processes keep as long as `owner` lives."""
        number = next(self._numbers)
        weakref.finalize(owner, self._forget, number).atexit = False
        return number

    def run(self, request: Request) -> Any:
        """From the process that has least to do, or None if none could give it."""
        with self._lock:
            ready = [each for each in self._processes if each.holds(request)]
        if not ready:
            return None
        asked = time.monotonic()
        result, seconds = min(ready, key=lambda each: each.load).run(request)
        self._note_wait(time.monotonic() - asked - seconds)
        self.jobs += result is not None
        return result

    def _forget(self, number: int) -> None:
        for each in self._processes:
            each.forget(number)

    def _of(self, voice: Speaker) -> Speaker:
        """The English voice stays: it is one long step outside the lock, on any core."""
        from tts.voice import Voice

        if isinstance(voice, Voices):
            return Voices({name: self._of(own) for name, own in voice.by_language.items()})
        return _Voice(self, voice) if isinstance(voice, Voice) else voice


class _Recogniser:
    def __init__(self, pool: SpeechPool, own: Recognises) -> None:
        self._pool, self._own, self._number = pool, own, pool.number(self)

    def recognise(
        self, samples: Samples, /, expects: frozenset[str], *language: str
    ) -> tuple[Hypothesis, ...]:
        request = Request(self._number, self._own, "recognise", (samples, expects, *language))
        heard: tuple[Hypothesis, ...] | None = self._pool.run(request)
        return self._own.recognise(samples, expects, *language) if heard is None else heard


class _Voice:
    def __init__(self, pool: SpeechPool, own: Speaker) -> None:
        self._pool, self._own, self._number = pool, own, pool.number(self)
        self._cache = Cache(_CACHE_BYTES)

    def stream(
        self, text: str, *, rate: int, readings: Mapping[str, tuple[str, ...]] | None
    ) -> Iterator[Samples]:
        used = {name: said for name, said in (readings or {}).items() if name in text}
        key = (text, rate, frozenset(used.items()))
        request = Request(self._number, self._own, "speak", (text, rate, used))
        if made := self._cache.get(key):
            yield from made
        elif (samples := self._pool.run(request)) is not None:
            self._cache.put(key, (samples,))
            yield samples
        else:
            yield from self._own.stream(text, rate=rate, readings=used)
