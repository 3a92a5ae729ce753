"""Earlier models as one teacher.

With few hours of speech, long training learns the sentences by heart and loses on other callers.
Models that were trained apart err differently, so together they hear better than any one does.
"""

from collections.abc import Sequence

import numpy as np

from asr.acoustic import AcousticModel
from asr.audio import Floats
from asr.training.augment import Example
from asr.units import FIRST_PHONE, STATE_COUNT
from phonetics.vocabulary import ENGLISH, MANDARIN


def lesson(teachers: Sequence[AcousticModel], example: Example) -> Floats:
    """The geometric mean of the posteriors of those who know its languages; zeros if none does."""
    spoken = {ENGLISH if state >= FIRST_PHONE else MANDARIN for state in example.states.tolist()}
    able = [each for each in teachers if not each.only_language or spoken <= {each.only_language}]
    if not able:
        return np.zeros((len(example.frame_states), STATE_COUNT), np.float32)
    each = [model.posteriors_of(model.encoder.run(example.features)) for model in able]
    odds = np.prod(np.power(each, np.float32(1 / len(each))), 0)
    return np.asarray(odds / odds.sum(1, keepdims=True), np.float32)
