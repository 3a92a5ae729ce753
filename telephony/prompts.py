"""Replies as line audio: spoken by the voice, or read from the office's recording."""

import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from asr.audio import read_audio
from dialogue.actions import Say
from phonetics.errors import InputError
from telephony import g711
from telephony.g711 import FRAME, RATE, SILENCE, Samples

_log = logging.getLogger(__name__)

_BYTES_PER_CHARACTER, _BYTES_PER_LETTER = RATE // 5, RATE // 14
_BETWEEN_PROMPTS = SILENCE * g711.ticks(0.3)
_VOICE_LEVEL = 0.09  # root mean square: -21 dBFS


class Speaker(Protocol):
    """What the loop needs of a voice."""

    def stream(
        self, text: str, *, rate: int, readings: Mapping[str, tuple[str, ...]] | None
    ) -> Iterable[Samples]: ...


class Voices:
    """The voices of an office with several languages. Asked plainly, it speaks the first."""

    def __init__(self, by_language: Mapping[str, Speaker]) -> None:
        self.by_language = dict(by_language)
        self._first = next(iter(by_language.values()))

    def of(self, language: str) -> Speaker:
        """The voice for a reply in this language."""
        return self.by_language.get(language, self._first)

    def stream(
        self, text: str, *, rate: int, readings: Mapping[str, tuple[str, ...]] | None
    ) -> Iterable[Samples]:
        return self._first.stream(text, rate=rate, readings=readings)


@dataclass(slots=True)
class Prompt:
    """A reply's audio. A job adds to its end while the loop already plays its start."""

    say: Say
    audio: bytes = b""
    finished: bool = False
    abandoned: bool = False

    @property
    def length(self) -> int:
        """In bytes; an estimate until it is finished."""
        each = _BYTES_PER_LETTER if self.say.language == "en" else _BYTES_PER_CHARACTER
        expected = 0 if self.finished else len(self.say.text) * each
        return max(len(self.audio), expected)


def render(prompts: Sequence[Prompt], voice: Speaker) -> None:
    """Fill in the audio of prompts that are played one after another. Runs in a job."""
    for prompt in prompts:
        try:
            prompt.audio = b"" if prompt is prompts[0] else _BETWEEN_PROMPTS
            chunks = _chunks(prompt.say, voice)
            while not prompt.abandoned and (chunk := next(chunks, None)) is not None:
                prompt.audio += g711.encode(chunk)
        except Exception:
            _log.exception("The reply %r could not be spoken", prompt.say.key)
        finally:
            prompt.finished = True


def _chunks(say: Say, voice: Speaker) -> Iterator[Samples]:
    if say.recording:
        try:
            if (recorded := read_audio(say.recording)).any():
                yield _at_voice_level(recorded)
                return
            _log.warning("%s: it is silent. The voice says this reply instead.", say.recording)
        except (InputError, OSError) as error:
            _log.warning("%s The voice says this reply instead.", error)
    if isinstance(voice, Voices):
        voice = voice.of(say.language)
    yield from voice.stream(say.text, rate=RATE, readings=say.readings)


def _at_voice_level(recorded: Samples) -> Samples:
    """As loud as the replies around it, pauses aside, but never clipped."""
    frames = np.pad(recorded, (0, -len(recorded) % FRAME)).reshape(-1, FRAME)
    powers = np.square(frames, dtype=np.float64).mean(axis=1)
    level = np.sqrt(powers[powers >= powers.max() / 300].mean())
    return np.asarray(recorded * min(_VOICE_LEVEL / level, 1 / np.abs(recorded).max()), np.float32)


def _ringback() -> list[bytes]:
    """Taiwan's ringing tone: 440 and 480 Hz, one second on and two off."""
    phase = 2 * np.pi * np.arange(RATE) / RATE
    fade = np.minimum(1, np.minimum(np.arange(RATE), np.arange(RATE)[::-1]) / 80)
    tone = 0.05 * fade * (np.sin(440 * phase) + np.sin(480 * phase))
    return g711.frames(g711.encode(np.concatenate([tone, np.zeros(2 * RATE)])))


RINGBACK = _ringback()
