"""From manifests to a model folder. Each stage is kept there, so a stopped run goes on."""

import importlib.util
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from asr import aligner
from asr.acoustic import bundled_model
from asr.aligner import Aligner, chain_of
from asr.audio import RATE, Floats, read_audio
from asr.manifest import Recording
from asr.spectrum import HOP
from asr.training.augment import Augmenter
from asr.training.flat_start import train_aligner
from asr.training.pieces import Corpus, Speaker
from phonetics.errors import InputError

NOISE_FOR_TRAINING = 0.7  # of each background; the rest stays unheard, for testing
LONGEST_SECONDS = 60
_ALIGNER_RECORDINGS = 3000
_LEARNING_RATE, _ADAPTING_RATE = 2.5e-4, 2e-5
_AUDIO_SUFFIXES = (".wav", ".flac", ".ogg", ".opus", ".mp3")

Report = Callable[[str], None]
Loaded = list[tuple[Recording, Floats]]


@dataclass(frozen=True)
class Plan:
    """What to train. With `adapt`, the run starts from the bundled models."""

    recordings: Sequence[Recording]
    folder: Path
    minutes: float
    noise: Path | None = None
    adapt: bool = False
    aligner_only: bool = False


def train(plan: Plan, report: Report) -> None:
    """Write aligner.npz and, unless `aligner_only`, acoustic.npz into the plan's folder."""
    needed = () if plan.aligner_only else ("torch", "onnx", "huggingface_hub", "safetensors")
    if not all(map(importlib.util.find_spec, needed)):
        raise InputError(
            "training the encoder needs PyTorch; install Zongji with its extra, "
            "pip install '.[train]' in the checkout, or pass --aligner-only."
        )
    noises = _read_noises(plan.noise)
    loaded = load_recordings(plan.recordings, report)
    if not loaded:
        raise InputError("no recording of the manifest can be used; mend those named above.")
    plan.folder.mkdir(parents=True, exist_ok=True)
    own = Aligner.load() if plan.adapt else _aligner(loaded, plan.folder, report)
    own.save(plan.folder)
    if not plan.aligner_only:
        _fine_tune(plan, Augmenter(_aligned(loaded, own, report), noises, seed=1), report)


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
    if not recording.syllables:
        raise InputError(f"{recording.path}: write its text in characters alone, or give pinyin.")
    samples = read_audio(recording.path)
    if len(samples) // HOP < len(chain_of(recording.syllables)) or not samples.any():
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


def _aligner(loaded: Loaded, folder: Path, report: Report) -> Aligner:
    if (folder / aligner.FILE_NAME).exists():
        report(f"keeping {folder / aligner.FILE_NAME}; delete it to train the aligner again")
        return Aligner.load(folder)
    # Long recordings are drawn more often: a flat start needs running speech.
    rng = random.Random(0)
    drawn = sorted(loaded, key=lambda item: rng.expovariate(len(item[0].syllables) ** 0.5))
    utterances = [(samples, r.syllables) for r, samples in drawn[:_ALIGNER_RECORDINGS]]
    return train_aligner(utterances, report)


def _aligned(loaded: Loaded, own: Aligner, report: Report) -> Corpus:
    speakers: dict[str, Speaker] = {}
    for number, (recording, samples) in enumerate(loaded, 1):
        if spans := own.align(samples, recording.syllables):
            speakers.setdefault(recording.speaker, Speaker()).add(recording, samples, spans)
        if number % 1000 == 0 or number == len(loaded):
            report(f"aligned {number}/{len(loaded)} recordings")
    return Corpus(list(speakers.values()))


def _fine_tune(plan: Plan, augmenter: Augmenter, report: Report) -> None:
    from asr.training.export import export, restore
    from asr.training.fine_tune import FineTuning
    from asr.training.network import pretrained

    if plan.adapt:
        run = FineTuning(restore(bundled_model()), augmenter, _ADAPTING_RATE, guided=False)
    else:
        run = FineTuning(pretrained(), augmenter, _LEARNING_RATE)
    checkpoint = plan.folder / "checkpoint.npz"
    run.run(60 * plan.minutes, checkpoint, report)
    export(run.network).save(plan.folder)
    checkpoint.unlink()
