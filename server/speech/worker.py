"""A speech process: it holds copies of recognisers and voices, and runs their methods on request.

Its arguments are the descriptors of its sockets. The first brings the copies, and each of the
others one request at a time. It ends when the server closes the first, or dies.
"""

import gc
import os
import pickle
import signal
import socket
import sys
import threading
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

_held: dict[int, object] = {}
_turn = threading.Lock()  # one job at a time ends each sooner than all at once


def _answer(requests: Connection) -> None:
    with suppress(EOFError, OSError):
        while True:
            number, method, arguments = requests.recv()
            with _turn:
                began, result = time.monotonic(), None
                # The server does a failed job itself, and so has the fault in the call's own log.
                with suppress(Exception):
                    result = getattr(_held[number], method)(*arguments)
            requests.send((result, time.monotonic() - began))


def _hold(number: int, target: object, method: str, arguments: tuple[Any, ...]) -> None:
    """A first run loads the kernels and dictionaries, so that no caller waits for them."""
    getattr(target, method)(*arguments)
    _held[number] = target
    gc.freeze()
    gc.enable()


def main() -> None:
    # A signal to the whole group is the server's to act on: its calls may go on for a while.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    first, *others = map(int, sys.argv[1:])
    for descriptor in others:
        threading.Thread(target=_answer, args=(Connection(descriptor),), daemon=True).start()
    with socket.socket(fileno=first).makefile("rwb") as copies, suppress(EOFError, OSError):
        while copies.peek(1):
            gc.disable()
            number, *copy = pickle.load(copies)
            if copy:
                _hold(number, *copy)
                del copy
                copies.write(b".")
                copies.flush()
            else:
                _held.pop(number, None)
                gc.enable()
    os._exit(0)


if __name__ == "__main__":
    main()
