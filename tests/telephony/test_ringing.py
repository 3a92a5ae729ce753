"""When the loop has a desk rung, on a line that keeps the caller meanwhile."""

import pytest

from dialogue.events import Answered, Busy, Heard, NoAnswer
from dialogue.session import Session
from simulator.line_call import DEFAULT_TIME, LineCall
from telephony import g711
from telephony.g711 import SILENCE, ticks
from telephony.line import Announced, Handled, PickedUp, Ring, StopRinging, Supervising, Typed
from telephony.loop import CallLoop
from telephony.timing import Timing


class Call:
    def __init__(self, service):
        session, timing = Session(service.operator), Timing(ring=8)
        self.loop = CallLoop(service, session, started_at=DEFAULT_TIME, timing=timing)
        self.loop.feed(Supervising(True))
        self.seen = {}  # when each kind of notice or event last came

    def run(self, frames):
        played = []
        for frame in frames:
            self.loop.feed(frame)
            played.append(self.loop.tick())
            for notice in self.loop.notices():
                kind = type(notice.event if isinstance(notice, Handled) else notice)
                self.seen[kind] = self.loop.seconds
        return played

    def idle(self, seconds):
        return self.run([SILENCE] * ticks(seconds))


def announcing(service):
    call = Call(service)
    call.loop.feed(Typed("請轉蔡美玲"))
    call.idle(0.5)
    assert Ring in call.seen
    assert call.loop.speaking
    return call


def test_the_desk_rings_as_soon_as_the_request_is_understood(service, speech):
    call = Call(service)
    call.run(g711.frames(g711.encode(speech("extension-601", 1.0))))
    assert call.seen[Ring] == call.seen[Heard]
    call.idle(10)
    assert call.seen[Ring] < call.seen[Announced] < call.seen[StopRinging] == call.seen[NoAnswer]
    assert 8 <= call.seen[StopRinging] - call.seen[Ring] < 8.1


def test_a_desk_that_picks_up_silences_the_operator_and_ends_the_time_out(service, speech):
    call = announcing(service)
    call.loop.feed(PickedUp())
    assert set(call.run(g711.frames(g711.encode(speech("extension-601", 9.0))))) == {SILENCE}
    call.loop.feed(Answered())
    call.idle(0.1)
    assert call.loop.session.dialled == ["501"] == [call.loop.session.connected]


def test_busy_waits_for_the_announcements_last_word(service):
    call = announcing(service)
    call.loop.feed(Busy())
    call.idle(0.5)
    assert Busy not in call.seen
    call.idle(5)
    assert Busy in call.seen


def test_a_line_that_falls_back_to_blind_gets_its_whole_ringing_time(service):
    call = announcing(service)
    call.loop.feed(Supervising(False))
    call.idle(14)
    assert 8 <= call.seen[StopRinging] - call.seen[Announced] < 8.1


@pytest.mark.parametrize(("pause", "is_one_turn"), [(0.3, True), (1.2, False)])
def test_speech_a_breath_after_a_request_is_heard_with_it(service, speech, pause, is_one_turn):
    call = LineCall(service, lines={"501": "no_answer"})
    call.play(speech("cai-meiling", pause, "address"))
    first, second = [h.event for h in call.handled if isinstance(h.event, Heard)]
    assert (first.resumed, second.resumed) == (False, is_one_turn)
    assert ("蔡美玲" in second.hypotheses[0].text) == is_one_turn
