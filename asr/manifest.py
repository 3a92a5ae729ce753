"""A manifest: the table that lists recordings and what is said in them."""

import csv
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from phonetics.errors import InputError
from phonetics.pronunciation import parse_pronunciation, with_tones
from phonetics.reading import read

MAX_BYTES = 100 << 20


@dataclass(frozen=True)
class Recording:
    """One row. `syllables` is empty when the text has parts whose reading is unknown."""

    path: Path
    speaker: str
    text: str
    syllables: tuple[str, ...]


def _read_utf8(path: Path, _max_bytes: int) -> str:
    return path.read_text("utf-8-sig")


def read_manifest(
    manifest: Path, read_text: Callable[[Path, int], str] = _read_utf8
) -> list[Recording]:
    """Read a table with `path` and `text` or `pinyin`, and perhaps `speaker`.

    For a user's file, pass a `read_text` that knows other encodings and holds the size limit.
    """
    lines = read_text(manifest, MAX_BYTES).split("\n")
    skipped, delimiter, header = _header(lines, manifest)
    rows = csv.reader((f"{line}\n" for line in lines[skipped:]), delimiter=delimiter)
    recordings = []
    try:
        for row in rows:
            named = {name: cell.strip() for name, cell in zip(header, row, strict=False)}
            if any(named.values()):
                recordings.append(_recording(named, manifest, skipped + rows.line_num))
    except csv.Error as error:
        place = f"{manifest} row {skipped + rows.line_num}"
        raise InputError(f"{place}: {error}; check its quotes.") from error
    if not recordings:
        raise InputError(f"{manifest}: it lists no recording; add rows under path and text.")
    return recordings


def _header(lines: list[str], manifest: Path) -> tuple[int, str, list[str]]:
    """The header's row, its delimiter and its columns. A title may stand above it."""
    for number, line in enumerate(lines[:20], 1):
        for delimiter in "\t,;":
            header = [cell.strip().strip('"').lower() for cell in line.split(delimiter)]
            if "path" in header and {"text", "pinyin"} & set(header):
                return number, delimiter, header
    raise InputError(f"{manifest}: it has no header; name the columns path and text in row 1.")


def _recording(row: dict[str, str], manifest: Path, line: int) -> Recording:
    text, pinyin = row.get("text", ""), row.get("pinyin", "")
    if not row.get("path") or not (text or pinyin):
        raise InputError(f"{manifest} row {line}: a cell is empty; give a path and its text.")
    # Digits and letters can be said in several ways, so only the pinyin column settles them.
    syllables = () if re.search(r"[A-Za-z\d]", text) else read(text, taiwan=False)
    if pinyin:
        try:
            # A long sentence would pass the length limit of one pronunciation.
            given = [s for word in pinyin.split() for s in parse_pronunciation(word)]
            syllables = with_tones(given, syllables)
        except ValueError as error:
            if not text:
                raise InputError(f"{manifest} row {line}: {error}") from error
    path = manifest.parent / row["path"].replace("\\", "/")
    return Recording(path, row.get("speaker") or manifest.stem, text, syllables)
