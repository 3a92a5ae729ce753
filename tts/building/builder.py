"""From aligned recordings to a voice."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from phonetics.errors import InputError
from tts.building.measuring import Span, Utterance, measure
from tts.building.patterns import pitch_range, references, usual_seconds
from tts.building.spectrum import Trainer
from tts.building.takes import Take, takes_of
from tts.building.tree import grow_tree
from tts.model import VoiceModel
from tts.template_tree import TemplateTree
from tts.vocoder import RATE, Floats, measure_envelope, track_pitch
from tts.words import LONGEST_WORD

LONGEST_RECORDING = 30  # seconds
_FROM_NOTHING, _ADAPTING = (1, 1, 2, 3, 22), (1, 2, 6)  # passes between one cutting and the next
_MERGED_ER = re.compile("(?<=[^女婴幼孤胎健少生])儿(?![童子女科])")


@dataclass
class Builder:
    """Collects recordings, then trains. With a `base` voice it adapts that one's spectrum and
    keeps its tree; with none, the tree is grown from the sentences that were added."""

    base: VoiceModel | None
    _spoken: dict[str, Utterance] = field(default_factory=dict)
    _takes: list[Take] = field(default_factory=list)
    _sentences: list[Utterance] = field(default_factory=list)

    @property
    def rounds(self) -> tuple[int, ...]:
        """The passes of training, in rounds."""
        return _ADAPTING if self.base else _FROM_NOTHING

    def add_recording(self, source: str, text: str, spans: Sequence[Span], samples: Floats) -> None:
        """Add the voice's own speaker, at 16 kHz. Raises InputError if it is of no use."""
        if _MERGED_ER.search(text):
            raise InputError(f"{source}: 儿 merges with the syllable before it; use another word.")
        pitch = track_pitch(samples, RATE)
        utterance = _checked(source, measure("", text, spans, samples, RATE, pitch))
        self._takes += takes_of(source, utterance, measure_envelope(samples, pitch), pitch)
        self._spoken[source] = utterance

    def add_sentence(self, source: str, utterance: Utterance) -> None:
        """Add anyone's sentence, for its prosody. Raises InputError if it is of no use."""
        self._sentences.append(_checked(source, utterance))

    def build(self, advance: Callable[[], None], reject: Callable[[str], None]) -> VoiceModel:
        """Train. `advance` is called after each pass, and `reject` with each misfit's message."""
        if not self._takes or not (self.base or self._sentences):
            raise InputError("no recording could be used; mend those that are named above.")
        speaker = pitch_range(list(self._spoken.values()))
        trainer = Trainer(speaker, self.base.network if self.base else None)
        for number, passes in enumerate(self.rounds):
            if number or self.base:
                trainer.recut(self._takes)
            if number == len(self.rounds) - 3:
                for source in trainer.misfits(self._takes):
                    reject(f"{source}: it does not sound like its text; check both.")
                    del self._spoken[source]
                self._takes = [take for take in self._takes if take.source in self._spoken]
            trainer.fit(self._takes, passes, advance)
        return VoiceModel(trainer.network, self.base.tree if self.base else self._tree(), speaker)

    def _tree(self) -> TemplateTree:
        alone = [u for u in self._spoken.values() if len(u.times) <= LONGEST_WORD]
        citations = references(alone, usual_seconds(alone)) if alone else []
        usual = usual_seconds(self._sentences)
        return grow_tree(citations, references(self._sentences, usual), usual)


def _checked(source: str, utterance: Utterance) -> Utterance:
    if not np.isfinite(utterance.semitones).any():
        raise InputError(f"{source}: no clear voice is heard in it; record it again.")
    if not 0.11 <= np.mean(utterance.times[:, 2] - utterance.times[:, 0]) <= 1.0:
        raise InputError(f"{source}: its length does not fit its text; check both.")
    return utterance
