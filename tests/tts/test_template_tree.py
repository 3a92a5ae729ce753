import itertools

import numpy as np
import pytest

from tts.building.patterns import Reference
from tts.building.tree import grow_tree, part_distances
from tts.template_tree import COLUMNS, DURATION, PITCH, Features, Place, TemplateTree, padded
from tts.words import PARTS_OF_SPEECH

BOS, MOS, EOS = Place


def word(place=MOS, tones=(1,), part=0, ratio=0.5, pitch=0.0):
    return Features(place, tones, part, ratio, pitch)


def tree_of(*words):
    """Each template's patterns hold its number."""
    return TemplateTree(
        places=np.array([w.place for w in words]),
        tones=np.array([padded(w.tones) for w in words]),
        parts=np.array([w.part for w in words]),
        ratios=np.array([w.ratio for w in words]),
        pitches=np.array([w.pitch for w in words]),
        patterns=np.arange(len(words))[:, None, None] * np.ones((4, COLUMNS)),
        part_distances=1 - np.eye(2),
        usual_seconds=np.zeros(0),
    )


@pytest.mark.parametrize("other", [{"pitch": 0.8}, {"part": 1}, {"ratio": 0.9}])
def test_each_term_of_equation_1_decides(other):
    tree = tree_of(word(), word(**other))
    assert tree.find(word()).patterns[0, 0] == 0
    assert tree.find(word(**other)).patterns[0, 0] == 1


@pytest.mark.parametrize(
    ("place", "first", "second"), [(BOS, MOS, EOS), (MOS, BOS, EOS), (EOS, MOS, BOS)]
)
def test_the_papers_order_of_fallback(place, first, second):
    assert tree_of(word(second), word(first)).find(word(place)).leaves == ((first, (1,)),)
    assert tree_of(word(second)).find(word(place)).leaves == ((second, (1,)),)


def test_a_combination_in_no_place_is_joined_from_shorter_words():
    tree = tree_of(word(MOS, (1, 2)), word(EOS, (1, 2)), word(EOS, (3,)))
    assert str(tree.find(word(EOS, (1, 2, 3)))) == "MOS 12+EOS 3"


def test_templates_and_distances_come_from_the_measurements():
    def said(place, part, seconds):
        patterns = np.zeros((1, COLUMNS), np.float32)
        patterns[0, DURATION] = seconds
        return [Reference(word(place, part=part), patterns)] * 200

    running = said(MOS, 0, -0.2) + said(MOS, 1, -0.18) + said(EOS, 2, 0.4)
    tree = grow_tree([], running, np.zeros(0))
    assert tree.find(word(EOS, part=2)).patterns[0, DURATION] == pytest.approx(0.4, abs=0.01)
    assert tree.find(word(MOS, part=0)).patterns[0, DURATION] == pytest.approx(-0.2, abs=0.01)
    distances = part_distances(running)
    assert distances[0, 1] < 0.1
    assert distances[0, 2] == distances.max() == 1


def test_the_bundled_tree_has_a_contour_for_every_word(voice):
    for length in (1, 2, 3, 4):
        for place, tones in itertools.product(Place, itertools.product(range(1, 6), repeat=length)):
            found = voice.model.tree.find(word(place, tones, PARTS_OF_SPEECH.index("n")))
            assert found.patterns.shape == (length, COLUMNS)
            assert found.patterns[:, PITCH].any(axis=1).all()
