"""Make synthetic training speech, and a manifest of it."""

import argparse
import random
from pathlib import Path

import soundfile

from asr.audio import RATE
from benchmarks.training_speech import english, mandarin

# A voice counts as so many speakers, since training draws speakers and not minutes.
_TAKES = {None: 10, "kokoro": 2, "piper": 12}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--clips", type=int, default=600)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--numbers", type=float, default=0.0, help="extra share of bare numbers")
    parser.add_argument("--english", type=float, default=0.0, help="share of English names")
    parser.add_argument("--in-english", choices=("kokoro", "piper"), help="English, in its voices")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    count, seed = arguments.clips, arguments.seed
    if arguments.in_english:
        clips = english.clips(count, seed, arguments.in_english == "piper")
    else:
        clips = mandarin.clips(count, seed, arguments.numbers, arguments.english)
    manifest = arguments.folder / f"synthetic-{seed}.tsv"
    with manifest.open("w", encoding="utf-8", buffering=1) as table:
        table.write("path\tspeaker\ttext\tpinyin\n")
        for number, (samples, voice, text, pinyin) in enumerate(clips):
            path = f"{seed}-{number}.flac"
            soundfile.write(arguments.folder / path, samples.clip(-1, 1), RATE)
            take = random.Random(number).randrange(_TAKES[arguments.in_english])
            table.write(f"{path}\t{voice}-{take}\t{text}\t{pinyin}\n")


if __name__ == "__main__":
    main()
