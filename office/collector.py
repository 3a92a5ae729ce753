"""Pausing Python's collector while an office loads."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

LARGE = 10_000  # staff, or items of any table


@contextmanager
def collector_paused(collect: bool = False) -> Iterator[None]:
    """A long table makes many objects and no garbage, and looking for some doubles the time.

    With `collect`, one collection follows, in place of a long one in some later turn. A server has
    calls under way, so it pauses the collector beforehand and gets none.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
    if was_on and collect:
        gc.collect()
