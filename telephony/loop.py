"""The loop around one call: who has the floor, tick by tick. It does no I/O and reads no clock."""

from concurrent.futures import Executor, Future
from datetime import datetime, timedelta
from functools import partial

from dialogue.actions import Dial, Fetch, HangUp, StartRecording
from dialogue.events import Event, Fetched, Heard, HungUp, Interrupted, Keys, Silence, Started
from dialogue.session import Session
from telephony.conversation import Conversation
from telephony.endpointing import Endpointer, Reading, believed, is_turn
from telephony.g711 import FRAME_SECONDS, SILENCE, ticks
from telephony.inbox import Inbox
from telephony.jobs import INLINE, submit_apart
from telephony.keypad import Keypad
from telephony.line import (
    DialResult,
    Handled,
    Hold,
    Incoming,
    Key,
    Notice,
    PickedUp,
    ReplyStarted,
    Supervising,
    Typed,
)
from telephony.outgoing import Outgoing
from telephony.playout import Playout
from telephony.prompts import Prompt
from telephony.recording import Recorder, tone
from telephony.service import Service
from telephony.signal.ear import Ear
from telephony.tape import Tape
from telephony.timing import Timing
from telephony.utterances import Listener, Utterance

_USUAL_TIMING = Timing()
_LAST_WORD = ticks(0.3)  # speech that begins this near a prompt's end answers it
_MAX_FALSE_STOPS = 3  # then the reply is played through, whatever the noise
_GRACE = ticks(3)  # a time-out waits this long for faint talk that may be the caller's


class CallLoop:
    """Give it what the line brings with `feed`, and call `tick` every 20 ms until it is `over`."""

    def __init__(
        self,
        service: Service,
        session: Session,
        *,
        started_at: datetime,
        caller: str | None = None,
        number: str = "",
        jobs: Executor = INLINE,
        timing: Timing = _USUAL_TIMING,
    ) -> None:
        self.service = service
        self.session = session
        self.jobs = jobs
        self.over = False
        self.tape: Tape | None = None
        self._started_at = started_at
        self._timing = timing
        self._ticks = 0
        self._last_tick = ticks(timing.call)
        self._conversation = Conversation(session, service, jobs)

        self._inbox = Inbox()
        self._ear = Ear(seconds_kept=timing.utterance + 1)
        self._listener = Listener()
        self._endpointer = Endpointer(self._ear, self._conversation.read, jobs, timing)
        self._keypad = Keypad(ticks(timing.between_keys))
        self._recorder: Recorder | None = None
        self._cut_short = False  # a recording was, so what follows is still the message

        self._out = Outgoing(service.operator.office.ring_seconds or timing.ring)
        self._played = SILENCE
        self._fetching: Future[Fetched] | None = None
        self._waited = 0  # ticks since the floor passed to the caller
        self._patience = {False: ticks(timing.silence), True: ticks(timing.typed_silence)}
        self._typing = service.recogniser is None
        self._on_hold = False
        self._leaving = False
        self._speech_ended: int | None = None  # the tick, until the reply begins
        self._send(Started(caller, number))

    @property
    def seconds(self) -> float:
        """The call's age."""
        return self._ticks * FRAME_SECONDS

    @property
    def now(self) -> datetime:
        """The time by the call's own clock."""
        return self._started_at + timedelta(seconds=self.seconds)

    @property
    def speaking(self) -> bool:
        """Whether a prompt is being played."""
        return self._out.speaking

    @property
    def waiting(self) -> bool:
        """Whether the operator has finished and nothing of the caller's is left to answer."""
        return self._callers_floor and not (self._listener.utterance or self._recording)

    def feed(self, incoming: Incoming) -> None:
        """Take something that came up the line."""
        if self.over or self._leaving:
            return
        match incoming:
            case bytes():
                self._inbox.put(b"" if self._on_hold else incoming)
            case Key(key):
                self._press(key, as_tones=False)
            case Typed(text):
                self._type(text)
            case Hold(on):
                self._hold(on)
            case Supervising(on):
                self._out.supervise(on)
            case PickedUp():
                self._pick_up()
            case HungUp():
                self._leave()
            case _:
                self._dial_ended(incoming)

    def tick(self) -> bytes:
        """Advance by 20 ms, and return the frame to send to the caller."""
        if self.over:
            return SILENCE
        self._ticks += 1
        if self._ticks >= self._last_tick and not self._leaving:
            self._leave()
        out, conversation = self._out, self._conversation
        attending = not (self._on_hold or self._leaving)
        if attending:
            self._listen()
        if out.ringing:
            out.notices += out.ringing.advance(announced=out.playout.done)
        if out.ringing or self._fetching or self._leaving:
            self._pass_results()
        while conversation.busy and (answer := conversation.poll()):
            self._act(*answer)
            self._pass_results()
        self._played = self._play() if attending else SILENCE
        return self._played

    def notices(self) -> list[Notice]:
        """What has happened since this was last asked."""
        notices, self._out.notices = self._out.notices, []
        return notices

    def break_off(self) -> Future[Handled]:
        """End the call with no more ticks. The job that is returned writes the call's record."""
        self._silence_all()
        self._out.stop_ringing()
        self.over = True
        return self._conversation.break_off(HungUp(), self.now)

    # The caller's side

    @property
    def _callers_floor(self) -> bool:
        out = self._out
        if not out.playout.done or out.then or out.ringing:
            return False
        return not (self._conversation.busy or self._keypad.entry or self._fetching)

    @property
    def _recording(self) -> bool:
        return self._recorder is not None and self._recorder.begun

    @property
    def _deaf(self) -> bool:
        """Whether nothing that the caller says now is meant for the operator."""
        out = self._out
        talking = out.ringing and out.ringing.picked_up
        return bool(talking or self._fetching or self._cut_short or isinstance(out.then, HangUp))

    def _listen(self) -> None:
        # Slack keeps an echo in step with its prompt, but would delay the end of a turn.
        hurry = self._listener.utterance is not None and self._out.playout.done
        frames = self._inbox.take(hurry)
        if hurry and len(frames) > 1:
            self._ear.echo.forget()
        for frame in frames:
            self._hear(frame)
        if self._keypad.entry:
            self._out.pause()
            self._finish_entry()
        if utterance := self._listener.utterance:
            self._attend(utterance)
        if self._recorder and self._recorder.finished:
            self._cut_short = self._recorder.full
            self._end_recording()
        if self._callers_floor:
            self._cut_short = False
            self._wait()
        elif self._out.playout.paused and not (
            self._listener.utterance or self._keypad.entry or self._conversation.busy
        ):
            self._out.playout.resume()
            self._ear.echo.forget()

    def _hear(self, frame: bytes) -> None:
        sound = self._ear.hear(frame, self._played)
        if self.tape:
            self.tape.add(frame, self._played)
        if sound.key:
            self._press(sound.key, as_tones=True)
        if self._recorder:
            self._recorder.add(frame, sound, self._out.playout.speaking)
        elif not sound.speech:
            self._listener.follow_pause(self._ear.frames)
        elif self.service.recogniser and not self._deaf:
            prompting = self._out.dialling or self._out.playout.remaining > _LAST_WORD
            self._listener.follow(sound.level, self._ear.frames, prompting)

    def _attend(self, utterance: Utterance) -> None:
        if utterance.breaks_in and self._out.playout.false_stops < _MAX_FALSE_STOPS:
            self._out.pause()
        if utterance.follows is not None and self._out.dialling and not utterance.background:
            utterance.start = utterance.follows
        # A reading depends on the dialogue's state, so that must be settled first.
        reading = None if self._conversation.busy else self._endpointer.final_reading(utterance)
        if reading is not None:
            self._end_utterance(utterance, reading)

    def _end_utterance(self, utterance: Utterance, reading: Reading) -> None:
        self._endpointer.cancel()
        if is_turn(utterance, reading):
            self._listener.learn_level(utterance, understood=reading.sure)
            self._speech_ended = self._ticks - (self._ear.frames - utterance.last)
            self._typing = False
            self._listener.close()
            heard, rung = believed(utterance, reading), self._out.ringing is not None
            self._take_turn(
                Heard(heard, resumed=utterance.resumed, rung=rung and utterance.resumed)
            )
        else:
            self._listener.drop()
        if self._endpointer.is_overlong(utterance):
            self._listener.rise_above(utterance)

    def _press(self, key: str, as_tones: bool) -> None:
        if as_tones:
            self._stop_listening()
        if not self._keypad.is_new(key, as_tones, self._ticks) or self._conversation.flooded:
            return
        if self._recording:
            if key == "#":
                self._end_recording()
        elif self._out.dialling:
            self._send(Keys(key))
        elif not (self._out.then or self._fetching):
            self._stop_listening()
            self._out.pause()
            self._keypad.press(key, self._ticks)
            self._finish_entry()

    def _finish_entry(self) -> None:
        if entry := self._keypad.take_entry(self._ticks):
            self._speech_ended = None
            self._take_turn(Keys(entry))

    def _end_recording(self, hung_up: bool = False) -> None:
        recorder, self._recorder = self._recorder, None
        if recorder and recorder.begun:
            self._speech_ended = None
            self._send(recorder.result(hung_up))

    def _type(self, text: str) -> None:
        if not self._conversation.flooded:
            self._typing, self._speech_ended, self._keypad.entry = True, None, ""
            self._stop_listening()
            self._send(Heard.typed(text))

    def _take_turn(self, event: Event) -> None:
        if self._out.playout.speaking and not self._out.dialling:
            self._send(Interrupted(self._out.playout.fraction))
        self._send(event)

    def _wait(self) -> None:
        self._waited += 1
        if self._recorder and (self._recorder.begun or self._recorder.sounding):
            return
        overdue, utterance = self._waited - self._patience[self._typing], self._listener.utterance
        if overdue >= 0 and (not utterance or (utterance.background and overdue >= _GRACE)):
            self._speech_ended = None
            self._stop_listening()
            self._send(Silence())

    def _stop_listening(self) -> None:
        self._listener.close()
        self._endpointer.cancel()

    def _hold(self, on: bool) -> None:
        self._on_hold, self._waited = on, 0
        self._stop_listening()
        if on:
            self._out.pause()

    # The operator's side

    def _send(self, event: Event) -> None:
        self._conversation.send(event, self.now)

    def _act(self, handled: Handled, prompts: list[Prompt]) -> None:
        out = self._out
        out.notices.append(handled)
        if not isinstance(handled.event, Interrupted):
            self._waited = 0
        if handled.actions and not self._leaving:
            self._reply(handled, prompts)
        elif handled.actions:
            Playout(prompts).abandon()
            out.stop_ringing()
            self._fetch(handled)  # A caller who confirms and hangs up has still asked for it.
        elif isinstance(handled.event, Heard):
            self._speech_ended = None
        finished = self.session.over and not out.then and out.playout.done
        if finished or isinstance(handled.event, HungUp):
            out.stop_ringing()
            self.over = True

    def _reply(self, handled: Handled, prompts: list[Prompt]) -> None:
        self._recorder = None
        if request := next((a for a in handled.actions if isinstance(a, StartRecording)), None):
            self._start_recording(request)
            prompts = [*prompts, tone()] if self.service.voice else []
        self._fetching = self._fetch(handled)
        then = next((a for a in handled.actions if isinstance(a, Dial | HangUp)), None)
        self._out.begin(prompts, then or (HangUp() if self.session.over else None))

    def _start_recording(self, request: StartRecording) -> None:
        self._stop_listening()
        self._recorder = Recorder(request)
        overtime = ticks(self._timing.overtime)
        latest = ticks(self._timing.call) + overtime
        self._last_tick = max(self._last_tick, min(self._ticks + overtime, latest))

    def _fetch(self, handled: Handled) -> Future[Fetched] | None:
        if request := next((a for a in handled.actions if isinstance(a, Fetch)), None):
            self._stop_listening()
            return submit_apart(self.jobs, partial(self.session.fetch, request))
        return None

    def _play(self) -> bytes:
        out = self._out
        if (frame := out.next_word()) is None:
            frame = out.between_words()
            self.over = self.over or out.hung_up
        elif self._speech_ended is not None:
            out.notices.append(ReplyStarted((self._ticks - self._speech_ended) * FRAME_SECONDS))
            self._speech_ended = None
        return frame

    def _pick_up(self) -> None:
        if self._out.ringing:
            self._stop_listening()
            self._out.pick_up()

    def _dial_ended(self, result: DialResult) -> None:
        if (ringing := self._out.ringing) and not ringing.result:
            ringing.result = result
            if ringing.reached:
                self._pick_up()
            self._pass_results()

    def _pass_results(self) -> None:
        """A result waits for the last word, and for a turn that may have changed the request."""
        if self._conversation.busy or not self._out.playout.done:
            return
        if result := self._out.take_result():
            self._speech_ended = None
            self._stop_listening()
            self._send(result)
        elif self._fetching and self._fetching.done():
            fetched, self._fetching = self._fetching.result(), None
            self._send(fetched)
        elif self._leaving and not self.over:
            self._send(HungUp())

    def _leave(self) -> None:
        self._silence_all()
        if self._out.ringing and not self._out.ringing.reached:
            self._out.stop_ringing()
        self._leaving = True
        self._pass_results()

    def _silence_all(self) -> None:
        if self._recorder:
            for frame in self._inbox.take_all():
                self._hear(frame)
            self._end_recording(hung_up=True)
        self._stop_listening()
        self._out.fall_silent()
        self._fetching = None
