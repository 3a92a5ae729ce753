"""What can happen on a call. Events go into the call engine; actions come out."""

from dataclasses import dataclass, field

from phonetics.vocabulary import Hypothesis


@dataclass(frozen=True, slots=True)
class Started:
    """The phone was picked up. `caller` is the calling extension, or None for an outside line.

    `number` is the caller's number as the line gave it, which nothing trusts; "" if withheld.
    """

    caller: str | None = None
    number: str = ""


@dataclass(frozen=True, slots=True)
class Heard:
    """The caller's turn, best hypothesis first. None at all means sound, but nothing usable.

    It is `resumed` if the caller had only paused when the operator began a transfer. It then holds
    the last turn's words too, and `rung` tells whether the desk has already been rung for those.
    """

    hypotheses: tuple[Hypothesis, ...]
    spoken: bool = True
    resumed: bool = False
    rung: bool = False

    @classmethod
    def typed(cls, text: str) -> "Heard":
        """A typed turn: its characters are certain."""
        return cls((Hypothesis(text, 1.0),), spoken=False)


@dataclass(frozen=True, slots=True)
class Keys:
    """A complete entry on the keypad. A closing `#` may be left on."""

    digits: str


@dataclass(frozen=True, slots=True)
class Silence:
    """The caller let a turn go by."""


@dataclass(frozen=True, slots=True)
class Answered:
    """The dialled extension picked up: the call is connected."""


@dataclass(frozen=True, slots=True)
class HandedOver:
    """The exchange took the caller in a blind transfer: nobody knows whether anyone answered."""


@dataclass(frozen=True, slots=True)
class Busy:
    """The dialled extension is engaged."""


@dataclass(frozen=True, slots=True)
class NoAnswer:
    """The dialled extension rang out, or the exchange `refused` the transfer."""

    refused: bool = False


@dataclass(frozen=True, slots=True)
class Interrupted:
    """The caller broke in when this fraction of the operator's last words had been played."""

    fraction: float


@dataclass(frozen=True, slots=True)
class HungUp:
    """The caller is gone."""


@dataclass(frozen=True, slots=True)
class Saved:
    """The store's answer to an action that saves something. A `Session` sends this itself."""

    ok: bool
    full: bool = False  # it failed because the inbox has no room


@dataclass(frozen=True, slots=True)
class Recorded:
    """The answer to `StartRecording`: a WAV file. With `hung_up`, the call ends here too."""

    audio: bytes = field(repr=False)
    seconds: float
    hung_up: bool = False


@dataclass(frozen=True, slots=True)
class Fetched:
    """The answer to `Fetch`: the service's JSON, or else the `error` that stood in its way."""

    data: object = None
    error: str = ""


Event = (
    Started
    | Heard
    | Keys
    | Silence
    | Answered
    | HandedOver
    | Busy
    | NoAnswer
    | Interrupted
    | HungUp
    | Saved
    | Recorded
    | Fetched
)
