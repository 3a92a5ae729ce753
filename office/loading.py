"""Loading an office folder."""

import logging
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from office.cells import PRIVATE_USE
from office.collector import collector_paused
from office.corrections import corrected, read_corrections
from office.model import Affair, Correction, Office, Person, Place, Visitor
from office.problems import Problem, ProblemError, Source, gathering, quoted, warn
from office.settings import read_settings
from office.table import find_file, find_table

if TYPE_CHECKING:
    from office.lists.entries import Harvest

TABLES = ("staff", "places", "affairs", "visitors")
MAX_PROBLEMS = 1_000  # for one table
MAX_LOGGED = 20

_log = logging.getLogger(__name__)
_Entry = TypeVar("_Entry", Person, Place, Affair, Visitor)


def load_office(folder: Path | str, problems: list[Problem] | None = None) -> Office:
    """Read office.yaml and the tables, and raise ProblemError at the first mistake.

    Given a list, add every error and warning to it instead, and return what could be read.
    A bad row is only a warning: it is left out, and logged if there is no list to add it to.
    A folder that is no office at all is refused either way.
    """
    folder = Path(folder)
    path = _settings_file(folder)
    settings: dict[str, Any] = {"name": "", "operator": ""}
    with gathering(problems):
        settings |= read_settings(path, problems)
    mandarin = "zh-TW" in Office(**settings).languages
    with collector_paused():
        tables = [_load(folder, stem, mandarin, problems) for stem in TABLES]
    corrections: list[Correction] = []
    with gathering(problems):
        corrections = read_corrections(folder, problems)
    # The staff list may name rooms too. Where the places table has the same one, it says more.
    places = _of(Place, tables[1])
    listed = {(place.name, place.extension) for place in places}
    places += tuple(p for p in _of(Place, tables[0]) if (p.name, p.extension) not in listed)
    staff = corrected(
        _of(Person, tables[0]), [c for c in corrections if c.table == "staff"], problems
    )
    if mandarin and problems is not None:
        _ask_for_pronunciations(staff, problems)
    return Office(
        folder=folder,
        staff=staff,
        places=corrected(places, [c for c in corrections if c.table == "places"], problems),
        affairs=_of(Affair, tables[2]),
        visitors=_of(Visitor, tables[3]),
        spare_extensions=frozenset().union(*(table.spare for table in tables)),
        passed_over=tuple(note for table in tables for note in table.passed_over),
        **settings,
    )


def load_settings(folder: Path) -> Office:
    """The office without its tables, for a task that needs no directory."""
    return Office(folder=folder, **read_settings(_settings_file(folder), None))


def _settings_file(folder: Path) -> Path:
    if not folder.is_dir():
        raise ProblemError(
            Source(folder), "is not a folder; give an office's folder, or make one: zongji init DIR"
        )
    if path := find_file(folder, "office", (".yaml", ".yml")):
        return path
    raise ProblemError(
        Source(folder / "office.yaml"), "is missing; add it, or make an office: zongji init DIR"
    )


def _load(folder: Path, stem: str, mandarin: bool, problems: list[Problem] | None) -> "Harvest":
    from office.lists.entries import Harvest
    from office.lists.reading import read_list

    own: list[Problem] = []
    harvest = None
    with gathering(None if problems is None else own):
        path = find_table(folder, stem, own)
        harvest = read_list(path, stem, mandarin=mandarin) if path else None
        if stem == "staff" and not harvest:
            fix = (
                "write a table, such as a .csv or .xlsx file, with the columns name and extension."
            )
            message = f"is empty; {fix}" if path else f"is missing; {fix}"
            raise ProblemError(Source(path or folder / "staff.csv"), message)
    harvest = harvest or Harvest()
    own = _first_problems(own + harvest.problems)
    if problems is not None:
        problems += own
    else:
        left_out = [problem for problem in own if problem.left_out]
        for problem in left_out[:MAX_LOGGED]:
            _log.warning("Left out %s", problem)
        if left_out[MAX_LOGGED:]:
            _log.warning("More rows were left out; zongji check names them.")
    return harvest


def _of(kind: type[_Entry], *harvests: "Harvest") -> tuple[_Entry, ...]:
    return tuple(entry for each in harvests for entry in each.entries if isinstance(entry, kind))


def _ask_for_pronunciations(staff: tuple[Person, ...], problems: list[Problem]) -> None:
    """A character that an office drew for itself has no reading that Zongji could know."""
    drawn = re.compile(f"[{PRIVATE_USE}]")
    for person in staff:
        if not person.pronunciation and drawn.search(person.name):
            shown = quoted(drawn.sub("□", person.name))
            message = f"{shown} has a user-defined character; fill in its pronunciation."
            warn(problems, person.source, message)


def _first_problems(problems: list[Problem]) -> list[Problem]:
    if len(problems) <= MAX_PROBLEMS:
        return sorted(problems, key=lambda problem: (problem.source.sheet, problem.source.line))
    first = sorted(problems, key=lambda problem: (problem.warning, problem.source.line))
    rest = first[MAX_PROBLEMS:]
    message = f"has {len(rest):,} more problems; mend these and check again."
    return [*first[:MAX_PROBLEMS], Problem(Source(rest[0].source.file), message, rest[0].warning)]
