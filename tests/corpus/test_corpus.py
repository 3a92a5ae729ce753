"""Every call of the corpus meets its goal, but for those listed in known_failures.txt."""

from dataclasses import replace
from pathlib import Path

import pytest

from benchmarks.corpus import ROUNDS, play, score

FILES = sorted(ROUNDS.glob("*/*.yaml"))
LISTED = (Path(__file__).parent / "known_failures.txt").read_text(encoding="utf-8").splitlines()
KNOWN_FAILURES = {line for line in LISTED if line and not line.startswith("#")}


def name_of(file):
    return f"{file.parent.name}/{file.stem}"


@pytest.mark.parametrize("file", FILES, ids=name_of)
def test_only_the_known_failures_fail(file):
    failed = {outcome.label: outcome for outcome in play(file) if outcome.faults}
    known = {label for label in KNOWN_FAILURES if label.startswith(f"{name_of(file)}: ")}
    new = [outcome.describe() for label, outcome in failed.items() if label not in known]
    assert not new, "\n".join(new)
    assert not known - set(failed), "these no longer fail: take them out of known_failures.txt"


@pytest.fixture(scope="module")
def transfer():
    """A call that is put straight through to 221."""
    return next(play(ROUNDS / "zh-1" / "trading.yaml"))


@pytest.mark.parametrize(
    ("rung", "expected"),
    [
        (("221",), "goals met 1/1 (100.0%), wrong transfers 0"),
        (("9", "221"), "goals met 1/1 (100.0%), wrong transfers 0"),
        (("222", "221"), "goals met 0/1 (0.0%), wrong transfers 1"),
    ],
)
def test_ringing_anyone_else_but_the_attendant_is_a_wrong_transfer(transfer, rung, expected):
    outcome = replace(transfer, result=replace(transfer.result, dialled=rung))
    assert score("", [outcome]).strip() == expected


def test_telling_an_unlisted_extension_fails_the_call():
    calls = play(ROUNDS / "zh-1" / "trading.yaml")
    told = next(each for each in calls if each.label.endswith("question, extension then transfer"))
    staff = tuple(replace(person, unlisted=True) for person in told.office.staff)
    secretive = replace(told, office=replace(told.office, staff=staff))
    assert told.faults == []
    assert secretive.faults == ["told the unlisted extension 213"]
