"""The peers' way to look up: Whisper's text, then the nearest entry by pinyin."""

import re
import time
from collections.abc import Sequence

import torch
from rapidfuzz import fuzz, process

from asr.audio import Floats
from benchmarks.look_ups.sets import LookUpSet
from benchmarks.peers.whisper import Whisper
from phonetics.numerals import NUMERALS
from phonetics.reading import read, read_name
from telephony import g711


def _pinyin(text: str) -> str:
    return " ".join(read(re.sub(r"\d", lambda digit: NUMERALS[int(digit[0])], text)))


def first_choices(
    size: str, directory: LookUpSet, clips: Sequence[Floats]
) -> tuple[list[str], float]:
    """The extension that each clip is nearest to, and the CPU seconds that it all took."""
    # Tiny is the peer for speed, so it runs as users would run it on any processor.
    whisper = Whisper(size, torch.float32 if size == "tiny" else torch.bfloat16)
    if directory.name.startswith("dev-digits"):
        keys = [_pinyin(extension) for _, extension in directory.entries]
    else:
        reading = read_name if directory.table == "staff" else read
        keys = [" ".join(reading(name)) for name, _ in directory.entries]
    scorer = fuzz.partial_ratio if directory.name.startswith("names") else fuzz.ratio
    started = time.process_time()
    texts = whisper.transcribe([g711.decode(g711.encode(clip)) for clip in clips])
    nearest = [process.extract(_pinyin(text), keys, scorer=scorer, limit=1) for text in texts]
    return [directory.entries[found[0][2]][1] for found in nearest], time.process_time() - started
