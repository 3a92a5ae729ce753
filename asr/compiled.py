"""Compiling the search kernels."""

import sys
from collections.abc import Callable
from typing import ParamSpec, TypeVar, cast

import numba
from numba.core import event

_P = ParamSpec("_P")
_R = TypeVar("_R")


class _FirstUse(event.Listener):  # type: ignore[misc]
    """Tells someone at a terminal why nothing happens. A kernel from the disk raises no event."""

    has_told = False

    def on_start(self, compiling: event.Event) -> None:
        is_ours = compiling.data["dispatcher"].py_func.__module__.startswith("asr.search")
        if is_ours and not self.has_told and sys.stderr and sys.stderr.isatty():
            self.has_told = True
            print("Compiling the search (under a minute, once).", file=sys.stderr)

    def on_end(self, compiling: event.Event) -> None:
        """Nothing more needs saying."""


event.register("numba:compile", _FIRST_USE := _FirstUse())


def compiled(kernel: Callable[_P, _R]) -> Callable[_P, _R]:
    """Compile on first use and keep the result on disk. The kernel lets other threads run."""
    try:
        return cast("Callable[_P, _R]", numba.njit(kernel, cache=True, nogil=True))
    except RuntimeError:  # a service account may have no folder to write the cache in
        return cast("Callable[_P, _R]", numba.njit(kernel, nogil=True))


def inlined(kernel: Callable[_P, _R]) -> Callable[_P, _R]:
    """For a part of a kernel that runs so often that calling it would cost more than its work."""
    return cast("Callable[_P, _R]", numba.njit(kernel, inline="always"))
