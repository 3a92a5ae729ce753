"""Real utterances with the time at which their speech ends, and an office for each set."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.ndimage import median_filter

from asr.aligner import Aligner
from asr.manifest import read_manifest
from benchmarks.look_ups.sets import SETS, LookUpSet, with_noise
from telephony.g711 import FRAME, RATE, Samples
from telephony.service import Service

REAL_SETS = ("digits", "words", "sentences")
ENTRIES = 1000
_CLICK = 7  # frames: a median over so many removes clicks
_FADED = 10 ** (-25 / 10)  # of the peak power


@dataclass(frozen=True)
class RealUtterance:
    """`start` and `end` are the samples between which the speech lies."""

    samples: Samples
    start: int
    end: int
    wants: str | None


def real_utterances(
    speech: Path, name: str, noise: float | None = None
) -> tuple[LookUpSet, list[RealUtterance]]:
    """One of `REAL_SETS`, perhaps with noise so many dB down, and the directory that goes with it.

    The speech is found without the loop's help: it is what the forced aligner gives to the
    transcript's syllables in the clean recording, less clicks and ends 25 dB below the peak.
    """
    clean, aligner = SETS[name](speech, ENTRIES), Aligner.load()
    directory = clean if noise is None else with_noise(clean, speech, noise)
    recordings = read_manifest(speech / f"dev-{name}.tsv")
    utterances = []
    for recording, plain, played in zip(
        recordings, clean.look_ups, directory.look_ups, strict=True
    ):
        samples = plain.audio()
        if spans := aligner.align(samples, recording.syllables):
            first, last = (int(at * RATE) // FRAME for at in (spans[0].start, spans[-1].end))
            frames = samples[first * FRAME : last * FRAME].reshape(-1, FRAME)
            powers = median_filter(frames.var(axis=1), _CLICK, mode="nearest")
            loud = (first + np.flatnonzero(powers >= _FADED * powers.max())) * FRAME
            utterances.append(RealUtterance(played.audio(), loud[0], loud[-1] + FRAME, plain.wants))
    return directory, utterances


def service_for(directory: LookUpSet) -> Service:
    """A warm service for this directory."""
    with tempfile.TemporaryDirectory() as folder:
        directory.write_office(Path(folder))
        service = Service.load(Path(folder))
    service.warm_up()
    return service
