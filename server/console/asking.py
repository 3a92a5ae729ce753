"""What a view is given for one request, and how it names its routes."""

import hashlib
import json
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from office import Office
from office.collector import LARGE
from office.store import Store
from office.store.location import records_folder
from server.console.accounts import Accounts
from server.console.folder import Folder
from server.console.history import Change, History
from server.console.refusals import Refusal
from server.reloading import Edition, LiveOffice

Json = dict[str, Any]

MAX_FORM = 64 << 10  # bytes
_WAIT_FOR_RELOAD = 5  # seconds


class Form(BaseModel):
    """What the page sends."""

    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True, str_max_length=2000)


_Form = TypeVar("_Form", bound=Form)


@dataclass(frozen=True, slots=True)
class Upload:
    """A staff list that waits to be accepted. `replaces` has the digests of the old one."""

    id: str
    given_name: str
    name: str
    content: bytes
    replaces: Mapping[str, str]


class Workplace:
    """What all requests share. `uploads` has each administrator's latest."""

    def __init__(self, live: LiveOffice) -> None:
        records = records_folder(live.folder)
        self.live = live
        self.accounts = Accounts(records)
        self.history = History(records)
        self.folder = Folder(live, self.history)
        self.uploads: dict[str, Upload] = {}
        self.asked_for: dict[str, tuple[str, bool]] = {}  # by the sentence of a miss


@dataclass(frozen=True, slots=True)
class Ask:
    """One request of a signed-in administrator, who reads `language`."""

    at: Workplace
    edition: Edition
    who: str
    language: str
    query: Mapping[str, str]
    body: bytes
    now: datetime = field(default_factory=lambda: datetime.now(UTC))

    @property
    def office(self) -> Office:
        return self.edition.office

    @property
    def store(self) -> Store:
        return self.edition.store

    def form(self, kind: type[_Form]) -> _Form:
        """The request's fields: those of its body, or with none, those of its address."""
        return read_form(kind, self.body or json.dumps(dict(self.query)).encode())

    def change(self, action: str, subject: str = "", detail: str = "") -> Change:
        """A line for the history."""
        return Change(who=self.who, action=action, subject=subject, detail=detail[:500])

    def note(self, action: str, subject: str = "", detail: str = "") -> None:
        """Log a change that touched no file."""
        self.at.history.add(self.change(action, subject, detail))

    def saved(self, change: Change) -> Json:
        """The answer to a change of files, once calls use it or it is clear that it takes long."""
        is_large = len(self.office.staff) > LARGE
        deadline = time.monotonic() + (0 if is_large else _WAIT_FOR_RELOAD)
        while (behind := self.at.live.behind()) and time.monotonic() < deadline:
            time.sleep(0.05)
        return {"change": change.id if change.files else None, "loading": behind}

    def local(self, moment: datetime) -> str:
        """The office's time of day, in the form that the page's fields use."""
        return f"{self.office.local(moment):%Y-%m-%dT%H:%M}"


@dataclass(frozen=True, slots=True)
class File:
    """An answer that is not JSON. With a `name`, the browser saves it."""

    content: bytes
    type: str
    name: str = ""


View = Callable[[Ask], Json | File]


@dataclass(frozen=True, slots=True)
class Route:
    """A view runs in a thread, so that no call's audio waits for it."""

    method: str
    path: str
    view: View
    max_bytes: int = MAX_FORM


def read_form(kind: type[_Form], body: bytes) -> _Form:
    """The fields of a JSON body, or `Refusal`."""
    try:
        return kind.model_validate_json(body)
    except ValidationError as error:
        name = ".".join(map(str, error.errors()[0]["loc"]))[:50] or "-"
        raise Refusal(f"A field is missing, too long or not valid ({name}).") from None


def fingerprint(value: object) -> str:
    """Sent to the page with a value and back with its change, to show that it is still the same."""
    return hashlib.sha256(repr(value).encode()).hexdigest()[:16]
