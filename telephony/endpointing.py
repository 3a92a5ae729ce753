"""Decides when a turn is over, from the pause and from what has been recognised so far."""

import logging
import os
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from dataclasses import dataclass, replace

from phonetics.vocabulary import Hypothesis
from telephony.g711 import Samples, ticks
from telephony.signal.ear import Ear, Excerpt
from telephony.timing import Timing
from telephony.utterances import Utterance

_log = logging.getLogger(__name__)

# More recognitions at once would end no sooner, and would crowd out the ticks of every call.
_CORES = threading.Semaphore((os.cpu_count() or 1) + 1)

_FIRST_PAUSE = ticks(0.16)  # recognition starts here, and is done when the turn could end
_LATE_PAUSE = ticks(0.36)  # the same for long talk, which costs more to recognise again
_SECOND_PAUSE = ticks(0.42)  # an unsure reading is made again, in case noise hid a last syllable
_BLIP = ticks(0.08)  # less speech is no syllable
_BRIEF = ticks(0.4)  # less speech that means nothing is a cough, a breath or a bang
_LONG = ticks(4.0)
_STRAY_SYLLABLES = 4  # more than an unknown name has
_SURE, _CERTAIN = 0.5, 0.9  # probabilities
_FAINT_CREDIT = 0.85  # below what rings a phone unasked


@dataclass(frozen=True, slots=True)
class Reading:
    """What an utterance says so far, and whether the dialogue finds it whole or unfinished."""

    hypotheses: tuple[Hypothesis, ...] = ()
    complete: bool = False
    fragment: bool = False

    @property
    def other_talk(self) -> bool:
        """Whether so much of it lies outside the vocabulary that its end cannot be judged."""
        return not self.hypotheses or self.hypotheses[0].text.count("[") >= _STRAY_SYLLABLES

    @property
    def sure(self) -> bool:
        """Whether it is a whole request or answer, and likely to be what was said."""
        return self.complete and not self.other_talk and self.hypotheses[0].probability >= _SURE


class Endpointer:
    """Recognises at each pause. A reading stands until more speech comes."""

    def __init__(
        self, ear: Ear, read: Callable[[Samples], Reading], jobs: Executor, timing: Timing
    ) -> None:
        self._ear = ear
        self._read = read
        self._jobs = jobs
        self._timing = timing
        self._job: Future[Reading] | None = None
        self._job_covers = (0, 0)
        self._may_look_again = False
        self._rambling: int | None = None  # the start of an utterance that was read as other talk

    def is_overlong(self, utterance: Utterance) -> bool:
        """Whether the utterance has run to the limit."""
        return self._ear.frames - utterance.start >= ticks(self._timing.utterance)

    def final_reading(self, utterance: Utterance) -> Reading | None:
        """The utterance's reading once it is over; None while it may go on."""
        pause = self._ear.frames - utterance.last
        overlong = self.is_overlong(utterance)
        if not overlong and pause < self._pause_to_read(utterance):
            return None
        if utterance.speech < _BLIP or (utterance.background and utterance.over_prompt):
            return Reading()
        # Past the limit, further speech no longer makes a reading stale.
        covers = (utterance.start, -1 if overlong else utterance.last)
        if self._job is None or covers != self._job_covers:
            self._job, self._job_covers = self._submit(utterance), covers
            self._may_look_again = not overlong and pause < _LATE_PAUSE
        if not self._job.done():
            return None
        reading = self._job.result()
        self._rambling = utterance.start if reading.hypotheses and reading.other_talk else None
        if self._may_look_again and pause >= _SECOND_PAUSE and not reading.sure:
            self._job, self._may_look_again = self._submit(utterance), False
            return None
        return reading if overlong or pause >= ticks(self._patience(utterance, reading)) else None

    def cancel(self) -> None:
        """Give up the recognition under way."""
        if self._job:
            self._job.cancel()
        self._job = None

    def _pause_to_read(self, utterance: Utterance) -> int:
        """The pause at which recognition starts: late, if the turn cannot end early anyway."""
        if self._rambling == utterance.start and self._job_covers[1] != utterance.last:
            return max(_LATE_PAUSE, ticks(self._timing.after_other_talk) - _FIRST_PAUSE)
        return _LATE_PAUSE if _is_costly(utterance) else _FIRST_PAUSE

    def _submit(self, utterance: Utterance) -> Future[Reading]:
        self.cancel()
        return self._jobs.submit(self._recognise, self._ear.since(utterance.start))

    def _patience(self, utterance: Utterance, reading: Reading) -> float:
        timing = self._timing
        certain = reading.sure and reading.hypotheses[0].probability >= _CERTAIN
        if utterance.faint and utterance.speech < _BRIEF and not certain:
            return timing.after_fragment  # more likely a breath before the turn than the turn
        if reading.complete and not reading.other_talk:
            # Over other talk, the caller's soft syllables look like a pause.
            return timing.after_unclear if utterance.over_talk else timing.after_request
        if reading.fragment:
            return timing.after_fragment
        if utterance.speech < _BRIEF and not reading.hypotheses:
            return timing.after_request if utterance.over_prompt else timing.after_unclear
        rambling = reading.other_talk or utterance.speech >= _LONG
        return timing.after_other_talk if rambling else timing.after_unclear

    def _recognise(self, excerpt: Excerpt) -> Reading:
        try:
            with _CORES:
                return self._read(excerpt.samples())
        except Exception:
            _log.exception("Recognition failed, so the caller is asked again")
            return Reading()


def is_turn(utterance: Utterance, reading: Reading) -> bool:
    """Whether the operator should answer this, or go on as if nothing had been said."""
    # The start of a buzz or a breath is readily heard as one character.
    one_character = bool(reading.hypotheses) and len(reading.hypotheses[0].text) == 1
    too_short = utterance.speech < (_BRIEF if one_character else _BRIEF // 2)
    if utterance.background or (utterance.faint and too_short):
        return reading.sure
    if utterance.over_prompt:
        meant = reading.complete or reading.fragment or utterance.speech >= _BRIEF
        return bool(reading.hypotheses) and (meant or utterance.resumed)
    return bool(reading.hypotheses) or utterance.speech >= _BRIEF


def believed(utterance: Utterance, reading: Reading) -> tuple[Hypothesis, ...]:
    """The hypotheses, made less probable if the words may have been someone else's."""
    credit = _FAINT_CREDIT if utterance.background else 1.0
    return tuple(replace(h, probability=credit * h.probability) for h in reading.hypotheses)


def _is_costly(utterance: Utterance) -> bool:
    return utterance.background or utterance.speech >= _LONG
