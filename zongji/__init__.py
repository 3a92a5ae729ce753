"""Zongji, a telephone operator that people talk to. docs/api.md lists the public names."""

from typing import TYPE_CHECKING

from phonetics.errors import InputError

if TYPE_CHECKING:
    from zongji.api import Hypothesis, TypedCall, Zongji

__all__ = ["Hypothesis", "InputError", "TypedCall", "Zongji"]


def __getattr__(name: str) -> object:
    """Load the API on first use, so that the command line starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'zongji' has no attribute {name!r}")
    from zongji import api

    return getattr(api, name)
