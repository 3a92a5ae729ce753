import numpy as np
import pytest
from scipy import stats

from asr.subspace import (
    MAX_SUBSPACES,
    SubspaceStates,
    between_class_scatter,
    divide,
    within_class_scatter,
)


def test_a_state_scores_a_frame_by_its_best_subspace_and_not_by_their_sum():
    rng = np.random.default_rng(0)
    centres, frames = rng.normal(size=(2, 5, 3)).astype(np.float32)
    variances = rng.uniform(0.5, 2, (5, 3)).astype(np.float32)
    densities = stats.norm.logpdf(frames[:, None], centres, variances**0.5).sum(2)
    expected = np.column_stack([densities[:, :2].max(1), densities[:, 2:].max(1)])
    states = SubspaceStates(centres, variances, np.array([2, 3]))
    assert states.score(frames) == pytest.approx(expected, abs=1e-4)
    assert states.select(np.array([1])).score(frames) == pytest.approx(expected[:, 1:], abs=1e-4)


def test_scatters_are_mean_distances():
    centres = np.array([[0.0, 0], [3, 0], [0, 4]])
    assert between_class_scatter(centres) == pytest.approx((3 + 4 + 5) / 3)
    vectors = np.array([[0.0, 1], [3, 3]])
    assert within_class_scatter(vectors, centres, np.array([0, 1])) == pytest.approx(2)


@pytest.mark.parametrize("groups", [3, 5, 9])
def test_the_criterion_finds_the_number_of_groups(groups):
    rng = np.random.default_rng(groups)
    vectors = np.repeat(20 * np.eye(39)[:groups], 150, 0) + rng.normal(size=(groups * 150, 39))
    centres, _ = divide(vectors.astype(np.float32))
    assert groups <= len(centres) <= groups + 1


def test_no_state_has_more_than_sixteen_subspaces():
    vectors = np.repeat(20 * np.eye(39, dtype=np.float32)[:20], 30, 0)
    assert 2 <= len(divide(vectors)[0]) <= MAX_SUBSPACES == 16


def test_identical_frames_stay_one_subspace():
    assert len(divide(np.ones((100, 4), np.float32))[0]) == 1
