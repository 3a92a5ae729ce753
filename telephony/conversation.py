"""The loop's way to the dialogue. A session may wait on its store, so it is only used in jobs."""

import threading
from collections import deque
from concurrent.futures import Executor, Future
from contextlib import suppress
from datetime import datetime

from dialogue.actions import Say
from dialogue.events import Event, Recorded
from dialogue.session import Session
from telephony.endpointing import Reading
from telephony.g711 import Samples
from telephony.line import Handled
from telephony.prompts import Prompt, render
from telephony.service import Service

MAX_WAITING = 16  # events

Answer = tuple[Handled, list[Prompt]]


class Conversation:
    """Hands events to one session, one at a time. It is `busy` until all are answered."""

    def __init__(self, session: Session, service: Service, jobs: Executor) -> None:
        self.busy = False
        self._session = session
        self._service = service
        self._jobs = jobs
        self._lock = threading.Lock()
        self._waiting: deque[tuple[Event, datetime]] = deque()
        self._job: Future[Answer] | None = None
        self._handling: tuple[Event, datetime]

    @property
    def flooded(self) -> bool:
        """Whether turns come faster than they are answered."""
        return len(self._waiting) >= MAX_WAITING

    def send(self, event: Event, now: datetime) -> None:
        """Queue an event. Its answer comes from `poll`."""
        self._waiting.append((event, now))
        self.busy = True

    def poll(self) -> Answer | None:
        """The next answer, if it is ready. A fault in the dialogue is raised here."""
        if self._job is None and self._waiting:
            self._handling = self._waiting.popleft()
            self._job = self._jobs.submit(self._answer, *self._handling)
        if self._job is None or not self._job.done():
            return None
        job, self._job, self.busy = self._job, None, bool(self._waiting)
        return job.result()

    def break_off(self, last: Event, now: datetime) -> Future[Handled]:
        """Drop all that is waiting but a recording, and handle one last event."""
        waiting, self._waiting = self._waiting, deque()
        under_way, self._job, self.busy = self._job, None, False

        def finish() -> Handled:
            if under_way and under_way.cancel():
                waiting.appendleft(self._handling)
            elif under_way:
                under_way.exception()
            for event, at in waiting:
                if isinstance(event, Recorded):
                    self._handle(event, at)
            return self._handle(last, now)

        return self._jobs.submit(finish)

    def read(self, samples: Samples) -> Reading:
        """Recognise speech in the dialogue's context. Runs in a job."""
        session = self._session
        with self._lock:
            expects, language = session.expects, session.language
        hypotheses = self._service.recognise(samples, expects, language)
        if not hypotheses:
            return Reading()
        with self._lock:
            complete = session.is_complete(hypotheses)
            return Reading(hypotheses, complete, not complete and session.is_fragment(hypotheses))

    def _answer(self, event: Event, now: datetime) -> Answer:
        """The voice starts at once, so that the tick which takes the answer has its first word."""
        handled, prompts = self._handle(event, now), []
        if voice := self._service.voice:
            prompts = [Prompt(action) for action in handled.actions if isinstance(action, Say)]
            if prompts:
                with suppress(RuntimeError):  # the pool is closing, and the call has been cut off
                    self._jobs.submit(render, prompts, voice)
        return handled, prompts

    def _handle(self, event: Event, now: datetime) -> Handled:
        with self._lock:
            actions = tuple(self._session.handle(event, now))
            return Handled(event, actions, self._session.last_turn if actions else None)
