"""Admits calls from any line, runs each apart from the others, and drains them at the end."""

import asyncio
import logging
import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import copy_context
from dataclasses import replace
from datetime import UTC, datetime
from typing import ParamSpec, TypeVar

from office.store.outbox import MAIL, WEBHOOK
from server.capacity import CALLS_ON_A_CORE, Capacity
from server.delivery import Courier
from server.limits import Allowance, Limits, Refused
from server.live_call import LiveCall, Observed
from server.monitoring import CALL_ID, Metrics
from server.reloading import LiveOffice
from server.speech.pool import BUSY, SpeechPool
from telephony.driver import drive
from telephony.line import Line
from telephony.loop import CallLoop
from telephony.metronome import seconds_behind
from telephony.timing import Timing

_log = logging.getLogger(__name__)

_LOOK_EVERY = 0.1  # seconds

_P = ParamSpec("_P")
_T = TypeVar("_T")


class _Jobs(ThreadPoolExecutor):
    """What a job logs bears the id of the call that it works for. Its wait is reported."""

    def __init__(self, note_wait: Callable[[float], None]) -> None:
        # Spare threads let speech go on while some calls wait for the store.
        super().__init__((os.cpu_count() or 1) + 6, thread_name_prefix="call")
        self._note_wait = note_wait

    def submit(self, fn: Callable[_P, _T], /, *args: _P.args, **kwargs: _P.kwargs) -> Future[_T]:
        context, asked = copy_context(), time.monotonic()

        def job() -> _T:
            self._note_wait(time.monotonic() - asked)
            return context.run(fn, *args, **kwargs)

        return super().submit(job)


class Exchange:
    """`calls` are those under way, by id. Speech may use so many further `processes`."""

    def __init__(self, office: LiveOffice, limits: Limits, processes: int = 0) -> None:
        self.office = office
        self.limits = limits
        self.metrics = Metrics()
        self.calls: dict[str, LiveCall] = {}
        self.draining = False
        self.capacity = Capacity(CALLS_ON_A_CORE * (1 + processes)) if processes else Capacity()
        self._jobs = _Jobs(self.capacity.note_wait)
        self.speech = SpeechPool(processes, self.capacity.note_wait)
        self._new_calls = {
            "browser": Allowance(limits.browser_call_rate),
            "sip": Allowance(limits.sip_call_rate),
        }
        self._refusals_logged = Allowance(1, seconds=20)
        self.metrics.active.labels("browser")
        self.courier = Courier(lambda: ((edition := office.edition).office, edition.store))
        for channel in (MAIL, WEBHOOK):
            self._count_deliveries(channel)

    @contextmanager
    def admit(self, line: str, caller: str | None, number: str = "") -> Iterator[LiveCall]:
        """A place for one call, or `Refused`. A fault inside the block ends only that call."""
        try:
            self._check_room(line)
        except Refused as refusal:
            self.count_refusal(line, refusal)
            raise
        edition = self.office.edition
        known = caller if caller in edition.office.extensions else None
        call = LiveCall(edition, line, known, self.metrics, number)
        self.calls[call.id] = call
        if len(self.calls) >= BUSY:
            self.speech.wake()
        logged_as = CALL_ID.set(call.id)
        _log.info("started line=%s from=%s", line, known or "outside")
        try:
            with self.metrics.active.labels(line).track_inprogress():
                yield call
        except Exception:
            call.outcome = "failed"
            _log.exception("The call failed")
        finally:
            del self.calls[call.id]
            self.metrics.calls.labels(line, call.outcome).inc()
            seconds = (datetime.now(UTC) - call.started).total_seconds()
            _log.info("finished outcome=%s seconds=%.1f", call.outcome, seconds)
            CALL_ID.reset(logged_as)

    async def converse(self, call: LiveCall, line: Line, microphone: bool = True) -> None:
        """Let the operator take the call, until it is connected or ended."""
        timing = Timing(call=self.limits.with_operator)
        loop = CallLoop(
            self.speech.share(call.edition.service),
            call.session,
            started_at=datetime.now(UTC),
            caller=call.caller,
            number=call.number,
            jobs=self._jobs,
            timing=timing if microphone else replace(timing, silence=timing.typed_silence),
        )
        await drive(loop, Observed(line, call))
        if call.session.connected:
            call.outcome = "connected"
        elif call.session.handed_over:
            call.outcome = "handed_over"
        elif loop.seconds >= timing.call:
            call.outcome = "too_long"

    def count_refusal(self, line: str, refusal: Refused) -> None:
        """Count a call that was turned away. A flood of them does not flood the log."""
        self.metrics.refused.labels(line, refusal.reason).inc()
        if self._refusals_logged.take():
            _log.warning("refused line=%s reason=%s: %s", line, refusal.reason, refusal)

    async def watch_load(self) -> None:
        """For ever: see how late the event loop and the calls' ticks run."""
        while True:
            due = time.monotonic() + _LOOK_EVERY
            await asyncio.sleep(_LOOK_EVERY)
            lag = max(seconds_behind(), time.monotonic() - due)
            self.metrics.lag.observe(lag)
            self.capacity.look(lag, len(self.calls))

    async def drain(self) -> None:
        """Take no more calls, and wait for those under way."""
        self.draining = True
        while self.calls:
            await asyncio.sleep(0.1)

    def close(self) -> None:
        """Wait for the last records to be written."""
        self._jobs.shutdown()
        self.speech.close()
        self.office.edition.store.close()

    def _count_deliveries(self, channel: str) -> None:
        self.metrics.owed.labels(channel).set_function(lambda: self.courier.owed[channel])
        self.metrics.failing.labels(channel).set_function(lambda: self.courier.failing[channel])

    def _check_room(self, line: str) -> None:
        if self.draining:
            raise Refused("stopping", "The switchboard is shutting down.")
        if not self.office.edition.set_up:
            raise Refused("not_set_up", "The office has not been set up; open /console/.")
        if len(self.calls) >= self.limits.calls:
            raise Refused("full", f"All {self.limits.calls} lines are in use. Try again shortly.")
        if not self.capacity.takes_another(len(self.calls)):
            raise Refused("full", "This machine has all the calls it can carry. Try again shortly.")
        if not self._new_calls[line].take():
            raise Refused("rate", "Too many new calls a second. Try again shortly.")
