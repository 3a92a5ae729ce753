"""The bundled scripts serve an English office from English words and replies alone."""

from pathlib import Path

import pytest

from dialogue.operator import Operator
from dialogue.scripts.loading import BUNDLED
from office.yaml_file import read_yaml
from simulator.replay import Replayer, read_calls
from simulator.replay.report import describe_result

HERE = Path(__file__).parent


@pytest.fixture(scope="module")
def replayer():
    return Replayer(Operator.load(HERE / "office"))


@pytest.mark.parametrize("path", sorted(HERE.glob("calls/*.yaml")), ids=lambda path: path.stem)
def test_calls(replayer, path):
    results = [result for call in read_calls(path) for result in replayer.run([call])]
    assert results
    assert [describe_result(result) for result in results if not result.passed] == []


@pytest.mark.parametrize("section", ["replies", "formats"])
def test_english_has_every_reply_that_mandarin_has(section):
    english, mandarin = (read_yaml(BUNDLED / name / "replies.yaml") for name in ("en", "zh-TW"))
    assert english[section].keys() == mandarin[section].keys()


@pytest.mark.parametrize(
    ("said", "told"),
    [
        ("I'm away until the twenty third of March", "23 March"),
        ("I'm in a meeting until two thirty", "14:30"),
    ],
)
def test_a_date_or_time_in_words(call, store, said, told):
    assert told in call(Operator.load(HERE / "office"), store=store, caller="501").say(said).reply


def test_an_unsure_status_is_confirmed_as_a_status_and_rings_nobody(call, store):
    caller = call(Operator.load(HERE / "office"), store=store, caller="501")
    assert caller.say("*Grace Hall is out today:0.55|Grace Hall:0.45").asks == "confirm"
    assert "Grace Hall is marked" in caller.say("yes").reply
    assert not caller.session.dialled


def test_a_name_before_please_is_wanted_even_after_an_introduction(call):
    caller = call(Operator.load(HERE / "office"))
    turn = caller.say("hi i'm Grace from globex Robert Ashby please")
    assert "201" in (turn.offered, *turn.dialled)
