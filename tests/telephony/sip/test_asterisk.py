"""Zongji as a trunk of a real Asterisk, which runs the shipped configuration."""

import json
import time

import numpy as np
import pytest

from benchmarks.lab.asterisk import DESKS, MAIN_NUMBER, OUTSIDE, PORT, Asterisk
from benchmarks.lab.caller import Caller, header
from benchmarks.lab.desks import DeskCall
from benchmarks.lab.voice_path import assert_they_talk, tone
from deploy.programs import Kamailio, wait_for
from telephony import g711

SIP = ("--sip", "127.0.0.1:5070", "--sip-trust", "127.0.0.1")
MAX_CALLS = 7
# 8xx has no phone. 801 gives up sooner than Zongji, 802 is a voicemail box, and 803 passes
# on why its phone failed.
MORE_DESKS = """
    exten => 801,1,Dial(PJSIP/801@desks,1)
     same => n,Hangup()
    exten => 802,1,Answer()
     same => n,Wait(3)
     same => n,Hangup()
    exten => 803,1,Dial(PJSIP/803@desks)
     same => n,Hangup()
"""


@pytest.fixture(scope="module")
def worker(with_asterisk, new_zongji, tmp_path_factory):
    options = (*SIP, "--max-calls", MAX_CALLS)
    with new_zongji(tmp_path_factory.mktemp("trunk"), *options, settings={"ring_seconds": 6}) as up:
        yield up


@pytest.fixture(scope="module")
def running_pbx(worker):
    with Asterisk(desks=MORE_DESKS) as pbx:
        pbx.find_zongji()
        yield pbx


@pytest.fixture
def pbx(running_pbx):
    yield running_pbx
    running_pbx.configure()


@pytest.fixture
def zongji(worker, pbx):
    worker.begin_test()
    yield worker
    assert "Traceback" not in worker.recent


def dropped_out(pbx):
    return not any("zongji" in channel for channel in pbx.channels())


def test_a_spoken_request_ends_with_two_people_talking_and_zongji_gone(
    zongji, pbx, desks, call_in, speech
):
    caller = call_in()
    caller.speak(speech("find-cai-meiling"))
    if zongji.logs(r"kind=audio.*?offered=(\S+)")[1] != "-":
        caller.press("1#")
    desk = desks.expect("501")
    assert "<sip:0912345678@" in header(desk.invite, "From")
    # The announcement is still to be heard, and the desk's first word cuts into it.
    caller.sound_after(desk.began + 0.3)
    desk.voice.say(tone(700, 1.4))
    desk.answer()
    wait_for(lambda: caller.voice.seconds_of(700) > 0.1, "the desk's first word")
    caller.voice.say(tone(1100, 0.6))
    wait_for(lambda: dropped_out(pbx), "Zongji to drop out")
    assert_they_talk(caller.voice, desk.voice)
    assert caller.voice.seconds_of(700) > 1.25
    assert desk.voice.seconds_of(1100) > 0.45
    record = zongji.record()
    assert (record.connected, record.caller_number) == ("501", "0912345678")


def test_after_any_failure_the_caller_is_back_and_can_reach_someone_else(
    zongji, pbx, desks, call_in
):
    def decline(call):
        call.ring()
        call.refuse("603 Decline")

    cases = {
        "301": ("busy", lambda call: call.refuse("486 Busy Here")),
        "302": ("busy", decline),
        "803": ("busy", decline),
        "303": ("no_answer", lambda call: call.play_early(tone(1500, 9))),
        "801": ("no_answer", DeskCall.ring),
        "304": ("no_answer", DeskCall.ring),
        "811": ("refused", None),
    }
    desks.on_call = lambda call: cases.get(call.extension, (0, DeskCall.answer))[1](call)
    callers = {extension: call_in() for extension in cases}
    for extension, caller in callers.items():
        caller.press(f"{extension}#")
    for extension, caller in callers.items():
        call = zongji.logs(rf"call=(\w+) ringing {extension}")[1]
        assert zongji.logs(rf"call={call} dial result=(\w+)")[1] == cases[extension][0], extension
        caller.press("501#")
    wait_for(lambda: zongji.recent.count("joined to 501") == len(cases), "all to be joined")
    assert all(caller.up for caller in callers.values())
    assert {desks.expect(ringing).state for ringing in ("303", "304", "801")} == {"cancelled"}
    unanswered = callers["303"].voice
    assert unanswered.seconds_of(1500) < 0.1
    # Ringback is 440 Hz with 480 Hz.
    quarters = g711.decode(bytes(unanswered.heard)[: len(unanswered.heard) // 2000 * 2000])
    powers = np.abs(np.fft.rfft(quarters.reshape(-1, 2000))) ** 2
    assert (powers[:, [440 // 4, 480 // 4]].min(axis=1) > 0.3 * powers.sum(axis=1)).any()


def test_a_voicemail_box_takes_the_call_to_its_end(zongji, pbx, desks, call_in):
    caller = call_in()
    caller.press("802#")
    zongji.logs("joined to 802")
    wait_for(lambda: not (caller.up or pbx.channels()), "the call to end")
    assert not desks.calls


@pytest.mark.parametrize("how", ["hangs up", "gives up", "asks for another"])
@pytest.mark.parametrize("desk_answers_just_then", [False, True])
def test_the_ringing_stops_with_the_caller(
    zongji, pbx, desks, call_in, speech, how, desk_answers_just_then
):
    caller = call_in()
    caller.press("403#")
    desk = desks.expect("403")
    desk.answers_as_cancelled = desk_answers_just_then
    if how == "hangs up":
        caller.hang_up()
    elif how == "gives up":
        caller.press("*")
    else:
        caller.speak(speech("extension-601"))
        desks.expect("601")
    wait_for(lambda: desk.state == ("ended" if desk_answers_just_then else "cancelled"), "quiet")
    assert "dial result" not in zongji.recent
    assert caller.up == (how != "hangs up")
    caller.hang_up()
    assert not zongji.record().connected
    wait_for(lambda: not pbx.channels(), "every channel to end")


def test_a_desk_that_answers_and_hangs_up_gives_the_caller_back(zongji, desks, call_in):
    caller = call_in()
    caller.press("403#")
    desk = desks.expect("403")
    desk.answer()
    wait_for(lambda: desk.voice.heard, "the desk to be put through")
    desk.hang_up()
    zongji.logs("result=no_answer")
    caller.sound_after(time.monotonic() + 0.5)
    assert caller.up


def test_where_the_pbx_will_not_join_them_audio_and_keys_are_relayed(zongji, pbx, desks, call_in):
    pbx.configure(allow_transfer="no")
    desks.on_call = DeskCall.answer
    for leaves in ("caller", "desk"):
        zongji.begin_test()
        desks.calls.clear()
        caller = call_in()
        caller.press("403#")
        desk = desks.expect("403")
        zongji.logs("relaying to 403")
        caller.press("11*")
        desk.press("#7")
        wait_for(lambda: (desk.keys, caller.keys) == ("11*", "#7"), "the keys")  # noqa: B023
        assert_they_talk(caller.voice, desk.voice)
        (caller if leaves == "caller" else desk).hang_up()
        wait_for(lambda: desk.state == "ended" and not caller.up, "both to end")  # noqa: B023
        assert zongji.record().connected == "403"
    assert zongji.log.count("Allow Zongji attended transfers") == 1


@pytest.mark.parametrize("name_is_lost", [False, True])
def test_a_desk_that_forwards_back_to_zongji_counts_as_busy(
    zongji, pbx, desks, call_in, name_is_lost
):
    if name_is_lost:
        pbx.configure(trust_id_inbound="no", callerid="Operator <100>")
    desks.on_call = lambda call: call.forward("sip:800@127.0.0.1")
    caller = call_in()
    wait_for(lambda: len(caller.voice.sounds) > 30, "the greeting")
    caller.press("403#")
    zongji.logs("result=busy")
    assert zongji.recent.count("started line") == 1 + name_is_lost
    assert [call.extension for call in desks.calls] == ["403"]
    assert caller.up


def test_a_withheld_number_stays_withheld(zongji, desks, call_in):
    caller = call_in("anonymous", "P-Asserted-Identity: <sip:0987654321@x>", "Privacy: id")
    caller.press("403#")
    invite = desks.expect("403").invite
    caller.hang_up()
    assert "0987654321" not in invite + repr(zongji.record()) + zongji.log


def test_a_call_from_a_desk_is_an_inside_one(zongji):
    with Caller(PORT, DESKS, "303") as colleague:
        assert colleague.call("800") == 200
        zongji.logs("from=303")


def test_a_full_zongji_leaves_the_caller_to_the_attendant(zongji, desks, call_in):
    desks.on_call = DeskCall.answer
    callers = [call_in() for _ in range(MAX_CALLS + 1)]
    assert_they_talk(callers[-1].voice, desks.expect("9").voice)
    assert len(desks.calls) == 1


def test_the_check_rings_an_extension_of_the_office_and_no_other(zongji, pbx, desks, run_zongji):
    def check(extension):
        options = (*SIP, "--sip-pbx", f"127.0.0.1:{PORT}", "--office", zongji.office, "--json")
        done = run_zongji("pbx", extension, *options)
        return done.returncode, [json.loads(line) for line in done.stdout.splitlines()]

    desks.on_call = lambda call: (call.voice.say(tone(700, 3)), call.answer())
    status, findings = check("501")
    assert status == 0
    assert [(f["step"], f["verdict"]) for f in findings] == [
        (step, "ok") for step in ("pbx", "ringing", "audio")
    ]
    wait_for(lambda: desks.expect("501").state == "ended", "the test call to end")
    assert check("0204123456") == (2, [])


def test_through_kamailio(zongji, pbx, desks, call_in, tmp_path):
    desks.on_call = lambda c: c.answer() if c.extension == "501" else c.refuse("486 Busy Here")
    with Kamailio(tmp_path, 5062, [5070], 'TRUSTED="127.0.0.1/32"', pbx=f"127.0.0.1:{PORT}"):
        pbx.configure(outbound_proxy=r"sip:127.0.0.1:5062\;lr")
        caller = call_in()
        caller.press("403#")
        zongji.logs("result=busy")
        caller.press("501#")
        desk = desks.expect("501")
        zongji.logs("joined to 501")
        wait_for(lambda: dropped_out(pbx), "Zongji to drop out")
        assert "<sip:0912345678@" in header(desk.invite, "From")
        assert_they_talk(caller.voice, desk.voice)


def test_where_the_pbx_refuses_its_calls_transfers_are_blind(zongji, pbx, desks, call_in):
    pbx.configure(auth="stranger")
    acts = {
        "501": DeskCall.answer,
        "403": lambda call: call.refuse("486 Busy Here"),
        "601": DeskCall.ring,
        "301": lambda call: call.forward("sip:800@127.0.0.1"),
    }
    desks.on_call = lambda call: acts[call.extension](call)
    callers = {extension: call_in() for extension in acts}
    for extension, caller in callers.items():
        caller.press(f"{extension}#")
    assert_they_talk(callers["501"].voice, desks.expect("501").voice)
    wait_for(lambda: zongji.recent.count("started line") == len(acts) + 1, "the forwarded call")
    callers["301"].sound_after(time.monotonic() + 0.5)  # until it is greeted, a key may be lost
    callers["301"].press("301#")
    zongji.logs("301 forwards its calls back")
    wait_for(lambda: zongji.recent.count("outcome=handed_over") == len(acts), "every record")
    assert len(desks.calls) == len(acts)
    record = zongji.record()
    assert (record.connected, record.handed_over) == ("", "501")
    assert zongji.log.count("refuses Zongji's own calls") == 1


def test_a_zongji_that_dies_leaves_its_callers_to_the_attendant(zongji, desks, call_in):
    desks.on_call = DeskCall.answer
    earlier = call_in()
    wait_for(lambda: earlier.voice.sounds, "the greeting")
    zongji.kill()
    with Caller(PORT, OUTSIDE) as later:
        assert later.call(MAIN_NUMBER) == 200
        desks.expect("9", 2)
        for desk in desks.calls:
            desk.voice.say(tone(900, 1))
        wait_for(lambda: all(c.voice.seconds_of(900) for c in (earlier, later)), "the attendant")
