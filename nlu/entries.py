"""An office's entries, and the tables in which their names are filed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from nlu.language import Key, Reading
from nlu.lexicon import Lexicon
from nlu.terms import TermTable

PEOPLE = ("person", "visitor")


@dataclass(slots=True, eq=False)
class Entry:
    """A person, visitor, place or affair, or a bare extension. `key` names it to the store."""

    kind: str
    name: str
    extension: str
    department: str = ""
    title: str = ""
    room: str = ""
    host: str = ""
    aliases: tuple[str, ...] = ()
    pronunciation: Reading = ()
    unlisted: bool = False
    key: str = ""
    duties: str = ""
    other_units: tuple[str, ...] = ()  # above or below the department
    other_titles: tuple[str, ...] = ()


class Register:
    """Entries are known by their place in `entries`. The lexicon's words share its term table."""

    def __init__(
        self,
        entries: Sequence[Entry],
        lexicon: Lexicon,
        terms: TermTable,
        extensions: Iterable[str],
    ) -> None:
        self.entries = list(entries)
        self.language = terms.language
        self.lexicon = lexicon
        self.terms = terms
        self.name = terms.name
        self.at: dict[str, list[int]] = {extension: [] for extension in sorted(extensions)}
        self.rooms: dict[str, set[int]] = {}
        self.members: dict[str, set[int]] = {}
        self.holders: dict[str, set[int]] = {}
        self.desks: dict[str, list[int]] = {}  # the places that bear a department's name
        self.parts: dict[Key, set[int]] = {}
        self.of_kind: dict[str, set[int]] = {k: set() for k in (*PEOPLE, "place", "affair")}
