"""Doubt travels forward: one reading from the recogniser's weighted alternatives."""

from collections.abc import Hashable, Mapping, Sequence, Set
from dataclasses import dataclass, replace

from dialogue import thresholds
from dialogue.context import REQUESTS, TRANSFERS, Context, Reading
from dialogue.interpreter import conversation
from dialogue.interpreter.conversation import Weighted
from dialogue.interpreter.doubt import unconfirmed
from nlu.directory import Directory
from nlu.expression import spellings
from nlu.matching import MAX_GUESSES, Match, guesses

_LEAST_LEFT = 0.05
_MOST_ALIKE = 50  # entries of one name; more are a surname or a title
_OPENING_ODDS = 0.05  # of an answer or a farewell before anything has been asked for
_NO_OPENINGS = ("yes", "no", "thanks", "goodbye")
_NEEDED = {
    "yes": thresholds.YES,
    "no": thresholds.NO,
    "set_status": thresholds.STATUS,
    "goodbye": thresholds.HANG_UP,
    "call_later": thresholds.HANG_UP,
    "wrong_number": thresholds.HANG_UP,
}


@dataclass(slots=True)
class Meaning:
    """The likeliest of the readings that mean the same. `firm` counts only the clear ones."""

    reading: Reading
    probability: float = 0.0
    firm: float = 0.0


def weigh(readings: Weighted, context: Context, directory: Directory) -> Reading:
    """The reading to act on, made unsure or not understood where the evidence is too thin."""
    readings = conversation.among_candidates(readings, context)
    own = [meaning for meaning in _meanings(readings) if not meaning.reading.misheard]
    if own and _is_enough(own[0]):
        return replace(own[0].reading, confidence=own[0].probability)
    if own and own[0].reading.status and own[0].probability >= thresholds.HARMLESS:
        return replace(unconfirmed(own[0].reading), confidence=own[0].probability)
    first = readings[0][0]
    is_again = context.earlier_try and first.act in (*TRANSFERS, "not_understood")
    meanings = _meanings(conversation.with_earlier_try(readings, context) if is_again else readings)
    # What the caller has said no to is out, which makes the rest likelier but never sure.
    remaining = max(1 - sum(m.probability for m in meanings if m.reading.misheard), _LEAST_LEFT)
    naming = [m for m in meanings if _names_something(m.reading) and not m.reading.misheard]
    evidence = tuple(
        (m.reading, m.probability)
        for m in naming
        if m.reading.act in TRANSFERS and len(m.reading.match.entries) <= _MOST_ALIKE
    )
    named = []
    for meaning in naming:
        if meaning.probability >= thresholds.CONFIRM * remaining:
            named.append(meaning)
            # The next one is offered only after a no to this one.
            remaining = max(remaining - meaning.probability, _LEAST_LEFT)
    if named and (doubtful := _to_confirm(named, context, directory)):
        is_weak = doubtful.confidence < thresholds.HARMLESS
        is_guess = is_weak and first.act == "not_understood"
        return replace(doubtful, is_guess=is_guess, evidence=evidence)
    if own and _is_vague(own[0]):
        return replace(own[0].reading, confidence=own[0].probability, evidence=evidence)
    return Reading(first.concept, "not_understood", confidence=readings[0][1], evidence=evidence)


def as_opening(readings: Weighted) -> list[tuple[Reading, float]]:
    """The readings of a call's first words, which are seldom a yes, a no or a farewell."""
    odds = [p * (_OPENING_ODDS if r.act in _NO_OPENINGS else 1) for r, p in readings]
    # What the alternatives leave over stands for words that are in none of them.
    total = sum(odds) + max(0.0, 1 - sum(p for _, p in readings))
    scaled = ((reading, p / (total or 1)) for (reading, _), p in zip(readings, odds, strict=True))
    return sorted(scaled, key=lambda pair: -pair[1])


def _meanings(readings: Weighted) -> list[Meaning]:
    found: dict[Hashable, Meaning] = {}
    for reading, probability in readings:
        meaning = found.setdefault(_key(reading), Meaning(reading))
        meaning.probability += probability
        is_sure = reading.match.sure or reading.act not in (*REQUESTS, "set_status")
        if is_sure and reading.concept.explained >= thresholds.EXPLAINED_TO_RING:
            meaning.reading = meaning.reading if meaning.firm else reading
            meaning.firm += probability
    return sorted(found.values(), key=lambda meaning: -meaning.probability)


def _key(reading: Reading) -> Hashable:
    if reading.value is not None:
        return spellings(reading.value)
    if reading.answer:
        return reading.answer, reading.match.entries
    found, status = reading.match, reading.status
    act = "transfer" if reading.act in TRANSFERS else reading.act
    act = "goodbye" if act in ("call_later", "wrong_number") else act
    detail = status and (status.place, status.absence, status.cancel, tuple(status.times))
    subject = found.entries or found.departments or (reading.is_lost, found.sought == "office")
    if reading.act not in (*REQUESTS, "undecided", "set_status", "value"):
        return act
    return act, reading.query, subject, reading.read_back, detail, reading.misheard


def _names_something(reading: Reading) -> bool:
    return reading.act in REQUESTS and bool(reading.match.entries) and not reading.answer


def _is_enough(meaning: Meaning) -> bool:
    reading = meaning.reading
    if reading.value is not None:
        return meaning.probability >= thresholds.VALUE
    if reading.answer == "no":
        return meaning.probability >= thresholds.NO
    if _names_something(reading):
        if reading.match.sought == "attendant":
            return meaning.firm >= thresholds.ATTENDANT
        return meaning.firm >= (thresholds.DIAL if reading.act in TRANSFERS else thresholds.ANSWER)
    is_open = reading.act in REQUESTS and reading.match.sought != "office" and not reading.answer
    if reading.act == "undecided" and reading.match.entries:
        return meaning.probability >= thresholds.CONFIRM  # the question that follows names them
    if reading.act in ("not_understood", "undecided") or is_open:
        return bool(reading.match.departments) and meaning.firm >= thresholds.DIVIDE
    return meaning.firm >= _NEEDED.get(reading.answer or reading.act, thresholds.HARMLESS)


def _is_vague(meaning: Meaning) -> bool:
    """A request that lacks its object can only lead to a question, so little is needed."""
    reading = meaning.reading
    is_open = reading.act in (*REQUESTS, "undecided") and not reading.answer
    is_harmless = is_open and not _names_something(reading) and reading.value is None
    return is_harmless and meaning.probability >= thresholds.HARMLESS


def _to_confirm(named: Sequence[Meaning], context: Context, directory: Directory) -> Reading | None:
    best = named[0]
    reading, found = best.reading, best.reading.match
    odds = _odds_by_entry(named, context.declined)
    if len(found.entries) > 1 and not found.ranked and best.probability >= thresholds.DIVIDE:
        doubtful = replace(found, sure=False)
    elif _are_many_alike(named, odds):
        doubtful = Match(tuple(sorted(odds, key=lambda n: -odds[n])), False, "person")
        reading = replace(reading, pool=doubtful.entries)
    else:
        few = [m.reading.match.entries for m in named]
        by_sound = guesses(
            (n for some in few if len(some) <= MAX_GUESSES for n in some if n in odds), found.sought
        )
        # Sound alone picks who is offered, so a habit costs a newcomer no place among them.
        habits = {n: conversation.habit(n, context, directory) for n in by_sound.entries}
        is_even = len(set(habits.values())) < 2
        order = by_sound.entries if is_even else sorted(habits, key=lambda n: -odds[n] * habits[n])
        doubtful = replace(by_sound, entries=tuple(order))
    if not doubtful.entries:
        return None
    says_no = reading.concept.properties.get("answer") == "no"
    declines = reading.declines if says_no else ()
    return replace(reading, match=doubtful, declines=declines, confidence=best.probability)


def _odds_by_entry(named: Sequence[Meaning], declined: Set[int]) -> dict[int, float]:
    odds: dict[int, float] = {}
    for meaning in named:
        entries = meaning.reading.match.entries
        for number in entries if len(entries) <= _MOST_ALIKE else ():
            if number not in declined:
                odds[number] = odds.get(number, 0.0) + meaning.probability / len(entries)
    return odds


def _are_many_alike(named: Sequence[Meaning], odds: Mapping[int, float]) -> bool:
    """Whether a name was surely said, but offering the likeliest few would more likely fail."""
    are_people = all(m.reading.role and m.reading.role.kind == "person" for m in named)
    total, likeliest = sum(odds.values()), sum(sorted(odds.values())[-MAX_GUESSES:])
    return are_people and total >= thresholds.DIVIDE and likeliest < thresholds.DIVIDE * total
