"""A new office folder, from the starter files."""

from pathlib import Path

from dialogue.office.table import SUFFIXES
from dialogue.problems import ProblemError, Source

_STARTERS = Path(__file__).parent / "starter"


def create_office(folder: Path, language: str = "zh-TW") -> list[Path]:
    """Write a small office and return its files. Nothing is written where an office has begun."""
    starters = sorted((_STARTERS / language).iterdir())
    if folder.exists() and not folder.is_dir():
        raise ProblemError(Source(folder), "is a file; name a new or empty folder.")
    folder.mkdir(parents=True, exist_ok=True)
    taken = {file.stem + suffix for file in starters for suffix in (".yaml", ".yml", *SUFFIXES)}
    for path in sorted(folder.iterdir()):
        if path.name.casefold() in taken:
            raise ProblemError(Source(path), "already exists; name a new or empty folder.")
    for starter in starters:
        # Without a byte-order mark, Excel reads a table in the machine's own code page.
        encoding, newline = ("utf-8-sig", "\r\n") if starter.suffix == ".csv" else ("utf-8", None)
        with (folder / starter.name).open("x", encoding=encoding, newline=newline) as file:
            file.write(starter.read_text(encoding="utf-8"))
    return [folder / starter.name for starter in starters]
