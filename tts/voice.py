"""The operator's voice: text in, samples out."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from tts.cache import CACHE_BYTES, Cache
from tts.model import BUNDLED, FILE_NAME, VoiceModel
from tts.rendering import Rendering, render
from tts.template_tree import Template
from tts.text import Phrase, Readings, analyse
from tts.vocoder import Floats

RATES = (8000, 16000)


class Voice:
    """One voice for any number of calls and threads."""

    def __init__(self, model: VoiceModel, cache_bytes: int = CACHE_BYTES) -> None:
        self.model = model
        self._cache = Cache(cache_bytes)

    def __reduce__(self) -> tuple[type["Voice"], tuple[VoiceModel]]:
        """A copy for another process has a cache of its own."""
        return Voice, (self.model,)

    @classmethod
    def load(cls, path: Path | None = None) -> "Voice":
        """The voice in a file that `zongji voice build` wrote, or the bundled one."""
        return cls(VoiceModel.load(path or BUNDLED))

    @classmethod
    def for_office(cls, folder: Path) -> "Voice":
        """The office's own voice if its folder holds one, or else the bundled one."""
        own = folder / FILE_NAME
        return cls.load(own if own.exists() else None)

    def speak(self, text: str, rate: int = 8000, readings: Readings | None = None) -> Floats:
        """All the samples of `text`. `readings` gives names their syllables."""
        return np.concatenate([np.zeros(0, np.float32), *self.stream(text, rate, readings)])

    def stream(
        self, text: str, rate: int = 8000, readings: Readings | None = None
    ) -> Iterator[Floats]:
        """Read-only samples of one phrase at a time, each with the pause before it."""
        if rate not in RATES:
            raise ValueError(f"the voice speaks at 8000 or 16000 Hz, not {rate}")
        used = {name: tuple(said) for name, said in (readings or {}).items() if name in text}
        key = (text, rate, frozenset(used.items()))
        if (cached := self._cache.get(key)) is not None:
            yield from cached
            return
        chunks, pause = [], 0.0
        for phrase, templates in self._phrases(text, used):
            chunks.append(chunk := self._samples(phrase, templates, pause, rate))
            pause = phrase.pause
            yield chunk
        self._cache.put(key, tuple(chunks))

    def renderings(self, text: str, readings: Readings | None = None) -> Iterator[Rendering]:
        """Each phrase with its templates, times, pitch and envelope."""
        return (render(self.model, *each) for each in self._phrases(text, readings))

    def _phrases(
        self, text: str, readings: Readings | None
    ) -> Iterator[tuple[Phrase, list[Template]]]:
        for sentence in analyse(text, readings):
            yield from zip(sentence, self.model.tree.templates(sentence), strict=True)

    def _samples(
        self, phrase: Phrase, templates: Sequence[Template], pause: float, rate: int
    ) -> Floats:
        """A new reply mostly differs from an old one in a single phrase, which holds a name."""
        key = (phrase.words, *(each.patterns.tobytes() for each in templates), pause, rate)
        if (made := self._cache.get(key)) is None:
            samples = render(self.model, phrase, templates).samples(rate)
            made = (np.concatenate([np.zeros(round(pause * rate), np.float32), samples]),)
            made[0].flags.writeable = False
            self._cache.put(key, made)
        return made[0]
