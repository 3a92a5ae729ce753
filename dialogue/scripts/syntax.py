"""What a script file may hold. Every model knows the file and line of itself and of its keys."""

# ruff: noqa: RUF012  # these are pydantic models, which copy their defaults

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from dialogue.scripts.fields import Condition, Flag, Located, Phrases, Text, Texts, ValueType
from nlu.expression import Expression

VERSION = 1


class Sense(Located):
    """One meaning of a word. The first sense whose test holds is the one that fires."""

    never: ClassVar[str] = "digits < 0"

    when: Condition | None = None
    """The test."""
    set: dict[str, Text] = {}
    """Marks for later words to read; `act` proposes the main concept."""
    add: dict[str, Text] = {}
    """Properties of the concept, which scripts can read."""
    look_ahead: list["Sense"] = []
    """Senses that are tried on each later word, until one fires."""


class Words(Located):
    """Words that mean the same."""

    words: Texts
    kind: Text | None = None
    """A bundled kind of word, such as seek, title or filler, whose senses they share."""
    means: Texts = []
    """The titles that a clipped title stands for."""
    set: dict[str, Text] = {}
    """Marks that are set whichever sense fires."""
    add: dict[str, Text] = {}
    """Properties that are added whichever sense fires."""
    senses: list[Sense] = []
    spoken: Flag = True
    """No: only typed callers use these words, so the recogniser does not listen for them."""


class Reply(Located):
    """What the operator says. {target.name} is a placeholder."""

    text: Text
    gloss: str = ""
    """The same in English, shown beside it."""
    en: str = ""
    """What is said in English, in an office of two languages; by default the gloss."""
    zh: str = ""
    """What is said in Mandarin, where `text` is English."""


class LookUp(Located):
    """Find the first row of tables/TABLE.csv whose columns hold these values."""

    table: Text
    where: dict[str, Condition] = {}
    into: Text = "row"
    """The variable that gets the row, or none if there is no such row."""


class Request(Located):
    """Ask one of the web services that office.yaml names."""

    service: Text
    fields: dict[str, Condition] = Field({}, alias="with")
    """Sent as a JSON object, or with method get as the query."""
    method: Literal["post", "get", "POST", "GET"] = "post"
    into: Text = "response"
    """The variable that gets the service's JSON."""


class Save(Located):
    """Add a row to a table in the store, which `zongji records` lists."""

    table: Text
    row: dict[str, Condition] = {}
    """Each column, and its value."""


class Send(Located):
    """Leave a message in the inbox, to be delivered like any other."""

    to: Condition | None = None
    """A person or a place, its name or extension, or attendant."""
    text: Text | None = None
    """A reply, by key or written out."""
    recording: Condition | None = None
    """A variable that remembers a recording."""
    number: Condition | None = None
    """The number to call back."""


Errand = Request | Save | Send


class Rule(Located):
    """A condition and its actions, which run in the order in which they are listed here."""

    when: Condition | None = None
    set: dict[str, Condition] = {}
    look_up: LookUp | None = None
    request: Request | None = None
    save: Save | None = None
    send: Send | None = None
    say: Texts = []
    """Replies, by key or written out."""
    forget: Texts = []
    do: Texts = []
    """Built-in actions, such as repeat or ask_again."""
    call: Text | None = None
    """A sub-script."""
    ask: Text | None = None
    """Say this, and wait for the caller."""
    asks: Literal["who", "department", "what", "confirm", "message", "number"] | None = None
    """What `ask` asks for, if its key does not say."""
    remember: dict[str, ValueType] = {}
    """The variable that keeps the answer to `ask`, and its type."""
    offer: Text | None = None
    """Ask whether to connect the target, or else what `dial` names, and wait for a yes or a no."""
    dial: Condition | None = None
    """An extension of the office, a person, or attendant."""
    hang_up: Flag = False
    then: Literal["next", "again", "stop"] | None = None
    """Go on to the next rule, start again from the first, or end the script."""

    @property
    def errands(self) -> list[Errand]:
        """The actions that wait for the world, and so can fail."""
        return [errand for errand in (self.request, self.save, self.send) if errand]

    @property
    def handles_failure(self) -> bool:
        """Whether an errand above it that fails may go on here."""
        return bool(self.when and self.when.reads("failed"))

    @property
    def fills(self) -> list[str]:
        """The variables that get a row or a service's answer."""
        return [step.into for step in (self.look_up, self.request) if step]

    def values(self) -> Iterator[tuple[str, Expression]]:
        """Each expression whose value is kept or passed on, after the rule's key that holds it."""
        send = (self.send.to, self.send.recording, self.send.number) if self.send else ()
        for key, found in (
            ("set", self.set.values()),
            ("look_up", self.look_up.where.values() if self.look_up else ()),
            ("request", self.request.fields.values() if self.request else ()),
            ("save", self.save.row.values() if self.save else ()),
            ("send", send),
        ):
            yield from ((key, expression) for expression in found if expression)

    @property
    def waits(self) -> bool:
        """Whether the rule itself ends the operator's turn."""
        return bool(self.ask or self.offer or self.dial or self.hang_up)

    @property
    def afterwards(self) -> str:
        """`then`, which by default is next only for a rule that gathers values."""
        gathers = self.remember or not (self.say or self.do or self.call or self.waits)
        return self.then or ("next" if gathers else "stop")


class Script(Located):
    """A part of a conversation."""

    script: Text
    """Its name. An office's script replaces a bundled one of the same name."""
    words: Texts = []
    """Words that ask for this script: they set `act` to its name."""
    enter: Condition | None = None
    """The entry condition. With neither this nor `words`, only `call` starts the script."""
    stay: Condition | None = None
    """Whether a waiting script takes the caller's next turn; by default, `enter`."""
    interrupts: Flag = False
    """Tried before all others, and leaves a waiting script waiting."""
    first: list[Rule] = []
    """The first action: rules that run once, on entry."""
    rules: list[Rule] = []
    if_left: list[Rule] = []
    """Rules that set, save or send if the caller hangs up or leaves before the script is done."""
    exit: Condition | None = None
    """Tested after a rule has run. While it is false the script waits for the next turn."""

    @property
    def name(self) -> str:
        """The script's name."""
        return self.script

    @cached_property
    def all_rules(self) -> list[Rule]:
        """`first`, `rules`, then `if_left`. A fired rule is known by its place in this list."""
        return [*self.first, *self.rules, *self.if_left]


class Answer(Located):
    """A plain question with a fixed answer."""

    words: Texts
    say: Text
    gloss: str = ""
    en: str = ""
    """What is said in English, in an office of two languages; by default the gloss."""
    zh: str = ""
    """What is said in Mandarin, where `say` is English."""
    name: Text | None = None
    """The name of its concept, script and reply; by default its first word."""


ReplyOrText = Annotated[
    Reply,
    BeforeValidator(
        lambda value: {"text": value} if isinstance(value, str) else value,
        json_schema_input_type=Reply | str,
    ),
]


class ScriptFile(Located):
    """A file of scripts, words and replies. A file may also be one script, or a list of them."""

    version: Annotated[str, WithJsonSchema({"enum": [VERSION]})] = str(VERSION)
    answers: list[Answer] = []
    scripts: list[Script] = []
    words: list[Words] = []
    phone_words: list[Words] = []
    """Words that count only while a phone number is asked for; only their `add` is read."""
    replies: dict[str, ReplyOrText] = {}
    formats: dict[str, ReplyOrText] = {}
    """How days, hours and lists are written into replies."""
    glosses: dict[str, Text] = {}
    """English for the office's departments, places and titles, for the glosses of replies."""
    phrases: Phrases = []
    """Likely word orders, for the recogniser. {person} is any such entry; (a|b|) a choice."""
    kinds: dict[str, list[Sense]] = {}
    """The senses that all words of a kind share."""
    closing: dict[str, list[Sense]] = {}
    """Packets of senses that are tried, in order, at the end of each sentence."""
    acts: Texts = []
    """The main concepts, most important first."""
