"""The call's phases, doubt from the recogniser, interruptions, privacy and the store."""

import gc
import sys
from datetime import datetime

import pytest

from dialogue import events, thresholds
from dialogue.actions import Dial
from dialogue.operator import Operator
from dialogue.session import Session
from nlu.analyser import MAX_TURN
from office.store import Store
from phonetics.vocabulary import Hypothesis

NOW = datetime(2026, 3, 2, 10)


def heard(text, probability=0.97):
    return (Hypothesis(text, probability),)


@pytest.fixture
def ringing(operator):
    session = Session(operator)
    session.handle(events.Started(), NOW)
    assert session.handle(events.Heard.typed("請轉王柏翰"), NOW)[-1] == Dial("403")
    return session


def test_events_that_do_not_fit_the_phase_do_nothing(operator):
    session = Session(operator)
    assert session.handle(events.Heard.typed("403"), NOW) == []
    session.handle(events.Started(), NOW)
    for event in (events.Started(), events.Answered(), events.Busy(), events.Saved(True)):
        assert session.handle(event, NOW) == []
    assert (session.phase, len(session.turns)) == ("listening", 1)


@pytest.mark.parametrize(
    "event",
    [
        events.Heard(heard("謝謝")),
        events.Heard(heard("王柏翰")),
        events.Heard(heard("不用了", 0.6)),
        events.Heard(()),
        events.Keys("1"),
    ],
)
def test_a_phone_goes_on_ringing(ringing, event):
    assert ringing.handle(event, NOW) == []
    assert ringing.phase == "dialling"


@pytest.mark.parametrize(
    ("event", "phase"),
    [
        (events.Heard(heard("不用了 謝謝")), "listening"),
        (events.Keys("*"), "listening"),
        (events.Heard(heard("再見")), "ended"),
    ],
)
def test_the_caller_gives_up_while_it_rings(ringing, event, phase):
    assert ringing.handle(event, NOW)
    assert ringing.phase == phase


@pytest.mark.parametrize(("rung", "dialled"), [(False, []), (True, ["403"])])
def test_the_rest_of_a_sentence_can_take_a_request_back(ringing, rung, dialled):
    whole = heard("王柏翰 的 分機 幾號", 0.6)
    assert ringing.handle(events.Heard(whole), NOW) == []
    assert ringing.handle(events.Heard(whole, resumed=True, rung=rung), NOW)
    assert (ringing.phase, list(ringing.dialled)) == ("listening", dialled)


def test_the_rest_of_a_sentence_may_correct_it_even_in_doubt(ringing):
    ringing.handle(
        events.Heard(heard("王柏翰 不對 是 劉德昌", 0.6) + heard("王柏翰", 0.3), resumed=True), NOW
    )
    assert (ringing.last_turn.offered, list(ringing.dialled)) == ("401", [])


def test_the_rest_of_a_request_leaves_the_phone_ringing(ringing):
    assert ringing.handle(events.Heard(heard("請 轉 王柏翰 謝謝"), resumed=True), NOW) == []
    assert ringing.phase == "dialling"


def test_an_unsure_status_is_stored_only_after_a_yes(call, store):
    assert call(caller="403", store=store).say("*我 今天 請假:0.6").asks == "confirm"
    assert call(store=store).say("請轉王柏翰").dialled == ["403"]
    call(caller="403", store=store).say("*我 今天 請假:0.6", "是")
    assert call(store=store).say("請轉王柏翰").dialled == []


def test_the_caller_changes_destination_while_it_rings(ringing):
    assert ringing.handle(events.Heard(heard("改找 劉德昌")), NOW)[-1] == Dial("401")


@pytest.mark.parametrize(("played", "connected"), [(0.2, None), (0.95, "403")])
def test_a_question_that_was_cut_short_was_not_asked(call, played, connected):
    caller = call()
    caller.say("*王柏翰:0.6")
    caller.send(events.Interrupted(played))
    caller.say("*對")
    assert caller.session.connected == connected
    assert caller.session.offered == ["403"]


@pytest.mark.parametrize(
    ("turns", "act"),
    [
        (["*再見:0.5"], "not_understood"),
        ([f"*王柏翰:{thresholds.CONFIRM / 2}"], "not_understood"),
        (["*王柏翰:0.6", "*對:0.6"], "not_understood"),
        (["*我 今天 請假:0.2"], "not_understood"),
        (["*我 今天 請假:0.9"], "set_status"),
    ],
)
def test_acts_with_consequences_need_probability(call, turns, act):
    caller = call(caller="403")
    assert caller.say(*turns).act == act
    assert not caller.session.over


def test_a_declined_name_is_never_offered_again(call):
    caller = call()
    caller.say("*王柏翰:0.6|劉德昌:0.2", "#2", "#2", "*王柏翰:0.7|劉德昌:0.2|蔡美玲:0.05")
    assert caller.session.offered == ["403", "401", "501"]
    assert caller.session.dialled == []


def test_a_no_is_not_a_turn_that_was_not_understood(call):
    caller = call()
    caller.say("嘰哩咕嚕", "嘰哩咕嚕", "不是", "嘰哩咕嚕", "嘰哩咕嚕")
    assert not caller.session.over
    caller.say("嘰哩咕嚕")
    assert caller.session.connected == "9"


@pytest.mark.parametrize(
    ("text", "complete", "fragment"),
    [
        ("請 轉 王柏翰", True, False),
        ("403", True, False),
        ("我 要 找", False, True),
        ("分機 40", False, True),
        ("我 找 陳", False, True),
        ("你好", False, False),
    ],
)
def test_end_pointing(call, text, complete, fragment):
    session = call().session
    assert (session.is_complete(heard(text)), session.is_fragment(heard(text))) == (
        complete,
        fragment,
    )
    assert len(session.turns) == 1


@pytest.mark.parametrize(
    "turns",
    [
        ["高振邦的分機幾號"],
        ["高振邦的分機是201嗎"],
        ["高振邦今天有沒有上班", "好"],
        ["高振邦在哪裡"],
        ["請轉高振邦", "他在講話中嗎"],
        ["王柏翰跟高振邦的分機"],
        ["董事長是誰"],
    ],
)
def test_an_unlisted_extension_and_absence_are_never_told(call, turns):
    with Store.temporary() as store:
        assert call(store=store, caller="202").say("高振邦今天出差").reply_keys == ["absence_set"]
        caller = call(store=store)
        caller.say(*turns)
    replies = "".join(turn.reply for turn in caller.session.turns)
    assert not any(secret in replies for secret in ("201", "出差", "不在"))
    assert caller.session.dialled == []


def test_a_status_is_acknowledged_only_once_it_is_stored(call, tmp_path):
    (tmp_path / "file").write_text("not a folder")
    caller = call(store=Store.open(str(tmp_path / "file" / "store.sqlite")), caller="403")
    assert caller.say("我在610").reply_keys == ["not_saved"]
    caller.say("請轉劉德昌")
    assert caller.session.connected == "401"


def test_the_call_is_recorded_with_what_was_not_found(call):
    with Store.temporary() as store:
        caller = call(store=store)
        caller.say("我要找張三豐", "王柏翰")
        record = store.call(caller.session.id)
    assert [(t.trouble, t.dialled) for t in record.turns] == [("not_found", ""), ("", "403")]


def test_a_turn_over_the_limit_is_refused_whole(call):
    turn = call().say("請轉王柏翰" + "啊" * MAX_TURN + "不對，劉德昌")
    assert (turn.reply_keys, turn.dialled) == (["too_long"], [])


def test_the_question_that_divides_best_is_asked(call, office_with):
    staff = "name,department,title,extension\n林一心,工務課,技士,21\n林一心,工務課,課長,22\n"
    staff += "林大川,工務課,技士,23\n吳美,工務課,技士,24\n吳美,總務課,技士,25\n"
    operator = Operator.load(office_with(**{"staff.csv": staff}))
    asked = [call(operator).say(text).reply_keys for text in ("林一心", "林技士", "吳小姐")]
    assert asked == [["title"], ["full_name"], ["department"]]


def test_the_vocabulary_obeys_the_office(operator):
    terms = {(term.text, term.kind): term.syllables for term in operator.vocabulary().terms}
    assert terms["單立群", "person"] == ("shan4", "li4", "qun2")
    assert {("研發", "department"), ("對", "yes"), ("403", "extension")} <= terms.keys()


def test_a_gloss_needs_no_chinese(operator):
    session = Session(operator)
    session.handle(events.Started(), NOW)
    (say,) = session.handle(events.Heard.typed("研發部張家豪的分機"), NOW)
    assert say.gloss == "The extension of Zhang Jiahao in R&D is 402."
    assert say.readings == {"張家豪": ("zhang1", "jia1", "hao2")}


def test_a_finished_call_lets_go_of_its_operator_without_the_collector(call, operator, store):
    gc.collect()
    before = sys.getrefcount(operator), sys.getrefcount(operator.directory)
    gc.disable()
    try:
        turns = ("找王柏翰", "不用", "好", "x", "0912", "345678", "對", "找蔡美玲")
        call(store=store, lines={"403": events.Busy()}).say(*turns)
        after = sys.getrefcount(operator), sys.getrefcount(operator.directory)
    finally:
        gc.enable()
    assert after == before


def test_a_blind_transfer_is_recorded_as_handed_over_with_the_callers_number(call, store):
    call(store=store, number="0955111222", lines={"403": events.HandedOver()}).say("找王柏翰")
    (record,) = store.calls()
    assert (record.connected, record.handed_over) == ("", "403")
    assert (record.caller_number, record.turns[0].line) == ("0955111222", "handed_over")
