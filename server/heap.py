"""Keeps Python's memory management from stalling calls when an office is large.

With 100,000 staff an office is over a million objects. A full collection walks them all, and
freeing them is one step too: either holds the interpreter's lock for up to a second. So a large
office is put out of the collector's sight, and freed piece by piece once nothing refers to it. That
needs an office, and a call, to be free of reference cycles, which the tests see to.
"""

import gc
import queue
import sys
import threading
import time
import weakref
from collections.abc import Iterator
from functools import cache
from typing import Any

from office.collector import LARGE

_DEPTH = 3  # of the attributes in which tables are looked for


def set_aside(*roots: object) -> None:
    """Hide all that exists from the collector, and free the large tables under `roots` slowly."""
    gc.freeze()
    owners = {id(owner): owner for root in roots for owner in _owners(root, _DEPTH)}
    for owner in owners.values():
        if tables := [value for value in vars(owner).values() if _is_large(value)]:
            weakref.finalize(owner, _unwanted().put, tables).atexit = False


def _owners(root: object, depth: int) -> Iterator[object]:
    if isinstance(root, dict) and not _is_large(root):
        parts = root.values()
    elif hasattr(root, "__dict__") and hasattr(root, "__weakref__") and not callable(root):
        yield root
        parts = vars(root).values()
    else:
        return
    for part in list(parts) if depth else ():
        yield from _owners(part, depth - 1)


def _is_large(value: object) -> bool:
    return isinstance(value, list | dict | tuple) and len(value) > LARGE


@cache
def _unwanted() -> "queue.SimpleQueue[list[Any]]":
    """A finalizer may run in any thread and under any lock, so it only adds to this queue."""
    unwanted: queue.SimpleQueue[list[Any]] = queue.SimpleQueue()
    threading.Thread(target=_free_slowly, args=(unwanted,), name="heap", daemon=True).start()
    return unwanted


def _free_slowly(unwanted: "queue.SimpleQueue[list[Any]]") -> None:
    while True:
        tables = unwanted.get()
        time.sleep(0.02)  # for the owner to finish letting go
        while tables:
            table = tables.pop()
            if sys.getrefcount(table) > 2:  # something else still uses it
                table = None
                continue
            table = list(table) if isinstance(table, tuple) else table
            drop = table.popitem if isinstance(table, dict) else table.pop
            while table:
                drop()
