"""The call engine: events in, actions out. It does no I/O and reads no clock."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from types import SimpleNamespace
from typing import Any

from transitions import Machine

from dialogue import events, reports, side_requests
from dialogue.actions import Action, Dial, Fetch, HangUp, Say, StartRecording
from dialogue.caller_number import shown_number
from dialogue.context import NO_PROGRESS, TRANSFERS, Context, Whereabouts
from dialogue.dictation import Dictated
from dialogue.dispatcher import Dispatcher
from dialogue.operator import Operator
from dialogue.scripts.effects import Effects
from dialogue.scripts.phone_numbers import diallable
from dialogue.scripts.situation import Situation
from dialogue.second_thoughts import changes_mind, corrects_request
from dialogue.turn import Turn
from dialogue.understanding import CallersTurn, Understandings
from nlu.concept import Concept
from phonetics.vocabulary import ENGLISH, Hypothesis

PHASES = ("idle", "listening", "fetching", "dialling", "connected", "handed_over", "ended")
TRANSITIONS: list[Any] = [
    ["pick_up", "idle", "listening"],
    ["fetch", "listening", "fetching"],
    ["ring", "listening", "dialling"],
    ["return_to_caller", ["dialling", "fetching"], "listening"],
    ["connect", "dialling", "connected"],
    ["hand_over", "dialling", "handed_over"],
    ["end", ["idle", "listening", "fetching", "dialling"], "ended"],
]
# Building a machine takes longer than a turn, so all calls share one, and each keeps its own state.
_MACHINE = Machine(None, list(PHASES), "idle", TRANSITIONS, auto_transitions=False)
MAX_TURNS = 80  # the scripts hand a call over well before this; it holds whatever they say
MAX_DIALS_IN_A_TURN = 5

_ENOUGH_OF_A_QUESTION = 0.6


class CallEngine:
    """One call. `turns[0]` is the greeting."""

    def __init__(self, operator: Operator) -> None:
        self.operator = operator
        self.turns: list[Turn] = []
        self.connected: str | None = None
        self.handed_over: str | None = None
        self.offered: list[str] = []
        self.situation = Situation()
        self._call = SimpleNamespace(state="idle")
        self._context = Context(datetime.min)
        self._readers = Understandings(operator, self._context, self.situation)
        self._scripts = Dispatcher(self._readers.current, self._context, self.situation)
        self._said: set[str] = set()

    @property
    def phase(self) -> str:
        """One of PHASES."""
        return str(self._call.state)

    @property
    def language(self) -> str:
        """The language that the call is in now."""
        return self._readers.current.operator.language

    @property
    def expects(self) -> frozenset[str]:
        """The kinds of term that the operator's question makes likely."""
        context, awaited = self._context, self._scripts.awaited
        lexicon = self._readers.current.operator.directory.lexicon
        kinds = reports.expected_kinds(context.asked, awaited, lexicon)
        return kinds if awaited else kinds | context.candidates

    def is_complete(self, hypotheses: Sequence[Hypothesis]) -> bool:
        """Whether these words are a whole request or answer."""
        reader = self._readers.of_speech(hypotheses)
        return self.phase != "idle" and reader.is_complete(hypotheses, self._scripts.awaited)

    def is_fragment(self, hypotheses: Sequence[Hypothesis]) -> bool:
        """Whether these words are surely unfinished."""
        reader = self._readers.of_speech(hypotheses)
        return self.phase != "idle" and reader.is_fragment(hypotheses, self._scripts.awaited)

    def know(self, statuses: Mapping[str, Whereabouts]) -> None:
        """Take the statuses that are now in force, by `Person.key`."""
        self._context.statuses = statuses

    def know_habits(self, times_reached: Mapping[str, int]) -> None:
        """Take how often each extension has been reached of late."""
        self._context.times_reached = times_reached

    def handle(self, event: events.Event, now: datetime) -> list[Action]:
        """What to do about an event; nothing, if it does not fit the phase."""
        context, office, scripts = self._context, self.operator.office, self._scripts
        context.now = office.local(now)
        context.attendant = self.operator.directory.lines[office.attendant(now)]
        match self.phase, event:
            case "idle", events.Started(caller, number):
                return self._pick_up(caller, number)
            case "listening", events.Heard() | events.Keys() | events.Silence():
                return self._hear(event)
            case "listening", events.Recorded() if scripts.awaited == "recording":
                return self._hear(event)
            case "listening", events.Interrupted(fraction):
                self._interrupt(fraction)
            case "listening", events.Saved(ok, full) if scripts.is_paused:
                context.served |= ok
                return self._carry_out(scripts.resume(None if ok else "full" if full else "error"))
            case "listening", events.Saved(ok) if scripts.reading.status:
                context.served |= ok
                return self._dispatch("saved" if ok else "not_saved")
            case "fetching", events.Fetched(data, error):
                self._trigger("return_to_caller")
                return self._carry_out(scripts.resume("error" if error else None, data))
            case "dialling", events.Heard() | events.Keys():
                return self._give_up(event)
            case "dialling", events.Busy():
                return self._line_failed("busy", "busy")
            case "dialling", events.NoAnswer(refused):
                return self._line_failed("no_answer", "refused" if refused else "no_answer")
            case "dialling", events.Answered():
                self.connected = self.turns[-1].dialled[-1]
                self.turns[-1].line = "answered"
                self._trigger("connect")
            case "dialling", events.HandedOver():
                self.handed_over = self.turns[-1].dialled[-1]
                self.turns[-1].line = "handed_over"
                self._trigger("hand_over")
            case "idle" | "listening" | "fetching" | "dialling", events.HungUp():
                self._trigger("end")
                return scripts.end(self.turns[-1]) if self.turns else []
        return []

    def _trigger(self, transition: str) -> None:
        _MACHINE.events[transition].trigger(self._call)

    def _pick_up(self, caller: str | None, number: str) -> list[Action]:
        context, situation, office = self._context, self.situation, self.operator.office
        context.caller, context.inside = caller, office.is_inside(caller)
        situation.caller_number = shown_number(number)
        if caller not in office.public_phones:
            situation.callback = diallable(situation.caller_number or caller or "")
        self._trigger("pick_up")
        self.turns.append(Turn())
        return self._dispatch("start")

    def _hear(self, event: CallersTurn) -> list[Action]:
        readers, awaited = self._readers, self._scripts.awaited
        if isinstance(event, events.Heard) and awaited != "recording":
            self._change_to(readers.language_of(event))
        dictated = readers.current.read(event, awaited)
        if dictated.reading.act == "change_language":
            self._change_to(str(dictated.reading.concept.properties["language_wanted"]))
        return self._take_turn(event, dictated)

    def _change_to(self, language: str) -> None:
        if self._readers.change_to(language):
            self._scripts.change_language(self._readers.current)

    def _take_turn(self, event: CallersTurn, dictated: Dictated) -> list[Action]:
        context, situation, reader = self._context, self.situation, self._readers.current
        reading = dictated.reading
        is_miss = reading.act == "not_understood" or reading.is_lost or reading.is_guess
        context.turns += 1
        context.silences = context.silences + 1 if reading.act == "no_input" else 0
        if reading.act not in ("no_input", "change_language"):
            context.misses = context.misses + 1 if is_miss else 0
        reader.interpreter.commit(reading)
        self.turns.append(
            turn := reports.begin_turn(event, reading, context, reader.values, reader.operator)
        )
        self._scripts.reading = reading = side_requests.as_message(reading, situation)
        turn.act, situation.failure = reading.act, None
        if reading.concept.target and reading.match.entries:
            situation.not_reached = None
        if reading.act in ("leave_message", "dictation") and turn.kind in ("say", "keys"):
            situation.callback = reader.dictation.number_in(turn.heard) or situation.callback
        if dictated.entry or reading.value is not None:
            situation.phone = dictated.entry
        actions = self._dispatch("turn")
        is_asking = context.prompt and not self._scripts.awaited and not turn.dialled
        situation.is_addressing = bool(is_asking) and side_requests.is_addressing(
            reading, situation
        )
        texts = {action.text for action in actions if isinstance(action, Say)}
        is_stalled = bool(texts) and texts <= self._said and reading.value is None
        context.stalls = context.stalls + 1 if is_stalled else 0
        context.served |= reading.act not in (*NO_PROGRESS, *TRANSFERS, "identify", "yes", "no")
        self._said |= texts
        return actions

    def _interrupt(self, fraction: float) -> None:
        """A question counts as asked only if most of it was played."""
        prompt, last_reply = self._context.prompt, self._scripts.last_reply
        if prompt and last_reply:
            total = sum(len(say.text) for say in last_reply)
            unplayed = (1 - fraction) * total / max(len(prompt.say.text), 1)
            self._context.prompt = replace(prompt, heard=1 - unplayed >= _ENOUGH_OF_A_QUESTION)

    def _give_up(self, event: events.Heard | events.Keys) -> list[Action]:
        """While a phone rings, only a clear change of mind is a turn, or the rest of a sentence."""
        context, reader = self._context, self._readers.current
        if isinstance(event, events.Heard):
            reader = self._readers.in_language(self._readers.language_of(event))
        if isinstance(event, events.Keys) and "*" in event.digits:
            reading = reader.interpreter.interpret(Concept("no", {"answer": "no"}))
        else:
            reading = reader.read(event, None).reading
        is_resumed = isinstance(event, events.Heard) and event.resumed
        ringing, extension = self.turns[-1].dialled[-1], reader.values.extension
        is_turn = changes_mind(reading, ringing, extension)
        if not (is_turn or (is_resumed and corrects_request(reading, ringing, extension))):
            return []
        if isinstance(event, events.Heard) and is_resumed and not event.rung:
            self.turns[-1].dialled.pop()
        context.ringing = None
        self._trigger("return_to_caller")
        self._change_to(reader.operator.language)
        return self._take_turn(event, Dictated(reading))

    def _line_failed(self, result: str, event: str) -> list[Action]:
        context, turn = self._context, self.turns[-1]
        context.lines[turn.dialled[-1]] = context.line = turn.line = result
        context.ringing = None
        self._trigger("return_to_caller")
        return self._dispatch(event)

    def _dispatch(self, event: str) -> list[Action]:
        return self._carry_out(self._scripts.run(event, self.turns[-1]))

    def _carry_out(self, effects: Effects) -> list[Action]:
        """What the scripts did, and what they do about the events that it leads to at once."""
        scripts, turn, actions = self._scripts, self.turns[-1], list(effects.actions)
        for _ in range(MAX_DIALS_IN_A_TURN - 1):
            if effects.follow_up:
                effects = scripts.run(effects.follow_up, turn)
                actions += effects.actions
        is_over = self._context.turns >= MAX_TURNS and not any(isinstance(a, Dial) for a in actions)
        is_runaway = effects.follow_up or len(turn.dialled) >= MAX_DIALS_IN_A_TURN
        if (is_over or is_runaway or self._context.turns > MAX_TURNS) and not scripts.is_paused:
            kept = (a for a in actions if not isinstance(a, Dial | HangUp))
            actions, effects.prompt = [*scripts.end(turn), *kept, HangUp()], None
        elif scripts.awaited == "recording" and effects.prompt:
            actions.append(StartRecording())
        if scripts.awaited != "phone":
            self.situation.phone = None
        self._record(actions, effects)
        return actions

    def _record(self, actions: Sequence[Action], effects: Effects) -> None:
        context, turn, prompt = self._context, self.turns[-1], effects.prompt
        reader, says = (
            self._readers.current,
            [action for action in actions if isinstance(action, Say)],
        )
        self._scripts.last_reply = says or self._scripts.last_reply
        for say in says:
            is_spaced = turn.reply and (say.language == ENGLISH or turn.reply[-1].isascii())
            turn.reply += " " + say.text if is_spaced else say.text
        turn.reply_keys += [say.key for say in says]
        turn.asks, turn.offered = prompt.asks if prompt else None, None
        if prompt and prompt.offered is not None:
            turn.offered = reader.values.extension(prompt.offered)
            self.offered += [turn.offered] if prompt.offered != context.offered else []
        if not self._scripts.is_paused:
            context.prompt = prompt
        for action in actions:
            if isinstance(action, Dial):
                turn.dialled.append(action.extension)
                context.ringing, context.misses, context.line = context.last_dialled, 0, None
                context.attendant_tries += context.ringing == context.attendant
                context.pending, context.served = None, True
                self._trigger("ring")
            elif isinstance(action, Fetch):
                self._trigger("fetch")
            elif isinstance(action, HangUp):
                self._trigger("end")
