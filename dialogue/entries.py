"""An office's tables as the entries of a directory, and its own scripts as services."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from dialogue.scripts.glosses import Glosses
from dialogue.scripts.loading import ScriptSet, is_bundled
from nlu.entries import PEOPLE, Entry
from nlu.lexicon import Service
from nlu.needs.duties import phrases
from office import Office
from office.model import Person
from phonetics.romanised import HAN


def in_order_of(earlier: Sequence[Person], staff: Sequence[Person]) -> Sequence[Person]:
    """Those who stay keep their places, so that only the others need to be filed."""
    places = {(person.name, person.extension): at for at, person in enumerate(earlier)}
    kept: list[Person | None] = [None] * len(staff)
    others = []
    for person in staff:
        if (at := places.pop((person.name, person.extension), len(staff))) < len(staff):
            kept[at] = person
        else:
            others.append(person)
    rest = iter(others)
    return [person or next(rest) for person in kept]


def entries(
    office: Office, staff: Sequence[Person], language: str, glosses: Glosses
) -> Iterator[Entry]:
    """The same entries in the same order in every language, so a call keeps their numbers."""
    for entry in _as_written(office, staff):
        yield _in_english(entry, glosses) if language == "en" else entry


def services(script_set: ScriptSet) -> dict[str, Service]:
    """The concepts that the office's own words set, each with what its script does first."""
    words: dict[str, list[str]] = {}
    for each in script_set.words:
        act = each.set.get("act")
        if act and act not in script_set.acts and not is_bundled(each.source):
            words.setdefault(act, []).extend(each.words)
    found = {}
    for act, texts in words.items():
        rules = script_set.scripts[act].all_rules if act in script_set.scripts else []
        first = next((rule for rule in rules if rule.ask or rule.offer or rule.dial), None)
        rings = bool(first and first.dial and not (first.ask or first.offer))
        reply = script_set.replies.get(act)
        found[act] = Service(tuple(texts), reply.text if reply else "", rings)
    return found


def _in_english(entry: Entry, glosses: Glosses) -> Entry:
    """People keep their names, which the directory romanises. What has no English stays too."""

    def english(text: str) -> str:
        return glosses.english(text) or text

    entry = replace(entry, department=english(entry.department), title=english(entry.title))
    if entry.duties:
        whole = glosses.english(entry.duties)
        entry.duties = whole or "; ".join(map(english, phrases(entry.duties)))
    if entry.kind in PEOPLE:
        entry.other_units = tuple(map(english, entry.other_units))
        entry.other_titles = tuple(map(english, entry.other_titles))
        return entry
    aliases = tuple(map(english, entry.aliases))
    stand_in = next((alias for alias in aliases if not HAN.search(alias)), entry.name)
    return replace(entry, name=glosses.english(entry.name) or stand_in, aliases=aliases)


def _as_written(office: Office, staff: Sequence[Person]) -> Iterator[Entry]:
    for p in staff:
        yield Entry(
            "person",
            p.name,
            p.extension,
            p.department,
            p.title,
            aliases=p.aliases,
            pronunciation=p.pronunciation,
            unlisted=p.unlisted,
            key=p.key,
            duties=p.duties,
            other_units=p.other_units,
            other_titles=p.other_titles,
        )
    for guest in office.visitors:
        yield Entry("visitor", guest.name, guest.extension, host=guest.host)
    for at in office.places:
        yield Entry(
            "place",
            at.name,
            at.extension,
            at.department,
            room=at.room,
            aliases=at.aliases,
            duties=at.duties,
        )
    for affair in office.affairs:
        yield Entry("affair", affair.name, affair.extension, aliases=affair.keywords)
