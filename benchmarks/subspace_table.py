"""Table 1 of the recogniser paper: a fixed number of sub-spaces against a chosen one.

As in the paper, the units are whole toneless syllables of 3 to 6 states, on cepstra. The
syllables are cut from real sentences by the aligner; training and test speakers differ.
"""

import argparse
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from asr.aligner import Aligner
from asr.audio import RATE, Floats
from asr.cepstra import cepstra
from asr.manifest import read_manifest
from asr.spectrum import HOP
from asr.subspace import MAX_SUBSPACES, SubspaceStates
from asr.training.flat_start import fit_state
from asr.training.pipeline import load_recordings
from phonetics.syllables import base

_TOKENS = 150  # of one syllable, at most
_TOP = (1, 2, 3, 5, 10)


def _syllables(manifest: Path) -> Iterator[tuple[str, Floats]]:
    aligner = Aligner.load()
    for recording, samples in load_recordings(read_manifest(manifest), lambda _: None):
        frames = cepstra(samples)
        for span in aligner.align(samples, recording.syllables) or ():
            own = frames[round(span.start * RATE / HOP) : round(span.end * RATE / HOP)]
            if len(own) >= 6:
                yield base(span.syllable), own.copy()


def _models(training: Sequence[list[Floats]], states: int, fixed: bool) -> SubspaceStates:
    """Each token is shared equally among its syllable's states."""
    spread = np.vstack([tokens[0] for tokens in training]).std(0)
    return SubspaceStates.join([
        fit_state(np.vstack(parts), spread, MAX_SUBSPACES, fixed)
        for tokens in training
        for parts in zip(*(np.array_split(token, states) for token in tokens), strict=True)
    ])  # fmt: skip


def _rank(models: SubspaceStates, states: int, frames: Floats, truth: int) -> int:
    """How many syllables beat the true one, each by its best left-to-right path."""
    scores = models.score(frames).reshape(len(frames), -1, states)
    best = np.full(scores.shape[1:], -np.inf, np.float32)
    best[:, 0] = scores[0, :, 0]
    for frame in scores[1:]:
        best[:, 1:] = np.maximum(best[:, 1:], best[:, :-1])
        best += frame
    return int((best[:, -1] > best[truth, -1]).sum())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--speech", type=Path, default=Path("../shared/speech"))
    speech = parser.parse_args().speech
    tokens = defaultdict(list)
    for name, frames in _syllables(speech / "train-sentences.tsv"):
        tokens[name].append(frames)
    rng, names = np.random.default_rng(0), sorted(tokens)
    training = [[tokens[n][i] for i in rng.permutation(len(tokens[n]))[:_TOKENS]] for n in names]
    test = [(n, frames) for n, frames in _syllables(speech / "dev-sentences.tsv") if n in tokens]
    print(f"{len(names)} syllables, {len(test)} test tokens; accuracy in the top {_TOP}")
    for states in range(3, 7):
        for fixed in (True, False):
            models = _models(training, states, fixed)
            ranks = np.array([_rank(models, states, frames, names.index(n)) for n, frames in test])
            shares = " | ".join(f"{100 * np.mean(ranks < top):.1f}" for top in _TOP)
            kind = "fixed" if fixed else "chosen"
            print(f"| {states} | {kind} | {models.counts.mean():.1f} | {shares} |", flush=True)


if __name__ == "__main__":
    main()
