"""A manifest: the table that lists recordings and what is said in them."""

import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

from phonetics.errors import InputError
from phonetics.pronunciation import parse_pronunciation, with_tones
from phonetics.reading import read

MAX_BYTES = 100_000_000


@dataclass(frozen=True)
class Recording:
    """One row. `syllables` is empty when the text has parts whose reading is unknown."""

    path: Path
    speaker: str
    text: str
    syllables: tuple[str, ...]


def read_manifest(manifest: Path) -> list[Recording]:
    """Read a table with `path` and `text` or `pinyin`, and perhaps `speaker`."""
    if not manifest.is_file():
        raise InputError(f"{manifest}: there is no such manifest; check the path.")
    if manifest.stat().st_size > MAX_BYTES:
        raise InputError(f"{manifest}: it is over {MAX_BYTES // 10**6} MB; split it in two.")
    text = _decode(manifest)
    first_line = text.lstrip().partition("\n")[0]
    rows = csv.reader(io.StringIO(text, None), delimiter=max("\t,;", key=first_line.count))
    header: list[str] = []
    recordings = []
    try:
        for row in rows:
            cells = [cell.strip() for cell in row]
            if any(cells) and not header:
                header = _header(cells, manifest)
            elif any(cells):
                named = dict(zip(header, cells, strict=False))
                recordings.append(_recording(named, manifest, rows.line_num))
    except csv.Error as error:
        raise InputError(f"{manifest} row {rows.line_num}: {error}; check its quotes.") from error
    if not recordings:
        raise InputError(f"{manifest}: it lists no recording; add rows under path and text.")
    return recordings


def _decode(manifest: Path) -> str:
    raw = manifest.read_bytes()
    try:
        return raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        raise InputError(f"{manifest}: the encoding is unknown; save it as UTF-8.") from error


def _header(cells: list[str], manifest: Path) -> list[str]:
    header = [cell.lower() for cell in cells]
    if "path" not in header or not {"text", "pinyin"} & set(header):
        raise InputError(f"{manifest}: the first row must name the columns path and text.")
    return header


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
