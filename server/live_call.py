"""A call under way, as the page, the log and the metrics see it."""

import logging
from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from dialogue.actions import Say
from dialogue.caller_number import shown_number
from dialogue.events import (
    Answered,
    Busy,
    Event,
    HandedOver,
    Heard,
    Keys,
    NoAnswer,
    Recorded,
    Silence,
    Started,
)
from dialogue.session import Session
from dialogue.turn import Turn
from server.monitoring import Metrics
from server.reloading import Edition
from telephony.line import (
    Handled,
    Line,
    Notice,
    ReplyStarted,
    Ring,
    StopRinging,
)

Json = dict[str, Any]

_log = logging.getLogger(__name__)

_DIAL_RESULTS = {
    Answered: "answered",
    Busy: "busy",
    NoAnswer: "no_answer",
    HandedOver: "handed_over",
}
_MAX_TRANSCRIPT = 200  # entries


class LiveCall:
    """`line` is "browser" or "sip". `caller` is an extension of the office, or None.

    `number` is the caller's, as the line gave it. `transcript` is for watchers, and so leaves out
    the words of a message.
    """

    def __init__(
        self, edition: Edition, line: str, caller: str | None, metrics: Metrics, number: str = ""
    ) -> None:
        self.edition = edition
        self.line = line
        self.caller = caller
        self.number = shown_number(number)
        self.session = Session(edition.service.operator, edition.store)
        self.id = self.session.id
        self.started = datetime.now(UTC)
        self.ringing: str | None = None
        self.outcome = "ended"
        self.transcript: list[Json] = []
        self.on_entry: Callable[[Json], None] = lambda entry: None
        self._metrics = metrics
        self._asked: str | None = None

    def note(self, notice: Notice) -> None:
        """Take in what the loop reports."""
        match notice:
            case ReplyStarted(delay):
                self._metrics.reply_delay.observe(delay)
            case Ring(extension):
                self.ringing = extension
                _log.info("ringing %s", extension)
                self._add({"type": "ringing", "extension": extension})
            case StopRinging():
                self.ringing = None
            case Handled(event, actions, turn):
                if result := _DIAL_RESULTS.get(type(event)):
                    self._dial_ended("refused" if getattr(event, "refused", False) else result)
                if turn:
                    self._turn(event, turn, [say for say in actions if isinstance(say, Say)])

    def _dial_ended(self, result: str) -> None:
        self.ringing = None
        self._metrics.dials.labels(result).inc()
        _log.info("dial result=%s", result)
        self._add({"type": "dialled", "result": result})

    def _turn(self, event: Event, turn: Turn, says: list[Say]) -> None:
        if kind := _kind(event):
            self._metrics.turns.labels(turn.problem or "understood").inc()
            facts = (kind, turn.act, turn.confidence, len(turn.matches), turn.offered or "-")
            _log.info("turn kind=%s act=%s confidence=%.2f matches=%d offered=%s", *facts)
            understood = {"act": turn.act, "about": turn.about, "confidence": turn.confidence}
            self._add(
                {"type": "caller", "kind": kind, "heard": turn.heard, "trouble": turn.problem}
                | understood
            )
        self._asked = turn.asks
        if says or isinstance(event, Started):
            self._add(
                {
                    "type": "operator",
                    "says": [{"key": s.key, "text": s.text, "gloss": s.gloss} for s in says],
                    "offered": turn.offered,
                    "rules": [[rule.script, rule.index] for rule in turn.rules],
                }
            )

    def _add(self, entry: Json) -> None:
        is_message = entry["type"] == "caller" and self._asked == "message"
        watched = entry | {"heard": ""} if is_message else entry
        # A new list, so that a watcher can tell by identity that something was added.
        self.transcript = [*self.transcript[1 - _MAX_TRANSCRIPT :], watched]
        self.on_entry(entry)


class Observed:
    """A line whose notices also go to its `LiveCall`."""

    def __init__(self, line: Line, call: LiveCall) -> None:
        self._line = line
        self._call = call
        self.read, self.write, self.dial = line.read, line.write, line.dial

    def notify(self, notice: Notice) -> None:
        self._line.notify(notice)
        self._call.note(notice)


def _kind(event: Event) -> str | None:
    """How the caller took a turn, in the words of the call log."""
    match event:
        case Heard(spoken=spoken):
            return "audio" if spoken else "say"
        case Keys():
            return "keys"
        case Silence():
            return "silence"
        case Recorded():
            return "recording"
    return None
