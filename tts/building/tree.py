"""Growing the template tree.

One word by one speaker is too noisy to copy. So a template is the mean of the words that share a
leaf, a part of speech, a preceding pitch and a half of the sentence, drawn towards the means of
ever wider groups in proportion to how few they are.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace

import numpy as np

from tts.building.patterns import Reference
from tts.states import Ints
from tts.template_tree import COLUMNS, PITCH, Features, Place, TemplateTree, padded
from tts.vocoder import Floats
from tts.words import LONGEST_WORD, PARTS_OF_SPEECH

# Averaged over many speakers, tones are flatter than any one careful speaker's. The voice's own
# lone words put this share of their contour back.
CITATION_SHARE = 0.3
_PRIOR_COUNT = 40.0  # a group of this many words is trusted as much as the wider group
_PITCH_STEPS = (-1.0, -0.35, 0.35, 1.0)
Grouping = Callable[[Features, int], Hashable]


def _step(word: Features) -> int:
    return sum(word.pitch > step for step in _PITCH_STEPS)


def _template_key(word: Features) -> Hashable:
    return word.place, word.tones, word.part, _step(word), word.ratio > 0.5


_BY_TONES: tuple[Grouping, ...] = (
    lambda word, i: word.tones[i],
    lambda word, i: (word.tones[i], len(word.tones), i),
    lambda word, i: word.tones[max(0, i - 1) : i + 1],
    lambda word, i: word.tones[i : i + 2],
    lambda word, i: (word.tones, i),
)
_BY_CONTEXT: tuple[Grouping, ...] = (
    lambda word, i: word.tones[i],
    lambda word, i: (word.place, len(word.tones), i),
    lambda word, i: (word.place, word.tones[i], i == 0, i == len(word.tones) - 1),
    *_BY_TONES[1:],
    lambda word, i: (word.place == Place.BOS, _step(word), i),
    lambda word, i: (word.place, int(word.ratio * 4)),
    lambda word, i: (word.part, len(word.tones), i),
    lambda word, i: (word.place, word.tones, i),
    lambda word, i: (_template_key(word), i),
)


def grow_tree(
    citations: Sequence[Reference], running: Sequence[Reference], usual_seconds: Floats
) -> TemplateTree:
    """The tree of words said alone (`citations`) and words of sentences (`running`)."""
    groups = defaultdict(list)
    for reference in running:
        groups[_template_key(reference.features)].append(reference.features)
    words = [_centre(members) for members in groups.values()]
    # A combination that was heard alone gets a general template at every place.
    words += [
        Features(place, tones, PARTS_OF_SPEECH.index("n"), (place + 0.5) / 3, 0.0)
        for tones in sorted({reference.features.tones for reference in citations})
        for place in Place
    ]
    patterns = _smoothed(running, _BY_CONTEXT, words)
    if citations:
        alone = _smoothed(citations, _BY_TONES, words)[:, PITCH]
        patterns[:, PITCH] += CITATION_SHARE * (alone - patterns[:, PITCH])
    table = np.zeros((len(words), LONGEST_WORD, COLUMNS), np.float32)
    tones = np.array([padded(word.tones) for word in words], np.int8)
    table[tones > 0] = patterns
    return TemplateTree(
        places=np.array([word.place for word in words], np.int8),
        tones=tones,
        parts=np.array([word.part for word in words], np.int8),
        ratios=np.array([word.ratio for word in words], np.float32),
        pitches=np.array([word.pitch for word in words], np.float32),
        patterns=table,
        part_distances=part_distances(running),
        usual_seconds=usual_seconds,
    )


def part_distances(running: Sequence[Reference]) -> Floats:
    """The distance between the average patterns of each two parts of speech, from 0 to 1."""
    patterns = np.concatenate([reference.patterns for reference in running])
    parts = np.array([r.features.part for r in running for _ in r.features.tones])
    scaled = (patterns - np.nanmean(patterns, axis=0)) / (np.nanstd(patterns, axis=0) + 1e-6)
    scaled[:, -1] *= np.sqrt(PITCH.stop)  # the one duration weighs as much as a contour
    means = _shrunk_means(scaled, parts, len(PARTS_OF_SPEECH))
    distances = np.linalg.norm(means[:, None] - means, axis=2)
    return np.asarray(distances / max(distances.max(), 1e-6), np.float32)


def _centre(members: Sequence[Features]) -> Features:
    ratio = sum(word.ratio for word in members) / len(members)
    return replace(members[0], ratio=ratio, pitch=sum(w.pitch for w in members) / len(members))


def _smoothed(
    references: Sequence[Reference], groupings: Sequence[Grouping], words: Sequence[Features]
) -> Floats:
    """The patterns of the syllables of `words`. Each grouping explains what the last one left."""
    heard = [(r.features, i) for r in references for i in range(len(r.features.tones))]
    wanted = [(word, i) for word in words for i in range(len(word.tones))]
    left = np.concatenate([reference.patterns for reference in references])
    patterns = np.zeros((len(wanted), COLUMNS), np.float32)
    for grouping in groupings:
        numbers: dict[Hashable, int] = {}
        groups = np.array([numbers.setdefault(grouping(*s), len(numbers)) for s in heard + wanted])
        means = _shrunk_means(left, groups[: len(heard)], len(numbers))
        left -= means[groups[: len(heard)]]
        patterns += means[groups[len(heard) :]]
    return patterns


def _shrunk_means(values: Floats, groups: Ints, count: int) -> Floats:
    sums, counts = np.zeros((2, count, values.shape[1]), np.float32)
    np.add.at(sums, groups, np.nan_to_num(values))
    np.add.at(counts, groups, np.isfinite(values))
    return np.asarray(sums / (counts + _PRIOR_COUNT), np.float32)
