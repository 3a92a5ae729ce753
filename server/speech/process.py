"""The server's end of one speech process."""

import logging
import os
import pickle
import queue
import socket
import subprocess
import sys
import threading
import time
from multiprocessing.connection import Connection
from typing import Any, NamedTuple

_log = logging.getLogger(__name__)

_LANES = 4  # requests under way, so that the next is there when one ends
_PATIENCE, _PATIENCE_TO_LOAD = 5.0, 300.0  # seconds


class Request(NamedTuple):
    """A method to run on `target`, which the process knows by `number`."""

    number: int
    target: object
    method: str
    arguments: tuple[Any, ...]


class SpeechProcess:
    """Any thread may use it. If it has failed, `ended` is the time of that."""

    def __init__(self) -> None:
        self.ended: float | None = None
        self.load = 0  # requests under way, near enough
        self._held: set[int] = set()
        self._sent: set[int] = set()
        self._errands: queue.SimpleQueue[Request | int | None] = queue.SimpleQueue()
        self._lanes: queue.SimpleQueue[Connection | None] = queue.SimpleQueue()
        self._keeper = threading.Thread(target=self._keep, name="speech", daemon=True)
        self._process: subprocess.Popen[bytes] | None = None
        self._keeper.start()

    def holds(self, request: Request) -> bool:
        """Whether it has its copy of the target. If not, one is sent meanwhile."""
        if request.number not in self._sent:
            self._sent.add(request.number)
            self._errands.put(request)
        return request.number in self._held and self.ended is None

    def run(self, request: Request) -> tuple[Any, float]:
        """The result and the seconds that it took there; None if there is no result."""
        self.load += 1
        lane = self._lanes.get()
        try:
            if lane:
                lane.send((request.number, request.method, request.arguments))
                if not lane.poll(_PATIENCE):
                    raise TimeoutError("it does not answer")
                result, seconds = lane.recv()
                return result, seconds
        except (EOFError, OSError) as error:
            self._fail(error)
            lane = None
        finally:
            self._lanes.put(lane)
            self.load -= 1
        return None, 0.0

    def forget(self, number: int) -> None:
        """Drop a copy. A finalizer may call this."""
        self._errands.put(number)

    def close(self) -> None:
        """End the process, and wait for that."""
        self._stop()
        self._keeper.join()

    def _stop(self) -> None:
        self.ended = self.ended or time.monotonic()
        self._errands.put(None)
        if self._process:
            self._process.kill()

    def _fail(self, error: Exception) -> None:
        if self.ended is None:
            _log.error("A speech process failed (%r); the server does its work meanwhile", error)
        self._stop()

    def _keep(self) -> None:
        try:
            with self._start() as copies:
                while self.ended is None and (errand := self._errands.get()) is not None:
                    self._run_errand(errand, copies)
                    del errand  # or its office would stay in memory until the next
        except Exception as error:
            self._fail(error)
        if self._process:
            self._process.kill()
            self._process.wait()

    def _start(self) -> socket.socket:
        ours, theirs = zip(*(socket.socketpair() for _ in range(1 + _LANES)), strict=True)
        numbers = [each.fileno() for each in theirs]
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "server.speech.worker", *map(str, numbers)],
                stdin=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
                pass_fds=numbers,
            )
        finally:
            for each in theirs:
                each.close()
        for each in ours[1:]:
            self._lanes.put(Connection(each.detach()))
        ours[0].settimeout(_PATIENCE_TO_LOAD)
        return ours[0]  # type: ignore[no-any-return]

    def _run_errand(self, errand: Request | int, copies: socket.socket) -> None:
        # Written piece by piece, a large office's copy lets the calls' ticks run in between.
        with copies.makefile("wb") as stream:
            pickle.dump((errand,) if isinstance(errand, int) else tuple(errand), stream, 5)
        if isinstance(errand, int):
            self._held.discard(errand)
            self._sent.discard(errand)
        elif copies.recv(1):
            self._held.add(errand.number)
        else:
            raise EOFError("it has ended")
