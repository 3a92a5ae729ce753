"""`zongji directory`: the office's tables as Zongji read them."""

import json
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from zongji.options import DEMO_OFFICE, JsonOption, OfficeOption

if TYPE_CHECKING:
    from office import Affair, Office, Person, Place, Visitor

_COLUMNS = ("kind", "name", "department", "title", "extension", "source")
_DETAILS = (
    *("other_extensions", "other_units", "other_titles", "aliases", "keywords", "pronunciation"),
    *("room", "host", "email", "duties", "unlisted"),
)
_WIDEST = 40  # a longer cell pushes the rest of its own row along


def register(app: typer.Typer) -> None:
    app.command()(directory)


def directory(office: OfficeOption = DEMO_OFFICE, as_json: JsonOption = False) -> None:
    """Print each entry with its place in the file and what was inferred, and what was left out."""
    from office import load_office
    from office.problems import Problem, ProblemError

    problems: list[Problem] = []
    loaded = load_office(office, problems)
    if error := next((problem for problem in problems if not problem.warning), None):
        raise ProblemError(error.source, error.message)
    entries = list(_entries(loaded))
    if as_json:
        for entry in entries:
            print(json.dumps(entry, ensure_ascii=False))
    else:
        _print_table(entries)
        for note in loaded.passed_over:
            print(f"note: {note}")
    for problem in problems:
        label = "left out" if problem.left_out else "warning"
        print(f"{label}: {problem}", file=sys.stderr if as_json else sys.stdout)
    if not as_json:
        print(summary(loaded, sum(problem.left_out for problem in problems)))


def summary(office: "Office", left_out: int) -> str:
    """How many entries of each kind there are."""
    counts = {
        "People": len(office.staff),
        "places": len(office.places),
        "affairs": len(office.affairs),
        "visitors": len(office.visitors),
        "rows left out": left_out,
    }
    return ", ".join(f"{k}: {n:,}" for k, n in counts.items() if n or k == "People") + "."


def _entries(office: "Office") -> Iterator[dict[str, Any]]:
    tables: dict[str, Sequence[Person | Place | Affair | Visitor]] = {
        "person": office.staff,
        "place": office.places,
        "affair": office.affairs,
        "visitor": office.visitors,
    }
    for kind, table in tables.items():
        for entry in table:
            corrected = (
                ["corrected in corrections.yaml"] if getattr(entry, "correction", None) else []
            )
            yield {
                "kind": kind,
                **{key: getattr(entry, key, "") for key in _COLUMNS[1:-1]},
                "source": str(replace(entry.source, file=Path(entry.source.file.name))),
                **{key: getattr(entry, key) for key in _DETAILS if hasattr(entry, key)},
                "inferred": [*entry.inferred, *corrected],
            }


def _print_table(entries: list[dict[str, Any]]) -> None:
    from rich.cells import cell_len

    from office.problems import printable

    rows = [[*_COLUMNS, "notes"]]
    for entry in entries:
        notes = [
            key if value is True else f"{key.replace('_', ' ')}: {_shown(value)}"
            for key in _DETAILS
            if (value := entry.get(key))
        ]
        cells = [*(entry[key] for key in _COLUMNS), "; ".join(notes + entry["inferred"])]
        rows.append([printable(cell) for cell in cells])
    widths = [min(max(cell_len(row[at]) for row in rows), _WIDEST) for at in range(len(_COLUMNS))]
    for *cells, notes_cell in rows:
        padded = (c + " " * (width - cell_len(c)) for c, width in zip(cells, widths, strict=True))
        print("  ".join((*padded, notes_cell)).rstrip())


def _shown(value: str | tuple[str, ...]) -> str:
    text = value if isinstance(value, str) else ", ".join(value)
    return text if len(text) <= 60 else f"{text[:57]}..."
