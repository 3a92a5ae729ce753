"""Compiling the search kernels."""

from collections.abc import Callable
from typing import ParamSpec, TypeVar, cast

import numba

_P = ParamSpec("_P")
_R = TypeVar("_R")


def compiled(kernel: Callable[_P, _R]) -> Callable[_P, _R]:
    """Compile on first use and keep the result on disk. The kernel lets other threads run."""
    try:
        return cast("Callable[_P, _R]", numba.njit(kernel, cache=True, nogil=True))
    except RuntimeError:  # a service account may have no folder to write the cache in
        return cast("Callable[_P, _R]", numba.njit(kernel, nogil=True))


def inlined(kernel: Callable[_P, _R]) -> Callable[_P, _R]:
    """For a part of a kernel that runs so often that calling it would cost more than its work."""
    return cast("Callable[_P, _R]", numba.njit(kernel, inline="always"))
