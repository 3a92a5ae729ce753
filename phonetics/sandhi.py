"""Tones as they are said."""

from collections.abc import Sequence


def apply_sandhi(syllables: Sequence[str], text: str = "") -> tuple[str, ...]:
    """A third tone before another becomes a second tone."""
    said = list(syllables)
    for i in range(len(said) - 1):
        if said[i][-1] == "3" and said[i + 1][-1] == "3":
            said[i] = said[i][:-1] + "2"
    return tuple(said)
