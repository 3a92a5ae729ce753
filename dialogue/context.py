"""What one call remembers: the paper's dialogue environment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Protocol

from dialogue.actions import Say
from nlu.concept import Concept, Role
from nlu.expression import Value
from nlu.matching import Match
from nlu.needs.wording import Wording
from nlu.times import Times

TRANSFERS = ("transfer", "implied_transfer")
NO_PROGRESS = "not_understood no_input greeting undecided repeat wait change_language".split()
REQUESTS = (*TRANSFERS, "question")


class Whereabouts(Protocol):
    """A person's status, as the store keeps it."""

    @property
    def absent(self) -> bool: ...
    @property
    def extension(self) -> str: ...
    @property
    def reason(self) -> str: ...
    @property
    def since(self) -> datetime | None: ...
    @property
    def until(self) -> datetime: ...


@dataclass(frozen=True, slots=True)
class Prompt:
    """The question that the operator waits on. `heard` is false if the caller cut it short."""

    say: Say
    asks: str
    offered: int | None = None
    heard: bool = True


@dataclass(slots=True)
class Focus:
    """A role on the role stack. `pool` is all that fitted it before it was narrowed down."""

    role: Role | None
    match: Match
    pool: Sequence[int] = ()


@dataclass(frozen=True, slots=True)
class StatusRequest:
    """A status to be set for `who` and their `companions`. A `place` makes it a follow-me.

    One that is not `sure` is stored only after a yes.
    """

    who: Match
    place: Match | None = None
    absence: str | None = None
    cancel: bool = False
    times: Times = ()
    companions: tuple[int, ...] = ()
    sure: bool = True


@dataclass(slots=True)
class Reading:
    """A concept in its context, with all that the caller left out filled in.

    `declines` are entries that the turn says no to, `pieces` the part of the address that is due,
    and `value` what a script was waiting for.
    """

    concept: Concept
    act: str
    query: str | None = None
    match: Match = field(default_factory=Match)
    role: Role | None = None
    pool: Sequence[int] = ()
    answer: str | None = None
    declines: tuple[int, ...] = ()
    read_back: str | None = None
    pieces: tuple[int, ...] = ()
    status: StatusRequest | None = None
    value: Value = None
    confidence: float = 1.0
    is_guess: bool = False  # an unlikely alternative to words that were not understood
    misheard: bool = False  # it names only someone whom the caller has already said no to
    duties: Mapping[int, str] = field(default_factory=dict)  # by which each match fits a need
    reasons: Mapping[int, str] = field(default_factory=dict)  # and the evidence, for `explain`
    service: str = ""  # the office's own words for a service that the turn may mean
    proposed: str = ""  # and that service's concept
    why: str = ""  # the evidence for a service that was found by its meaning
    need: Wording | None = None  # what was heard of a need, which a second try adds to
    evidence: Sequence[tuple["Reading", float]] = ()  # for each name that an unsure turn may hold
    no_desk: bool = False  # the turn tells of a need that nobody's duties fit
    unconfirmed: bool = False  # nothing is to be done before the caller says yes to it

    @property
    def is_lost(self) -> bool:
        """The caller asked for something, and the office has nothing like it."""
        found = self.match
        is_missing = bool(found.sought) and not found.entries and not found.departments
        return self.act in REQUESTS and is_missing and found.sought != "office"


@dataclass(slots=True)
class Context:
    """The context parameters and the role stack. Entries are numbers in the directory."""

    now: datetime
    caller: str | None = None
    inside: bool = False
    attendant: int = 0
    statuses: Mapping[str, Whereabouts] = field(default_factory=dict)

    stack: list[Focus] = field(default_factory=list)
    speaker: Match | None = None
    prompt: Prompt | None = None
    pending: tuple[str, str | None] | None = None  # a request that still lacks its object
    request: str = "transfer"  # the last service asked for
    topic: str | None = None  # the last question that was answered
    status: StatusRequest | None = None
    address_read: int = 0  # pieces
    duties: Mapping[int, str] = field(default_factory=dict)  # of the need that is being routed
    need: Wording | None = None  # of the last spoken turn that told of one
    earlier_try: Sequence[tuple[Reading, float]] = ()  # the evidence of the last unsure turn
    proposal: Reading | None = None  # what a yes would confirm, if it is no destination
    times_reached: Mapping[str, int] = field(default_factory=dict)  # by extension, of late
    candidates: frozenset[str] = frozenset()  # terms that the recogniser should expect next

    declined: set[int] = field(default_factory=set)
    declined_services: set[str] = field(default_factory=set)
    misheard: set[int] = field(default_factory=set)
    lines: dict[str, str] = field(default_factory=dict)  # how each dialled extension responded
    line: str | None = None
    ringing: int | None = None
    last_dialled: int | None = None

    turns: int = 0
    misses: int = 0
    silences: int = 0
    stalls: int = 0
    attendant_tries: int = 0
    served: bool = False

    @property
    def asked(self) -> str | None:
        """What the operator has asked for."""
        return self.prompt.asks if self.prompt else None

    @property
    def offered(self) -> int | None:
        """The entry that a yes would accept."""
        return self.prompt.offered if self.prompt else None

    @property
    def focus(self) -> Focus | None:
        """The top of the role stack."""
        return self.stack[-1] if self.stack else None
