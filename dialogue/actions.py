"""What the call engine asks its driver to do, in the order given."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Say:
    """Speak the reply `key`. `readings` gives the syllables of the names in `text`."""

    text: str
    gloss: str = ""
    key: str = ""
    readings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    recording: Path | None = None


@dataclass(frozen=True, slots=True)
class Dial:
    """Ring an extension of the office, and report `Answered`, `Busy` or `NoAnswer`."""

    extension: str


@dataclass(frozen=True, slots=True)
class HangUp:
    """End the call."""


@dataclass(frozen=True, slots=True)
class SaveStatus:
    """Store these people's status, and report `Saved`. A `Session` carries this out itself.

    With neither `absence` nor `follow_me`, their statuses are cancelled.
    """

    people: tuple[str, ...]
    absence: str | None
    follow_me: str | None
    since: datetime | None
    until: datetime


Action = Say | Dial | HangUp | SaveStatus
