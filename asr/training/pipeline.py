"""From manifests to a model folder. Each stage is kept there, so a stopped run goes on."""

import importlib.util
import random
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from asr import aligner
from asr.acoustic import AcousticModel, bundled_model
from asr.aligner import Aligner, chain_of
from asr.audio import RATE, Floats, read_audio
from asr.manifest import Recording
from asr.model_file import load_arrays, save_arrays
from asr.spectrum import HOP
from asr.training.augment import Augmenter
from asr.training.flat_start import train_aligner
from asr.training.pieces import Corpus, Speaker
from phonetics.english_sounds import is_english
from phonetics.errors import InputError
from phonetics.vocabulary import ENGLISH, MANDARIN

if TYPE_CHECKING:
    from asr.training.network import Network

NOISE_FOR_TRAINING = 0.7  # of each background; the rest stays unheard, for testing
LONGEST_SECONDS = 60
WEIGHTS_FILE = "weights.npz"  # the network before it is rounded to 8 bits
_ALIGNER_RECORDINGS, _ENGLISH_ALIGNER_RECORDINGS = 3000, 900
_FIRST_EXAMPLES = 160  # of 3 s, by which a new network is pruned and fitted to its teacher
# The learning rate, and the pull back to the start: from Whisper, from a model, and to adapt.
_AFRESH, _GOING_ON, _ADAPTING = (2.5e-4, 0.0), (1.5e-4, 5e-4), (8e-5, 0.02)
_AUDIO_SUFFIXES = (".wav", ".flac", ".ogg", ".opus", ".mp3")

Report = Callable[[str], None]
Loaded = list[tuple[Recording, Floats]]


@dataclass(frozen=True)
class Plan:
    """What to train. With `adapt`, the run starts gently from the bundled models.

    With `start`, it goes on from the models in that folder. With neither, it starts from the
    `encoder` of Whisper-tiny or -base. It also learns from the models in the folders of `teachers`.
    """

    recordings: Sequence[Recording]
    folder: Path
    minutes: float
    noise: Path | None = None
    adapt: bool = False
    aligner_only: bool = False
    start: Path | None = None
    teachers: Sequence[Path] = ()
    encoder: str = "tiny"


def train(plan: Plan, report: Report) -> None:
    """Write aligner.npz and, unless `aligner_only`, acoustic.npz into the plan's folder."""
    needed = () if plan.aligner_only else ("torch", "onnx", "huggingface_hub", "safetensors")
    if not all(map(importlib.util.find_spec, needed)):
        raise InputError(
            "training the encoder needs PyTorch; install Zongji with its extra, "
            "pip install '.[train]' in the checkout, or pass --aligner-only."
        )
    noises, teachers = _read_noises(plan.noise), list(map(AcousticModel.load, plan.teachers))
    loaded = load_recordings(plan.recordings, report)
    if not loaded:
        raise InputError("no recording of the manifest can be used; mend those named above.")
    plan.folder.mkdir(parents=True, exist_ok=True)
    own = _aligner(loaded, plan, report)
    own.save(plan.folder)
    if not plan.aligner_only:
        # A later stage must not draw the examples of the stage before it.
        seed = zlib.crc32(AcousticModel.load(plan.start).graph) if plan.start else 1
        _fine_tune(plan, Augmenter(_aligned(loaded, own, report), noises, seed), teachers, report)


def load_recordings(recordings: Sequence[Recording], report: Report) -> Loaded:
    """The recordings that can be aligned, with their samples. The others are named."""
    loaded = []
    for number, recording in enumerate(recordings, 1):
        try:
            loaded.append((recording, _samples_of(recording)))
        except InputError as error:
            report(f"left out {error}")
        if number % 1000 == 0 or number == len(recordings):
            report(f"read {number}/{len(recordings)} recordings")
    return loaded


def _samples_of(recording: Recording) -> Floats:
    if not recording.units:
        raise InputError(f"{recording.path}: write its numbers out in words, or give pinyin.")
    samples = read_audio(recording.path)
    if len(samples) // HOP < len(chain_of(recording.units)) or not samples.any():
        raise InputError(f"{recording.path}: it is silent, or too short for its text.")
    if len(samples) > LONGEST_SECONDS * RATE:
        raise InputError(f"{recording.path}: it is over {LONGEST_SECONDS} s; cut it into parts.")
    return samples


def _read_noises(folder: Path | None) -> list[Floats]:
    if folder is None:
        return []
    paths = [path for path in sorted(folder.iterdir()) if path.suffix.lower() in _AUDIO_SUFFIXES]
    noises = [noise for noise in map(read_audio, paths) if len(noise) >= RATE]
    if not noises:
        raise InputError(f"{folder}: it has no recording of a second or more; add backgrounds.")
    return [noise[: int(NOISE_FOR_TRAINING * len(noise))] for noise in noises]


def _aligner(loaded: Loaded, plan: Plan, report: Report) -> Aligner:
    """The aligner to start from, with the languages that it lacks trained from a flat start."""
    own = None
    if plan.start or plan.adapt:
        own = Aligner.load(plan.start) if plan.start else Aligner.load()
    if (plan.folder / aligner.FILE_NAME).exists() and not plan.adapt:
        report(f"keeping {plan.folder / aligner.FILE_NAME}; delete it to train the aligner again")
        own = Aligner.load(plan.folder)
    english = [item for item in loaded if item[0].has_english]
    if own is None:
        mandarin = [item for item in loaded if not item[0].has_english]
        own = train_aligner(_drawn(mandarin or loaded, _ALIGNER_RECORDINGS), report)
    if english and not own.knows_english:
        own = train_aligner(_drawn(english, _ENGLISH_ALIGNER_RECORDINGS), report, own)
    return own


def _drawn(loaded: Loaded, most: int) -> list[tuple[Floats, Sequence[str]]]:
    """Long recordings are drawn more often: a flat start needs running speech."""
    rng = random.Random(0)
    drawn = sorted(loaded, key=lambda item: rng.expovariate(len(item[0].units) ** 0.5))
    return [(samples, recording.units) for recording, samples in drawn[:most]]


def _aligned(loaded: Loaded, own: Aligner, report: Report) -> Corpus:
    speakers: dict[tuple[str, bool], Speaker] = {}
    for number, (recording, samples) in enumerate(loaded, 1):
        if edges := own.edges(samples, recording.units):
            key = recording.speaker, all(map(is_english, recording.units))
            speakers.setdefault(key, Speaker()).add(recording, samples, edges)
        if number % 1000 == 0 or number == len(loaded):
            report(f"aligned {number}/{len(loaded)} recordings")
    return Corpus(list(speakers.values()))


def _afresh(size: str, augmenter: Augmenter, teachers: Sequence[AcousticModel]) -> "Network":
    from asr.training.pretrained import KEPT_UNITS, borrow_states, pretrained, prune

    network = pretrained(size)
    features = np.stack([augmenter.example(300).features for _ in range(_FIRST_EXAMPLES)])
    if size in KEPT_UNITS:
        prune(network, features, KEPT_UNITS[size])
    if teachers:
        borrow_states(network, teachers[-1], features)
    return network


def _fine_tune(
    plan: Plan, augmenter: Augmenter, teachers: Sequence[AcousticModel], report: Report
) -> None:
    import torch

    from asr.training.export import export, restore
    from asr.training.fine_tune import FineTuning

    if plan.start:
        network = restore(AcousticModel.load(plan.start))
        if (plan.start / WEIGHTS_FILE).exists():
            arrays = load_arrays(plan.start / WEIGHTS_FILE, *network.state_dict())
            network.load_state_dict({n: torch.tensor(arrays[n]) for n in network.state_dict()})
    elif plan.adapt:
        network = restore(bundled_model())
    else:
        network = _afresh(plan.encoder, augmenter, teachers)
    rate, pull = _ADAPTING if plan.adapt else _GOING_ON if plan.start else _AFRESH
    pull = 0.0 if teachers else pull  # they hold on to what is known, and in a better way
    run = FineTuning(network, augmenter, rate, not plan.adapt, pull, teachers)
    checkpoint = plan.folder / "checkpoint.npz"
    run.run(60 * plan.minutes, checkpoint, report)
    spoken = {ENGLISH if is_english(u) else MANDARIN for r in plan.recordings for u in r.units}
    only = spoken.pop() if len(spoken) == 1 else ""
    replace(export(run.network), only_language=only).save(plan.folder)
    if not plan.adapt:
        weights = {name: value.numpy() for name, value in network.state_dict().items()}
        save_arrays(plan.folder / WEIGHTS_FILE, weights, compress=False)
    checkpoint.unlink()
