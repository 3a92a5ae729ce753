"""From a caller's audio to what may have been said, with probabilities."""

import itertools
from collections.abc import Collection, Sequence

import numpy as np

from asr.acoustic import AcousticModel, bundled_model
from asr.audio import RATE, Floats
from asr.search.detailed_ranking import match_entries
from asr.search.entries import FIRST_UNKNOWN, Entries
from asr.search.fast_ranking import shortlist
from asr.search.islands import find_islands
from asr.search.paths import Path, best_paths
from asr.search.sounds import PLAIN_SOUNDS, likelihood_ratios
from phonetics.numerals import NUMERALS
from phonetics.vocabulary import Hypothesis, Vocabulary

MOST_HYPOTHESES = 12
# Fitted on the first half of each evaluation set: see docs/recogniser.md.
TEMPERATURE = 1.1
_NARROW_BONUS, _WIDE_BONUS = 3.0, 1.5  # nats, when the script expects few or many kinds
_LEAST_PROBABILITY = 1e-4
_IN_CHARACTERS = str.maketrans("0123456789", NUMERALS)
_SILENT_PEAK = 2e-4  # below G.711's smallest step


class Recogniser:
    """Hears one office's vocabulary. One instance serves any number of threads."""

    def __init__(self, vocabulary: Vocabulary, model: AcousticModel | None = None) -> None:
        self._model = model or bundled_model()
        self._entries = Entries(vocabulary)
        # Compile the kernels and start the encoder now, so that no caller waits for it.
        self.search(self._model.posteriors(np.zeros(RATE // 5, np.float32)))

    def recognise(self, samples: Floats, expects: Collection[str] = ()) -> tuple[Hypothesis, ...]:
        """Alternatives for 8 kHz audio, best first; none when it holds no speech.

        `expects` names kinds of terms whose odds are raised.
        """
        if len(samples) < RATE // 10 or np.ptp(samples) < _SILENT_PEAK:
            return ()
        return self.search(self._model.posteriors(samples.astype(np.float32)), expects)

    def search(self, posteriors: Floats, expects: Collection[str] = ()) -> tuple[Hypothesis, ...]:
        """Fast partial matching over the states' probabilities."""
        entries, ratios = self._entries, likelihood_ratios(posteriors)
        islands = find_islands(ratios)
        lone = islands.ratios[PLAIN_SOUNDS, 0]
        unknown = np.argsort(-lone)[: 10 + len(ratios)]
        chosen = np.concatenate([
            np.arange(FIRST_UNKNOWN),
            shortlist(entries, islands, len(ratios)),
            FIRST_UNKNOWN + unknown[lone[unknown] > 0],
        ])  # fmt: skip
        matches = match_entries(entries, chosen, ratios)
        expected = np.array([kind in expects for kind in entries.kind_names])
        bonus = _NARROW_BONUS if len(expects) <= 2 else _WIDE_BONUS
        # A number is raised once, as a whole, or long ones would be favoured.
        raised = expected[entries.kinds[matches.entries]] & (matches.entries >= FIRST_UNKNOWN)
        priors = entries.log_shares[matches.entries] + np.float32(bonus) * raised
        number_bonus = bonus * ("extension" in expects)
        return self._hypotheses(best_paths(entries, matches, priors, number_bonus))

    def _hypotheses(self, paths: Sequence[Path]) -> tuple[Hypothesis, ...]:
        if not paths[0].entries:
            return ()
        odds = np.exp((np.array([path.score for path in paths]) - paths[0].score) / TEMPERATURE)
        totals: dict[str, float] = {}
        for path, probability in zip(paths, (odds / odds.sum()).tolist(), strict=True):
            if path.entries and probability >= _LEAST_PROBABILITY:
                text = self._text(path)
                totals[text] = min(1.0, totals.get(text, 0.0) + probability)
        ranked = sorted(totals.items(), key=lambda item: -item[1])
        return tuple(itertools.starmap(Hypothesis, ranked[:MOST_HYPOTHESES]))

    def _text(self, path: Path) -> str:
        words, texts = [], self._entries.texts
        for is_number, group in itertools.groupby(path.entries, lambda e: e < FIRST_UNKNOWN):
            text = ("" if is_number else " ").join(texts[entry] for entry in group)
            has_scale = is_number and not text.isdigit()
            words.append(text.translate(_IN_CHARACTERS) if has_scale else text)
        return " ".join(words)
