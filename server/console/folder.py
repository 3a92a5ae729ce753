"""Changes to the office's files: tried on a copy, checked, and only then written."""

import codecs
import os
import shutil
import tempfile
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from authoring.check import check_office
from office import find_file
from office.collector import collector_paused
from office.problems import Problem
from office.text_file import read_text
from office.yaml_file import MAX_BYTES, parse_yaml
from server import office_files
from server.console import disk
from server.console.history import Change, History
from server.console.refusals import Refusal, changed_meanwhile
from server.console.yaml_edit import Value, edited
from server.reloading import LiveOffice
from simulator import DEMO_OFFICE

Contents = Mapping[str, bytes | None]  # by path within the office; None for no file


class Draft:
    """The files that a change has read, and what it would write."""

    def __init__(self, folder: Path) -> None:
        self.before: dict[str, bytes | None] = {}
        self.after: dict[str, bytes | None] = {}
        self._folder = folder

    def read(self, name: str) -> bytes | None:
        """The file as this change first found it."""
        if name not in self.before:
            self.before[name] = disk.read(self._folder / name)
        return self.before[name]

    def write(self, name: str, content: bytes | None) -> None:
        """None removes the file."""
        if content != self.read(name):
            self.after[name] = content

    def yaml_name(self, stem: str) -> str:
        """The name of the office's YAML file with this stem, or the one that it would get."""
        path = find_file(self._folder, stem, (".yaml", ".yml"))
        return path.name if path else f"{stem}.yaml"

    def yaml(self, name: str) -> Value:
        """What a YAML file holds, as a copy to change and give to `write_yaml`."""
        return parse_yaml(self._text(name), Path(name))

    def write_yaml(self, name: str, value: Value, heading: str = "") -> None:
        """Keep the comments and the line ends. A new file starts with `heading`."""
        old = self.read(name) or b""
        text = edited(self._text(name) or heading, value, name)
        if text != self._text(name):
            mark = codecs.BOM_UTF8 if old.startswith(codecs.BOM_UTF8) else b""
            self.write(name, mark + text.replace("\n", "\r\n" if b"\r\n" in old else "\n").encode())

    def _text(self, name: str) -> str:
        return "" if self.read(name) is None else read_text(self._folder / name, MAX_BYTES)


class Folder:
    """The one way by which the console writes to an office."""

    def __init__(self, live: LiveOffice, history: History) -> None:
        self.path = live.folder
        self._live = live
        self._history = history
        self._lock = threading.Lock()

    @property
    def locked(self) -> str:
        """Why nothing can be changed: "demo", "read_only", or nothing."""
        if self.path.resolve() == DEMO_OFFICE.resolve():
            return "demo"
        return "" if os.access(self.path, os.W_OK) else "read_only"

    def draft(self) -> Draft:
        """For reading alone."""
        return Draft(self.path)

    @contextmanager
    def changing(self, change: Change) -> Iterator[Draft]:
        """Save the block's draft if the office would pass `check`. `change.files` is filled in."""
        if self.locked:
            raise Refusal("This office's folder cannot be changed from here.", 403)
        with self._lock:
            draft = Draft(self.path)
            yield draft
            if draft.after:
                self._check(draft.after)
                self._commit(draft, change)

    @contextmanager
    def copy_with(self, contents: Contents) -> Iterator[Path]:
        """A copy of the office as it would be with these files."""
        with tempfile.TemporaryDirectory(prefix="zongji-") as name:
            copy = Path(name)
            for path in office_files.stamps(self.path):
                within = path.relative_to(self.path)
                if within.as_posix() not in contents and path.suffix != ".npz" and path.is_file():
                    (copy / within).parent.mkdir(parents=True, exist_ok=True)
                    shutil.copyfile(path, copy / within)
            for file, content in contents.items():
                if content is not None:
                    (copy / file).parent.mkdir(parents=True, exist_ok=True)
                    (copy / file).write_bytes(content)
            yield copy

    def _check(self, contents: Contents) -> None:
        with self.copy_with(contents) as copy, collector_paused():
            errors = [within(p, copy) for p in check_office(copy) if not p.warning]
        if errors:
            raise Refusal("Nothing was saved, because of the following.", 422, errors)

    def _commit(self, draft: Draft, change: Change) -> None:
        self._history.keep({name: draft.before[name] for name in draft.after})
        # Checking a large office takes seconds, so this comes last.
        if any(disk.read(self.path / name) != was for name, was in draft.before.items()):
            raise changed_meanwhile()
        # A list in a new format is in place before the old one goes.
        for name, content in sorted(draft.after.items(), key=lambda item: item[1] is None):
            path = self.path / name
            if content is None:
                path.unlink()
            else:
                self._live.known_whole[path] = content
                # A link to settings is followed; the list at the end of a link is not ours.
                disk.replace(path.resolve() if path.suffix in (".yaml", ".yml") else path, content)
            change.files[name] = (disk.digest(draft.before[name]), disk.digest(content))
        self._history.add(change)


def within(problem: Problem, folder: Path) -> Problem:
    """The problem, with its files named from the office's folder."""
    file = problem.source.file
    source = (
        replace(problem.source, file=file.relative_to(folder))
        if file.is_relative_to(folder)
        else problem.source
    )
    return replace(problem, source=source, message=problem.message.replace(f"{folder}{os.sep}", ""))
