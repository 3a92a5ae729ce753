"""From a caller's audio to what may have been said, with probabilities."""

import itertools
from collections.abc import Collection, Sequence

import numpy as np

from asr.acoustic import AcousticModel, model_for
from asr.audio import RATE, Floats
from asr.encoder import ENGLISH_TEMPO
from asr.search.confidence import doubt_of, likely_paths
from asr.search.detailed_ranking import match_entries
from asr.search.duties import Duties
from asr.search.entries import Entries
from asr.search.fast_ranking import shortlist
from asr.search.islands import find_islands, free_syllables
from asr.search.numbers import NumberOdds
from asr.search.paths import Path
from asr.search.sounds import LONE_SOUNDS, likelihood_ratios
from phonetics.vocabulary import (
    ENGLISH,
    PHONE_NUMBER,
    UNKNOWN_WORD,
    Hypothesis,
    Vocabulary,
    candidates_in,
)

MOST_HYPOTHESES = 12
_NARROW_BONUS, _WIDE_BONUS = 3.0, 1.5  # nats, when the script expects few or many kinds
_LEAST_PROBABILITY, _NOTHING_SAID = 1e-4, 0.5
_SILENT_PEAK = 2e-4  # below G.711's smallest step
_SOUNDS_IN_A_WORD = 3
_NAME_KINDS = ("person", "given", "surname", "place", "department")
_PHONE_NUMBERS = NumberOdds.of_phone_numbers()


def is_silent(samples: Floats) -> bool:
    """Whether the audio is too short or too faint to hold speech."""
    return len(samples) < RATE // 10 or bool(np.ptp(samples) < _SILENT_PEAK)


class Recogniser:
    """Hears one office's vocabulary. One instance serves any number of threads."""

    def __init__(self, vocabulary: Vocabulary, model: AcousticModel | None = None) -> None:
        self.model = model_for(vocabulary.language, model)
        self.tempo = ENGLISH_TEMPO if vocabulary.language == ENGLISH else 1.0
        self._entries = Entries(vocabulary)
        self._duties = Duties(vocabulary.duties) if vocabulary.duties else None
        # Compile the kernels and start the encoder now, so that no caller waits for it.
        self.search(self.model.posteriors(np.zeros(RATE // 5, np.float32)))

    def recognise(self, samples: Floats, expects: Collection[str] = ()) -> tuple[Hypothesis, ...]:
        """Alternatives for 8 kHz audio, best first; none when it holds no speech.

        `expects` names kinds of terms whose odds are raised, and candidates among the terms.
        """
        if is_silent(samples):
            return ()
        return self.search(self.model.posteriors(samples, self.tempo), expects)

    def search(self, posteriors: Floats, expects: Collection[str] = ()) -> tuple[Hypothesis, ...]:
        """Fast partial matching over the states' probabilities."""
        entries, candidates = self._entries, candidates_in(expects)
        ratios, doubt = likelihood_ratios(posteriors), doubt_of(posteriors)
        islands = find_islands(ratios)
        lone = islands.ratios[LONE_SOUNDS, 0]
        unknown = np.argsort(-lone)[: 10 + len(ratios)]
        likely = shortlist(entries, islands, len(ratios), doubt)
        chosen = np.concatenate([
            np.arange(entries.first_unknown),
            entries.first_unknown + unknown[lone[unknown] > 0],
            np.union1d(likely, entries.named(candidates)),
        ])  # fmt: skip
        matches = match_entries(entries, chosen, ratios)

        kinds = {item for item in expects if not item.startswith("=")}
        bonus = _NARROW_BONUS if len(kinds) <= 2 else _WIDE_BONUS
        expected = np.array([kind in kinds for kind in entries.kind_names])
        # A number is raised once, as a whole, or long ones would be favoured.
        raised = expected[entries.kinds[matches.entries]] & (matches.entries >= entries.first_term)
        priors = entries.log_shares_of(matches.entries, candidates) + np.float32(bonus) * raised
        numbers = _PHONE_NUMBERS if PHONE_NUMBER in kinds else entries.number_odds
        wants_number = not kinds.isdisjoint(("extension", PHONE_NUMBER))
        numbers = numbers.raised(np.exp(bonus * wants_number), candidates)

        wants_someone = "person" in kinds
        ranked = self._texts(likely_paths(entries, matches, priors, numbers, doubt, wants_someone))
        syllables = () if entries.language == ENGLISH else free_syllables(islands)
        duties = self._duties.ranked(islands) if self._duties else ()
        return tuple(Hypothesis(text, p, "", syllables, duties) for text, p in ranked)

    def is_a_name(self, text: str) -> bool:
        """Whether a hypothesis is just the name of someone or something in the office."""
        entries = self._entries
        kinds = entries.kind_names[entries.kinds[entries.named({text: 1})]]
        return bool(np.isin(kinds, _NAME_KINDS).any())

    def _texts(self, paths: Sequence[tuple[Path, float]]) -> list[tuple[str, float]]:
        if sum(probability for path, probability in paths if not path.entries) > _NOTHING_SAID:
            return []
        totals: dict[str, float] = {}
        for path, probability in paths:
            if path.entries and probability >= _LEAST_PROBABILITY:
                text = self._text(path)
                totals[text] = min(1.0, totals.get(text, 0.0) + probability)
        return sorted(totals.items(), key=lambda item: -item[1])[:MOST_HYPOTHESES]

    def _text(self, path: Path) -> str:
        entries = self._entries
        words: list[str] = []
        for is_number, group in itertools.groupby(path.entries, entries.first_unknown.__gt__):
            if not is_number:
                for text, same in itertools.groupby(entries.texts[entry] for entry in group):
                    count = len(list(same))
                    words += [text] * (
                        -(-count // _SOUNDS_IN_A_WORD) if text == UNKNOWN_WORD else count
                    )
                continue
            parts = [entries.number_parts[entry] for entry in group]
            if any(part.is_scaled for part in parts):
                between = " " if entries.language == ENGLISH else ""
                words.append(between.join(part.in_words for part in parts))
            else:
                words.append("".join(part.digits for part in parts))
        return " ".join(words)
