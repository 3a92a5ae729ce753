"""The look-ups: who says what, whom they want, and the directory that it is found in."""

import csv
import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from asr.audio import Floats, read_audio
from asr.manifest import read_manifest
from asr.training.pipeline import NOISE_FOR_TRAINING
from benchmarks.english_names import PHONEMES
from benchmarks.look_ups.callers import spoken
from benchmarks.names import invent_names
from benchmarks.peers.kokoro import words_of
from phonetics.numerals import NUMERALS
from phonetics.reading import read_name

ATTENDANT = "9"
# Model-written. Some are not among the phrases that guide the recogniser.
_REQUESTS = (
    "請幫我轉@。", "我要找@。", "@。", "你好，請問@在嗎？", "麻煩接一下@，謝謝。", "喂，我想找@。",
    "可以幫我接@嗎？", "不好意思，我要跟@講話。", "請@聽電話。", "嗯，那個，@在不在？", "@，謝謝。",
)  # fmt: skip
_DEPARTMENTS = ("業務部", "研發部", "財務部", "人事室", "資訊室", "客服中心", "採購部", "品管部")


@dataclass(frozen=True)
class LookUp:
    """`wants` is None for a caller who must not be put through. `half` is 0 to fit, 1 to report."""

    label: str
    audio: Callable[[], Floats]
    wants: str | None
    half: int


@dataclass(frozen=True)
class LookUpSet:
    """`entries` are (name, extension) rows of the table `table`."""

    name: str
    table: str
    entries: Sequence[tuple[str, str]]
    look_ups: Sequence[LookUp]
    aliases: Mapping[str, str] = field(default_factory=dict)  # by extension

    def write_office(self, folder: Path) -> None:
        """Write the directory as an office folder."""
        (folder / "office.yaml").write_text(f'name: 測試公司\noperator: "{ATTENDANT}"\n', "utf-8")
        for table, rows in ({"staff": [("王大明", "8")]} | {self.table: self.entries}).items():
            with (folder / f"{table}.csv").open("w", encoding="utf-8", newline="") as stream:
                writer = csv.writer(stream)
                writer.writerow(["name", "extension", "department", "aliases"])
                for number, row in enumerate(rows):
                    department = _DEPARTMENTS[number % 8] if table == "staff" else ""
                    writer.writerow([*row, department, self.aliases.get(row[1], "")])


def _numbered(names: Sequence[str]) -> list[tuple[str, str]]:
    return [(name, str(2 * 10 ** len(str(len(names) - 1)) + i)) for i, name in enumerate(names)]


def digits(speech: Path, size: int) -> LookUpSet:
    """Real digit strings, among random extensions of the same lengths."""
    recordings = read_manifest(speech / "dev-digits.tsv")
    said = ["".join(str(NUMERALS.index(c)) for c in recording.text) for recording in recordings]
    rng, extensions = random.Random(0), dict.fromkeys(said)
    while len(extensions) < min(size, 5000):
        extensions["".join(rng.choices("0123456789", k=len(rng.choice(said))))] = None
    look_ups = [
        LookUp(number, partial(read_audio, recording.path), number, i % 2)
        for i, (recording, number) in enumerate(zip(recordings, said, strict=True))
    ]
    entries = list(zip(invent_names(len(extensions), 99), extensions, strict=True))
    return LookUpSet("dev-digits", "staff", entries, look_ups)


def words(speech: Path, size: int) -> LookUpSet:
    """Real confusable words, as places among other words of two syllables."""
    recordings = read_manifest(speech / "dev-words.tsv")
    names = list(dict.fromkeys(recording.text for recording in recordings))
    sounds = {recording.syllables for recording in recordings}
    others = [r for r in read_manifest(speech / "voice-words.tsv") if len(r.text) == 2]
    texts = sorted({r.text for r in others if r.syllables not in sounds})
    names += random.Random(0).sample(texts, min(size - len(names), len(texts)))
    extension = dict(_numbered(names))
    speakers = sorted({recording.speaker for recording in recordings})
    look_ups = [
        LookUp(
            r.text, partial(read_audio, r.path), extension[r.text], speakers.index(r.speaker) % 2
        )
        for r in recordings
    ]
    return LookUpSet("dev-words", "places", list(extension.items()), look_ups)


def _staff(size: int) -> list[tuple[str, str]]:
    """The same first thousand people at every size."""
    names = dict.fromkeys([*invent_names(1000, 99), *invent_names(size, 100)])
    return _numbered(list(names)[:size])


def _request(name: str, number: int, wants: str | None) -> LookUp:
    request = _REQUESTS[number % len(_REQUESTS)]
    before, after = request.split("@")
    said = words_of(name) if name.isascii() else [read_name(name)]
    audio = partial(spoken, [*words_of(before), *said, *words_of(after)], number // 2)
    return LookUp(request.replace("@", name), audio, wants, number % 2)


def names(_speech: Path, size: int) -> LookUpSet:
    """Names in natural requests, by the reserved synthetic voices."""
    staff = _staff(size)
    look_ups = [_request(name, i, extension) for i, (name, extension) in enumerate(staff[:200])]
    return LookUpSet("names (synthetic)", "staff", staff, look_ups)


def english(_speech: Path, size: int) -> LookUpSet:
    """English names in the same requests. Each half has men's and women's."""
    staff = _staff(size)
    order = random.Random(0).sample(sorted(PHONEMES), len(PHONEMES))
    aliases = {extension: alias for (_, extension), alias in zip(staff, order, strict=False)}
    look_ups = [_request(alias, i, at) for i, (at, alias) in enumerate(aliases.items())]
    return LookUpSet("English names (synthetic)", "staff", staff, look_ups, aliases)


def strangers(_speech: Path, size: int) -> LookUpSet:
    """Requests for people whom the directory lacks, by the reserved synthetic voices."""
    staff = _staff(size)
    known = {read_name(name) for name, _ in staff}
    unknown = [name for name in invent_names(80, 101) if read_name(name) not in known]
    look_ups = [_request(name, i, None) for i, name in enumerate(unknown)]
    return LookUpSet("strangers (synthetic)", "staff", staff, look_ups)


def sentences(speech: Path, size: int) -> LookUpSet:
    """Real talk that asks for nobody."""
    recordings = read_manifest(speech / "dev-sentences.tsv")
    look_ups = [
        LookUp(r.text, partial(read_audio, r.path), None, i % 2) for i, r in enumerate(recordings)
    ]
    return LookUpSet("dev-sentences", "staff", _staff(size), look_ups)


SETS = {make.__name__: make for make in (digits, words, names, english, strangers, sentences)}


def with_noise(clean: LookUpSet, speech: Path, decibels: float) -> LookUpSet:
    """The same look-ups, with a background this far below the level of the speech itself."""
    noises = [read_audio(path) for path in sorted((speech / "noise").glob("*.opus"))]
    noises = [noise[int(NOISE_FOR_TRAINING * len(noise)) :] for noise in noises]

    def noisy(look_up: LookUp, number: int) -> Floats:
        samples, source = look_up.audio(), noises[number % len(noises)]
        start = np.random.default_rng(number).integers(len(source))
        noise = source.take(start + np.arange(len(samples)), mode="wrap")
        powers = np.square(samples[: len(samples) // 160 * 160]).reshape(-1, 160).mean(1)
        level = np.sqrt(powers[powers > powers.max() / 300].mean())
        return np.asarray(samples + noise * level / noise.std() / 10 ** (decibels / 20), "f4")

    look_ups = [replace(u, audio=partial(noisy, u, i)) for i, u in enumerate(clean.look_ups)]
    return replace(clean, name=f"{clean.name}, {decibels:g} dB", look_ups=look_ups)
