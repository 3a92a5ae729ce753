"""Is the template tree nearer to real speakers than one fixed contour for each tone?

python -m benchmarks.voice_prosody [--speech ../shared/speech] [--figure docs/voice-pitch.png]
"""

import argparse
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from asr.aligner import Aligner
from asr.audio import RATE, read_audio
from asr.manifest import read_manifest
from benchmarks.voice_scores import tones_heard
from phonetics.syllables import tone
from tts.building.measuring import Utterance, measure, semitones_of
from tts.building.patterns import normalise, pitch_range
from tts.model import BUNDLED, VoiceModel
from tts.template_tree import DURATION, PITCH, POINTS, TemplateTree
from tts.vocoder import FRAME, Floats, track_pitch


def measure_set(manifest: Path) -> list[tuple[Utterance, Floats]]:
    """Each sentence that can be aligned, with its samples."""
    aligner, found = Aligner.load(), []
    for recording in read_manifest(manifest):
        samples = read_audio(recording.path)
        if spans := aligner.align(samples, recording.syllables):
            found.append(
                (measure(recording.speaker, recording.text, spans, samples, RATE), samples)
            )
    return found


def from_tree(tree: TemplateTree, utterance: Utterance) -> Floats:
    """The tree's patterns. It is told where the speaker paused, and nothing else of the sound."""
    return np.concatenate([t.patterns for own in tree.templates(utterance.phrases) for t in own])


def errors(
    utterances: Sequence[Utterance], real: Sequence[Floats], made: Sequence[Floats]
) -> Floats:
    """For each sentence, the mean squared error of pitch in semitones and of duration in ms."""
    rows = []
    for utterance, said, guessed in zip(utterances, real, made, strict=True):
        _, spread = pitch_range([u for u in utterances if u.speaker == utterance.speaker])
        seconds = utterance.times[:, 2] - utterance.times[:, 0]
        pitch = (spread * (guessed - said)[:, PITCH]).ravel()
        duration = 1000 * seconds * np.expm1((guessed - said)[:, DURATION])
        rows.append((np.mean(pitch[np.isfinite(pitch)] ** 2), np.mean(duration**2)))
    return np.array(rows, np.float32)


def main() -> None:
    """Print the errors of both methods."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--speech", type=Path, default=Path("../shared/speech"))
    parser.add_argument("--voice", type=Path, default=BUNDLED)
    parser.add_argument("--figure", type=Path)
    arguments = parser.parse_args()
    tree = VoiceModel.load(arguments.voice).tree
    measured = measure_set(arguments.speech / "dev-sentences.tsv")
    measured = [pair for pair in measured if np.isfinite(pair[0].semitones).mean() > 0.5]
    utterances = [utterance for utterance, _ in measured]
    real = normalise(utterances, tree.usual_seconds)
    # The fixed contours are the means of these very sentences: no others could do better.
    tones = [np.array([tone(s) for s in utterance.syllables]) for utterance in utterances]
    pooled, all_tones = np.concatenate(real), np.concatenate(tones)
    means = np.array([np.nanmean(pooled[all_tones == t], axis=0) for t in range(1, 6)])
    made = {
        "fixed contour for each tone": [means[own - 1] for own in tones],
        "template tree": [from_tree(tree, utterance) for utterance in utterances],
    }
    fixed, templated = (errors(utterances, real, guess) for guess in made.values())
    speakers = len({utterance.speaker for utterance in utterances})
    print(f"{len(utterances)} real sentences, {speakers} speakers, {len(pooled)} syllables")
    for name, squared in zip(made, (fixed, templated), strict=True):
        pitch, duration = np.sqrt(squared.mean(axis=0))
        print(f"{name:28} pitch {pitch:.2f} semitones RMS, duration {duration:.1f} ms RMS")
    pitch, duration = (templated < fixed).mean(axis=0)
    print(f"the tree is nearer in {pitch:.0%} of sentences for pitch, {duration:.0%} for duration")
    print(f"tones right on these speakers' pitch tracks: {np.mean(tones_heard(utterances)):.0%}")
    if arguments.figure:
        by_gain = np.argsort(templated[:, 0] / fixed[:, 0])
        short = [i for i in by_gain if 10 <= len(real[i]) <= 16]
        typical = short[len(short) // 2]
        own = [u for u in utterances if u.speaker == utterances[typical].speaker]
        contours = {name: patterns[typical] for name, patterns in made.items()}
        utterance, samples = measured[typical]
        draw(arguments.figure, utterance, samples, contours, pitch_range(own))


def draw(
    path: Path,
    utterance: Utterance,
    samples: Floats,
    made: dict[str, Floats],
    speaker: tuple[float, float],
) -> None:
    """The paper's figure 3: a waveform, its pitch, and the pitch that each method makes."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 6), layout="constrained")
    wave, original, *panels = figure.subplots(2 + len(made), sharex=True)
    wave.plot(np.arange(len(samples)) / RATE, samples, linewidth=0.4)
    wave.set(yticks=[], xlim=(utterance.times[0, 0] - 0.1, utterance.times[-1, 2] + 0.1))
    times = utterance.times
    tones = wave.secondary_xaxis("top", xlabel="tones")
    tones.set_xticks(times[:, ::2].mean(axis=1), [str(tone(s)) for s in utterance.syllables])
    track = semitones_of(track_pitch(samples, RATE)) - speaker[0]
    points = times[:, 1:2] + POINTS * (times[:, 2:] - times[:, 1:2])
    for panel, title in zip([original, *panels], ["speaker", *reversed(made)], strict=True):
        colour = "C0" if panel is original else "0.8"
        panel.plot(np.arange(len(track)) * FRAME, track, ".", color=colour, markersize=2)
        if title in made:
            panel.plot(points.T, speaker[1] * made[title][:, PITCH].T, "C3")
        panel.set(ylabel="semitones", ylim=(-3 * speaker[1], 3 * speaker[1]))
        panel.set_title(title, loc="left", fontsize=10)
    panels[-1].set_xlabel("seconds")
    figure.savefig(path, dpi=90)


if __name__ == "__main__":
    main()
