"""Finds the caller's utterances among the frames, and tells the caller from the background."""

import math
from collections import deque
from dataclasses import dataclass, field
from statistics import fmean

from telephony.g711 import ticks

# Levels are in dBFS, and times in the ear's frames.
_USUAL_LEVEL = -26.0  # of speech on the telephone network
_NEAR = 4.0  # dB: talk that is 15 dB down has peaks that are only 5 to 10 dB down
_RANGE = 30.0  # dB: what is further below an utterance's peak is breath or rustle
_APART = 8.0  # dB between peaks, at which two talkers can be told apart
_ONSET = 2  # frames of speech in a row that open an utterance
_BREAK_IN = 3  # frames of speech that stop a prompt
_NEAR_FRAMES = 2
_LEAD_IN = ticks(0.44)  # heard before the onset, so that no weak first syllable is lost
_LEAD_IN_OVER_TALK = ticks(0.22)
_BREATH = ticks(0.7)  # the longest pause within a sentence
_SOFT_START = ticks(0.3)  # faint frames as recent as this may be the caller's own


@dataclass(slots=True)
class Utterance:
    """A run of speech and short pauses."""

    start: int  # of its audio, lead-in included
    over_prompt: bool
    doubted: bool  # if it stays faint, it is more likely the background than a quiet caller
    frames: list[tuple[int, float]] = field(default_factory=list)  # of speech: time and level
    near: int = 0  # frames at the caller's level
    peak: float = -100.0
    over_talk: bool = False
    follows: int | None = None  # the start of the last turn, if that ended only a breath before

    @property
    def speech(self) -> int:
        """The number of frames of speech."""
        return len(self.frames)

    @property
    def last(self) -> int:
        """The last frame of speech."""
        return self.frames[-1][0]

    @property
    def level(self) -> float:
        """The mean level of its speech."""
        return 10 * math.log10(fmean(10 ** (level / 10) for _, level in self.frames))

    @property
    def faint(self) -> bool:
        """Whether it has stayed well below the caller's level."""
        return self.near < _NEAR_FRAMES

    @property
    def background(self) -> bool:
        """Whether it is, so far, to be taken for talk in the background."""
        return self.faint and (self.doubted or self.over_prompt)

    @property
    def breaks_in(self) -> bool:
        """Whether the operator should fall silent for it."""
        return self.speech >= _BREAK_IN and not self.background

    @property
    def resumed(self) -> bool:
        """Whether its audio has been joined to the last turn's."""
        return self.start == self.follows

    def first_above(self, level: float) -> int:
        """When it first reached this level, which must not exceed its peak."""
        return next(at for at, own in self.frames if own >= level)

    def begin_at(self, onset: int) -> None:
        """Leave out the speech before this frame: it was the background's."""
        self.over_talk = True
        self.frames = [frame for frame in self.frames if frame[0] >= onset]
        self.start = max(self.start, onset - _LEAD_IN_OVER_TALK)


class _Murmur:
    """The recent frames of faint talk. Enough of them show that there is a background."""

    _ENOUGH = ticks(0.3)
    _MEMORY = ticks(6)

    def __init__(self) -> None:
        self._frames: deque[tuple[int, float]] = deque(maxlen=self._MEMORY)

    def add(self, now: int, level: float) -> None:
        self._frames.append((now, level))

    def disown(self, since: int) -> None:
        """The talk since then was the caller's after all."""
        while self._frames and self._frames[-1][0] >= since:
            self._frames.pop()

    def peak(self, before: int) -> float | None:
        """The background's peak level up to this time, or None if there was none."""
        levels = [level for at, level in self._frames if before - self._MEMORY <= at < before]
        return max(levels) if len(levels) >= self._ENOUGH else None


class Listener:
    """`utterance` is the one under way, until it is closed or dropped."""

    def __init__(self) -> None:
        self.utterance: Utterance | None = None
        self._caller_level = _USUAL_LEVEL
        self._caller_known = False
        self._murmur = _Murmur()
        self._last_turn: Utterance | None = None
        self._run = 0
        self._now = 0
        self._not_before = 0

    def follow_pause(self, now: int) -> None:
        """Take the frame that ends at `now`, which holds no speech."""
        self._now, self._run = now, 0

    def follow(self, level: float, now: int, prompting: bool) -> None:
        """Take the frame of speech that ends at `now`."""
        self._now, self._run, utterance = now, self._run + 1, self.utterance
        if utterance is None and self._run < _ONSET:
            return
        murmur = self._murmur.peak(before=now - _SOFT_START)
        if utterance is None or self._was_rustle(utterance, level):
            start = max(now - _LEAD_IN, self._not_before)
            doubted = self._caller_known or murmur is not None
            utterance = self.utterance = Utterance(start, prompting, doubted)
            if self._last_turn and now - self._last_turn.last <= _BREATH:
                utterance.follows = self._last_turn.start
        utterance.peak = max(utterance.peak, level)
        floor = None if utterance.background else self._background_under(utterance)
        if level < (utterance.peak - _RANGE if floor is None else floor):
            return
        utterance.frames.append((now, level))
        if floor is not None:
            utterance.begin_at(utterance.first_above(floor))
        if level > self._caller_level - _NEAR and (murmur is None or level > murmur + 1):
            utterance.near += 1
        elif utterance.background:
            self._murmur.add(now, level)

    def close(self) -> None:
        """End the utterance. Nothing heard so far becomes part of the next."""
        self.utterance = None
        self._run = 0
        self._not_before = self._now

    def drop(self) -> None:
        """Forget the utterance. Its last moments may yet be the lead-in of another."""
        self.utterance = None

    def learn_level(self, utterance: Utterance, understood: bool) -> None:
        """Note a turn and its level. Talk that made no sense may not have been the caller's."""
        self._murmur.disown(utterance.start)
        self._last_turn = utterance
        if understood or (utterance.faint and not self._caller_known):
            self._caller_level, self._caller_known = utterance.level, understood

    def rise_above(self, utterance: Utterance) -> None:
        """Take talk as loud as this for the background, so that the next prompt gets through."""
        for at in range(utterance.start, utterance.last):
            self._murmur.add(at, utterance.peak)

    def _was_rustle(self, utterance: Utterance, level: float) -> bool:
        """Whether the caller only begins now, after some much softer sound and a pause."""
        return level > utterance.peak + _RANGE / 2 and self._now - utterance.last > _LEAD_IN

    def _background_under(self, utterance: Utterance) -> float | None:
        """The level below which talk is not the caller's, if there was other talk before."""
        ceiling = utterance.peak - _APART
        onset = next((at for at, level in utterance.frames if level >= ceiling), self._now)
        murmur = self._murmur.peak(before=onset - _SOFT_START // 3)
        if murmur is None or not utterance.peak - _RANGE < murmur <= ceiling + 2:
            return None
        return min(murmur + 6, ceiling)
