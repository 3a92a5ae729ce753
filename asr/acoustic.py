"""The acoustic model that hears calls: learned frames, scored by sub-space states."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cache, cached_property
from pathlib import Path

import numpy as np

from asr.audio import Floats
from asr.encoder import Encoder
from asr.model_file import BUNDLED, load_arrays, save_arrays
from asr.subspace import SubspaceStates
from asr.units import FIRST_PHONE, STATE_COUNT
from phonetics.vocabulary import MANDARIN

FILE_NAME = "acoustic.npz"
OFFICE_FOLDER = "model"


@dataclass(frozen=True, eq=False)
class AcousticModel:
    """`whole_centres` are the states before division, kept for adaptation and for comparison.

    `only_language` is set when the last training had no speech in the other, and so harmed it.
    """

    graph: bytes
    states: SubspaceStates
    log_priors: Floats
    whole_centres: Floats
    only_language: str = ""

    @classmethod
    def load(cls, folder: Path = BUNDLED) -> "AcousticModel":
        """The model in a model folder."""
        names = ("graph", "centres", "counts", "log_priors", "whole_centres")
        arrays = load_arrays(folder / FILE_NAME, *names)
        graph, centres, counts, log_priors, whole_centres = (arrays[name] for name in names)
        states = SubspaceStates(centres, np.ones_like(centres), counts)
        # A model of the first release has states for Mandarin alone.
        only = MANDARIN if len(log_priors) == FIRST_PHONE else str(arrays.get("only_language", ""))
        return cls(graph.tobytes(), states, log_priors, whole_centres, only)

    @classmethod
    def for_office(cls, office: Path) -> "AcousticModel":
        """The office's own model, if it has one, or else the bundled one."""
        own = office / OFFICE_FOLDER
        return cls.load(own) if (own / FILE_NAME).exists() else bundled_model()

    def save(self, folder: Path) -> None:
        """Write the model into a model folder."""
        arrays = {
            "graph": np.frombuffer(self.graph, np.uint8),
            "centres": self.states.centres,
            "counts": self.states.counts,
            "log_priors": self.log_priors,
            "whole_centres": self.whole_centres,
            "only_language": self.only_language,
        }
        save_arrays(folder / FILE_NAME, arrays, compress=False)  # 8-bit weights hardly shrink

    def __reduce__(self) -> tuple[Callable[..., "AcousticModel"], tuple[object, ...]]:
        """A copy for another process starts its own encoder, and has the bundled model once."""
        if bundled_model.cache_info().currsize and self is bundled_model():
            return bundled_model, ()
        return AcousticModel, tuple(getattr(self, field.name) for field in fields(self))

    @cached_property
    def encoder(self) -> Encoder:
        """The running graph."""
        return Encoder(self.graph)

    def posteriors(self, samples: Floats, tempo: float = 1.0) -> Floats:
        """For each frame, the probability of each state."""
        return self.posteriors_of(self.encoder.frames(samples.astype(np.float32), tempo))

    def posteriors_of(self, frames: Floats) -> Floats:
        """The same for the encoder's frames."""
        scores = self.states.score(frames) + self.log_priors
        odds = np.exp(np.maximum(scores - scores.max(1, keepdims=True), -40))
        odds = np.pad(odds, ((0, 0), (0, STATE_COUNT - odds.shape[1])))
        return np.asarray(odds / odds.sum(1, keepdims=True), np.float32)


@cache
def bundled_model() -> AcousticModel:
    """The shipped model, loaded once for all offices and calls."""
    return AcousticModel.load()


def model_for(language: str, own: AcousticModel | None) -> AcousticModel:
    """An office's own model if it has one that knows the language, or else the bundled one."""
    return own if own and own.only_language in ("", language) else bundled_model()
