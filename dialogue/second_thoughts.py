"""Which of the caller's words, while a phone rings, take the transfer back."""

from collections.abc import Callable

from dialogue import thresholds
from dialogue.context import NO_PROGRESS, TRANSFERS, Reading

_GIVES_UP = ("no", "goodbye", "call_later", "wrong_number")
_MOST_NAMESAKES = 9


def changes_mind(reading: Reading, ringing: str, extension_of: Callable[[int], str]) -> bool:
    """Whether the caller clearly gives up, asks for someone else, or would leave a message."""
    found = reading.match
    is_request = reading.act in TRANSFERS and found.sure and bool(found.entries)
    is_same = ringing in map(extension_of, found.entries[:_MOST_NAMESAKES])
    is_other = is_request and (not is_same or reading.concept.has("message_wanted"))
    return (reading.act in _GIVES_UP or is_other) and reading.confidence >= thresholds.GIVE_UP


def corrects_request(reading: Reading, ringing: str, extension_of: Callable[[int], str]) -> bool:
    """Whether the whole sentence means something else than its beginning did.

    "Ann Lee" asked for her, but "Ann Lee here, I'm out today" does not.
    """
    if reading.act in (*NO_PROGRESS, "yes", "thanks") or reading.confidence < thresholds.RESUMED:
        return False
    likeliest = reading.match.entries[: 1 if reading.match.ranked else _MOST_NAMESAKES]
    is_other = bool(likeliest) and ringing not in map(extension_of, likeliest)
    return is_other or reading.act not in TRANSFERS
