"""Finds the caller's utterances among the frames, and tells the caller from the background."""

from dataclasses import dataclass

from telephony.g711 import ticks
from telephony.hearing.ear import Sound

_NOMINAL_PEAK = -20.0  # dBFS over 60 ms, of speech at the telephone network's usual level
_NEAR = 10.0  # dB: background talk is 15 dB down, less the spread of its peaks
_RANGE = 30.0  # dB: what is further below an utterance's peak is breath or rustle
_ONSET = 2  # frames of speech in a row that open an utterance
_BREAK_IN = 4  # frames of speech that stop a prompt
_NEAR_FRAMES = 2
_MURMUR_FRAMES = ticks(0.5)  # so much faint talk shows that there is a background
_MURMUR_MEMORY = ticks(4)
_LEAD_IN = ticks(0.4)  # heard before the onset, so that no weak first syllable is lost


@dataclass(slots=True)
class Utterance:
    """A run of speech and short pauses. Times are the ear's frames, levels dBFS."""

    start: int  # of its audio, lead-in included
    last: int  # the last frame of speech
    over_prompt: bool
    doubted: bool  # if it stays faint, it is more likely the background than a quiet caller
    speech: int = 0  # frames
    near: int = 0  # frames at the caller's level
    peak: float = -100.0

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


class Listener:
    """`utterance` is the one under way, until `close` is called."""

    def __init__(self) -> None:
        self.utterance: Utterance | None = None
        self._caller_peak = _NOMINAL_PEAK
        self._caller_known = False
        self._run = 0
        self._now = 0
        self._not_before = 0
        self._murmur_peak = -100.0
        self._murmur_frames = 0
        self._murmur_last = 0

    def follow(self, sound: Sound, now: int, prompting: bool) -> None:
        """Take the frame that ends at `now`."""
        self._now = now
        self._run = self._run + 1 if sound.speech else 0
        if now - self._murmur_last > _MURMUR_MEMORY:
            self._murmur_peak, self._murmur_frames = -100.0, 0
        if not sound.speech or (self.utterance is None and self._run < _ONSET):
            return
        utterance = self.utterance = self.utterance or self._open(prompting)
        if sound.level < utterance.peak - _RANGE:
            return
        if sound.level > utterance.peak + _RANGE / 2 and now - utterance.last > _LEAD_IN:
            utterance = self.utterance = self._open(prompting)
        near = sound.level > self._near_level()
        if utterance.background:
            if not near:
                self._note_murmur(sound.level)
            elif self._murmuring and not utterance.near:
                # The caller comes in over the background: what went before is not theirs.
                utterance = self.utterance = self._open(prompting)
        elif self._murmuring and sound.level < min(self._murmur_peak + 2, utterance.peak - 12):
            self._murmur_last = now
            return
        utterance.last = now
        utterance.speech += 1
        utterance.near += near
        utterance.peak = max(utterance.peak, sound.level)

    def close(self) -> None:
        """End the utterance. Nothing heard so far becomes part of the next."""
        self.utterance = None
        self._run = 0
        self._not_before = self._now

    def drop(self) -> None:
        """Forget the utterance. Its last moments may yet be the lead-in of another."""
        self.utterance = None

    def learn_level(self, utterance: Utterance, understood: bool) -> None:
        """Note how loud the caller is. Talk that made no sense may not have been the caller's."""
        if understood:
            self._caller_peak, self._caller_known = utterance.peak, True
        elif not self._caller_known:
            self._caller_peak = min(utterance.peak, _NOMINAL_PEAK)

    def rise_above(self, utterance: Utterance) -> None:
        """Take talk as loud as this for the background, so that the next prompt gets through."""
        self._murmur_peak, self._murmur_frames = utterance.peak, utterance.speech
        self._murmur_last = self._now

    @property
    def _murmuring(self) -> bool:
        return self._murmur_frames >= _MURMUR_FRAMES

    def _near_level(self) -> float:
        level = self._caller_peak - _NEAR
        return max(level, self._murmur_peak + 3) if self._murmuring else level

    def _note_murmur(self, level: float) -> None:
        # The peak sinks, or else it could only ever creep upward.
        self._murmur_peak = max(level, self._murmur_peak - 0.02)
        self._murmur_frames += 1
        self._murmur_last = self._now

    def _open(self, prompting: bool) -> Utterance:
        start = max(self._now - _LEAD_IN - _ONSET, self._not_before)
        return Utterance(start, self._now, prompting, self._caller_known or self._murmuring)
