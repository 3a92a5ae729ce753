"""How clear and how cheap is the voice at 8 kHz, beside Kokoro and espeak-ng?

python -m benchmarks.voice [--replies 64] [--names 40] [--voices zongji kokoro espeak] [--tuning]
"""

import argparse
import os
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from rapidfuzz.distance import Levenshtein

from asr.aligner import Aligner
from asr.audio import RATE
from benchmarks.names import invent_names
from benchmarks.peers import espeak
from benchmarks.peers.kokoro import Kokoro
from benchmarks.peers.whisper import Whisper
from benchmarks.voice_replies import REPORTED, TUNING, replies
from benchmarks.voice_scores import syllables_of, tones_heard
from telephony import g711
from tts.building.measuring import measure
from tts.model import BUNDLED, VoiceModel
from tts.text import SENTENCE_PAUSE, analyse
from tts.vocoder import Floats
from tts.voice import Voice

KOKORO_VOICE = "zf_xiaoxiao"
NAMES_TOGETHER = 5
Speak = Callable[[str], Floats]


def words_for_peers(text: str) -> list[Sequence[str]]:
    """The peers get Zongji's syllables, so that only their sound is compared."""
    words: list[Sequence[str]] = []
    for sentence in analyse(text):
        for phrase in sentence:
            words += [word.syllables for word in phrase.words]
            words.append(["." if phrase.pause == SENTENCE_PAUSE else ","])
    return words


def speaker(name: str, voice: Voice) -> Speak:
    """One of the three voices, loaded and warmed up."""
    if name == "espeak":
        return lambda text: espeak.speak(words_for_peers(text))
    if name == "zongji":
        voice.speak("您好")
        return voice.speak
    kokoro = Kokoro()
    kokoro.speak(words_for_peers("您好"), KOKORO_VOICE)
    return lambda text: kokoro.speak(words_for_peers(text), KOKORO_VOICE)


def down_the_line(samples: Floats) -> Floats:
    """G.711, with a little silence on either side."""
    return g711.decode(g711.encode(np.pad(samples, RATE // 4)))


def error_rate(
    whisper: Whisper, texts: Sequence[str], clips: Sequence[Floats], together: int, show: bool
) -> str:
    """Whisper's toneless syllable error, when it hears `together` clips in each window."""
    starts = range(0, len(texts), together)
    windows = [np.concatenate(list(map(down_the_line, clips[i : i + together]))) for i in starts]
    errors = total = 0
    for i, heard in zip(starts, whisper.transcribe(windows), strict=True):
        text = "，".join(texts[i : i + together])
        said, found = ([s[:-1] for s in syllables_of(t)] for t in (text, heard))
        wrong = min(len(said), Levenshtein.distance(said, found))  # a runaway counts once
        errors, total = errors + wrong, total + len(said)
        if show and wrong:
            print(f"    {wrong} {text} -> {heard}")
    return f"{errors / total:.1%} of {total}"


def tone_rate(texts: Sequence[str], clips: Sequence[Floats]) -> str:
    """The share of full tones whose pitch track is nearest to the right one."""
    aligner, utterances = Aligner.load(), []
    for text, clip in zip(texts, map(down_the_line, clips), strict=True):
        if spans := aligner.align(clip, syllables_of(text)):
            utterances.append(measure("", text, spans, clip, RATE))
    right = tones_heard(utterances)
    return f"{np.mean(right):.0%} of {len(right)}"


def first_audio(voice: Voice, texts: Sequence[str]) -> str:
    """The wait for the first chunk of a new reply."""
    waits = []
    for text in texts:
        start = time.perf_counter(), time.process_time()
        next(voice.stream(text))
        waits.append((time.perf_counter() - start[0], time.process_time() - start[1]))
    (wall, cpu), (worst_wall, worst_cpu) = 1000 * np.percentile(waits, [50, 100], axis=0)
    return f"median {wall:.0f} ms, longest {worst_wall:.0f} (CPU: {cpu:.0f} and {worst_cpu:.0f})"


def _cpu_seconds() -> float:
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def main() -> None:
    """Print a block for each voice."""
    everyone = ["zongji", "kokoro", "espeak"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replies", type=int, default=64)
    parser.add_argument("--names", type=int, default=40)
    parser.add_argument(
        "--together",
        type=int,
        default=1,
        choices=range(1, 5),
        help="replies in each of Whisper's windows",
    )
    parser.add_argument("--voices", nargs="+", choices=everyone, default=everyone)
    parser.add_argument("--voice-file", type=Path, default=BUNDLED)
    parser.add_argument("--tuning", action="store_true", help="use the other set of replies")
    parser.add_argument("--no-whisper", action="store_true", help="only speed and tones")
    parser.add_argument("--errors", action="store_true", help="print what was misheard")
    arguments = parser.parse_args()
    seed = 2 if arguments.tuning else 100
    texts = replies(TUNING if arguments.tuning else REPORTED, arguments.replies, seed)
    names = invent_names(arguments.names, seed + 1)
    voice = Voice(VoiceModel.load(arguments.voice_file), cache_bytes=0)
    whisper = None if arguments.no_whisper else Whisper("small")
    costs = {}
    for name in arguments.voices:
        speak = speaker(name, voice)
        start = _cpu_seconds()
        clips = list(map(speak, texts))
        seconds = sum(map(len, clips)) / RATE
        costs[name] = (_cpu_seconds() - start) / seconds
        pace = sum(len(syllables_of(text)) for text in texts) / seconds
        print(f"{name}: {costs[name]:.4f} CPU s per s, {pace:.1f} syllables a second with pauses")
        if name == "zongji":
            print("  first audio:", first_audio(voice, texts))
        bare = list(map(speak, names))
        print("  tones right in replies:", tone_rate(texts, clips))
        print("  tones right in bare names:", tone_rate(names, bare), flush=True)
        if whisper:
            rate = error_rate(whisper, texts, clips, arguments.together, arguments.errors)
            print("  error on replies:", rate)
            rate = error_rate(whisper, names, bare, NAMES_TOGETHER, arguments.errors)
            print("  error on bare names:", rate, flush=True)
    if {"zongji", "kokoro"} <= set(costs):
        print(f"Kokoro takes {costs['kokoro'] / costs['zongji']:.0f} times Zongji's CPU")


if __name__ == "__main__":
    main()
