"""The paper's database query: the entries that fit a role, by characters and by sound."""

from collections import Counter
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass, replace

from nlu.concept import Clue, Role
from nlu.directory import Directory

MAX_GUESSES = 3

_MOST_ANCHORS = 50
_MOST_COMPARED = 400


@dataclass(frozen=True, slots=True)
class Match:
    """Entries that fit equally well or, if `ranked`, guesses to be put to the caller in order.

    `sought` is the kind of thing asked for, even when nothing was found.
    """

    entries: tuple[int, ...] = ()
    sure: bool = True
    sought: str | None = None
    ranked: bool = False
    departments: tuple[str, ...] = ()


def match(role: Role, directory: Directory, focus: Sequence[int] = ()) -> Match:
    """What fits a role. A pronoun in it stands for `focus`."""
    if role.through:
        found = _related(role, role.through, directory, focus)
    elif role.stranger:
        found = _stranger(role, directory)
    elif role.kind == "person":
        found = _people(role, directory)
    else:
        found = _things(role, directory)
    return replace(found, sure=False) if role.doubted else found


def guesses(entries: Iterable[int], sought: str | None = "person") -> Match:
    """The first few of these, each to be confirmed."""
    return Match(tuple(dict.fromkeys(entries))[:MAX_GUESSES], False, sought, ranked=True)


def in_order(entries: Set[int]) -> tuple[int, ...]:
    """Entries as the tables list them, unless they are too many ever to be offered in turn."""
    return tuple(sorted(entries) if len(entries) <= _MOST_COMPARED else entries)


def narrow(entries: Set[int], clues: Iterable[Clue], directory: Directory) -> Set[int]:
    """The entries that agree with each clue, passing over a clue that none agrees with."""
    for clue in clues if len(entries) > 1 else ():
        if clue.soft and clue.slot == "title":
            entries = entries & clue.entries | entries & clue.wider or entries
            continue
        if clue.slot in ("person", "title", "department"):
            entries = entries & clue.entries or entries & clue.wider or entries
            continue
        named = [directory.entries[number] for number in sorted(clue.entries)[:_MOST_ANCHORS]]
        beside = {number for entry in named for number in directory.at[entry.extension]}
        departments = {directory.entries[number].department for number in beside}
        near = {number for name in departments for number in directory.members.get(name, ())}
        entries = entries & beside or entries & near or entries
    return entries


def _common(clues: Sequence[Clue]) -> Set[int]:
    """What fits every clue; failing that, what nearly does."""
    for nearly in (False, True):
        sets = sorted(
            (c.entries | c.wider if nearly and c.wider else c.entries for c in clues), key=len
        )
        found: Set[int] = sets[0] if sets else frozenset()
        for other in sets[1:]:
            found = found & other
        if found:
            break
    return found


def _people(role: Role, directory: Directory) -> Match:
    names, departments = role.of("person"), role.of("department")
    titles = [clue for clue in role.of("title") if not (clue.soft and names)]
    firm = names + titles + departments
    visitors = directory.of_kind["visitor"]
    found = _common(firm) if names or titles else visitors
    if role.relation == "visitor":
        found = found & visitors or found
    if not names and role.of("affair", "place", "extension") and not departments:
        beside = {n for clue in role.clues for n in _beside(clue, directory)}
        if not found & beside:
            return _things(role, directory)
    if not found:
        return _relaxed(role, directory)
    found = narrow(found, [clue for clue in role.clues if clue not in firm], directory)
    sure = all(clue.sure for clue in names + titles) or _corroborated(firm)
    sure |= any(clue.sure and clue.whole for clue in names)
    if not names and not departments:
        sure &= any(not found.isdisjoint(title.entries) for title in titles)
    if _is_object_of_affair(role, found, directory):
        affair = _things(replace(role, clues=role.of("affair")), directory)
        return guesses([*affair.entries[:1], *sorted(found)], "affair") if names else affair
    for number in role.of("extension"):
        if found.isdisjoint(number.wider) and (number.entries or not number.soft):
            return guesses([*sorted(found)[:2], *number.entries])
    return Match(in_order(found), sure, "person")


def _is_object_of_affair(role: Role, people: Set[int], directory: Directory) -> bool:
    """To complain of a manager, or to apply for a secretary's post, is not to ask for either."""
    affairs = [clue for clue in role.of("affair") if clue.requested]
    if not affairs or any(clue.requested for clue in role.of("person", "title", "department")):
        return False
    handlers = {
        directory.entries[n].department for clue in affairs for n in _beside(clue, directory)
    }
    return not any(directory.entries[number].department in handlers for number in people)


def _corroborated(clues: Sequence[Clue]) -> bool:
    """A surname alone is believed when a department or a title that is sure agrees with it."""
    doubtful = [clue for clue in clues if not clue.sure]
    is_surname = all(c.token.named("surname") and not c.token.fit for c in doubtful)
    return is_surname and any(clue.sure and clue.slot == "title" for clue in clues)


def _beside(clue: Clue, directory: Directory) -> list[int]:
    if clue.slot == "title":
        return []
    return [n for entry in clue.entries for n in directory.at[directory.entries[entry].extension]]


def _relaxed(role: Role, directory: Directory) -> Match:
    """Nobody fits all that was said, so guess at who fits most of it."""
    names = role.of("person")
    others = [clue for clue in role.of("title", "department") if not clue.soft]
    if len(names) == 1 and others and (fitting := _common(others)):
        near = {n for term in names[0].token.near for n in fitting & term.entries}
        if near:
            return guesses([*sorted(near)[:2], *sorted(names[0].entries)[: names[0].whole]])
    if named := _common(names):
        found = narrow(named, role.clues, directory)
        # Callers are loose with titles, so a full name stands against one, but not a department.
        is_whole = any(clue.whole and clue.sure for clue in names)
        sure = is_whole and all(not found.isdisjoint(c.entries) for c in role.of("department"))
        return Match(tuple(sorted(found)), sure, "person")
    if names:
        sounds = [directory.language.sound(unit) for clue in names for unit in clue.token.key]
        given = _common(names[1:]) if len(names) > 1 and not directory.language.syllabic else ()
        return guesses([*_nearly_named(sounds, directory), *sorted(given)[:1]])
    if departments := role.of("department"):
        heads = directory.heads
        wants_head = any(not heads.isdisjoint(title.entries) for title in role.of("title"))
        wants_head |= not any(title.entries for title in role.of("title"))
        led = sorted(departments[0].entries & heads) if wants_head else []
        return guesses([*led[:1], *_things(role, directory).entries])
    return guesses(_things(role, directory).entries)


def _stranger(role: Role, directory: Directory) -> Match:
    near = _nearly_named([unit.sound for unit in role.stranger], directory)
    return guesses([*_by_scrap(role, directory), *near, *_things(role, directory).entries])


def _by_scrap(role: Role, directory: Directory) -> list[int]:
    """What follows a surname may be its bearer's title, clipped in a way of the office's own."""
    keys = tuple(unit.key for unit in role.stranger)
    surname = directory.terms.find("surname", keys[:1])
    bearers = sorted(surname.entries)[:_MOST_COMPARED] if surname and keys[1:] else []
    titles = {n: directory.entries[n].title for n in bearers}
    fitting = {t for t in set(titles.values()) if set(keys[1:]) <= set(directory.language.key(t))}
    return [number for number, title in titles.items() if title in fitting][:2]


def _nearly_named(sounds: Sequence[str], directory: Directory) -> list[int]:
    """People whose names differ from these syllables in tones only, or in one syllable of three."""
    language = directory.language
    said = [language.blur(sound) for sound in sounds]
    if not language.syllabic or len(said) < 2:
        return []
    scores: dict[int, float] = {}
    for number in directory.syllable_index.containing(sounds, 2)[:_MOST_COMPARED].tolist():
        name = directory.sounds_of(number)
        alike = sum(one == language.blur(other) for one, other in zip(said, name, strict=False))
        exact = sum(one == other for one, other in zip(sounds, name, strict=False))
        fits = alike >= max(2, len(name) - 1, len(said) - 1)
        if fits and not directory.entries[number].unlisted:
            scores[number] = alike + exact / 10
    return sorted(scores, key=lambda number: -scores[number])[:2]


def _related(role: Role, through: Role, directory: Directory, focus: Sequence[int]) -> Match:
    anchors = match(through, directory, focus) if through.kind else Match(tuple(focus))
    if role.of("person") and (named := _people(role, directory)).entries:
        return named
    entries = directory.entries
    chosen = anchors.entries[:_MOST_ANCHORS]
    if chosen and entries[chosen[0]].kind == "extension":
        chosen = tuple(directory.at[entries[chosen[0]].extension][:_MOST_ANCHORS]) or chosen
    departments = {entries[number].department for number in chosen}
    pool = {n for name in departments for n in directory.members.get(name, ())} - set(chosen)
    pool &= directory.of_kind["person"]
    if role.relation == "visitor":
        hosts = {entries[number].name for number in chosen}
        guests = [n for n in sorted(directory.of_kind["visitor"]) if entries[n].host in hosts]
        return Match(tuple(guests), anchors.sure, "person")
    if role.relation == "colleague":
        return guesses(number for number in sorted(pool) if not entries[number].unlisted)
    for title in role.of("title") if chosen else ():
        holders = sorted({*title.entries, *title.wider} - set(chosen))
        marks = {text for n in chosen for text in (entries[n].name, entries[n].title) if text}
        own = [n for n in holders if any(entries[n].title.startswith(mark) for mark in marks)]
        plain = [n for n in holders if n in pool and not _serves_another(n, directory)]
        if found := own or [n for n in plain if n in title.entries] or plain:
            found = [n for n in found if n in pool] or found
            if len(found) > 1 and len(chosen) == 1:
                return guesses(found)
            return Match(tuple(found), anchors.sure and len(chosen) == 1, "person")
        if 0 < len(holders) < MAX_GUESSES:
            return guesses([*holders, *chosen])
    return guesses(chosen)


def _serves_another(number: int, directory: Directory) -> bool:
    """Whether a title, such as 董事長秘書, starts with that of someone else."""
    title = directory.entries[number].title
    return any(title[:length] in directory.holders for length in range(2, len(title) - 1))


def _things(role: Role, directory: Directory) -> Match:
    if numbers := role.of("extension"):
        return _line(numbers[-1], role, directory)
    departments, places = role.of("department"), role.of("place")
    named = _places(role, directory) if places else _desks(departments, directory)
    if role.of("affair"):
        return _affair_or_place(role, _affairs(role, directory), named, directory)
    for part in () if places else role.of("part"):
        within = _common([part, *departments])
        if within or not named.entries:
            found = within or part.entries
            sure = part.sure and bool(within)
            return Match(tuple(sorted(found)), sure, directory.entries[min(found)].kind)
    return named


def _places(role: Role, directory: Directory) -> Match:
    places = role.of("place")
    found = _common(places + role.of("department"))
    sure = bool(found) and all(clue.sure for clue in places)
    found = narrow(found or _common(places[-1:]), role.of("part", "affair"), directory)
    is_shared = not any(directory.entries[number].department for number in found)
    return Match(tuple(sorted(found)), sure or (is_shared and places[-1].sure), "place")


def _affairs(role: Role, directory: Directory) -> Match:
    """Each keyword votes for its affairs: more if it came with the request, less if a synonym."""
    clues = role.of("affair")
    votes: Counter[int] = Counter()
    for clue in clues:
        votes.update(dict.fromkeys(clue.entries, 2 + clue.requested if clue.whole else 1))
    best = {number for number, count in votes.items() if count == max(votes.values())}
    found = narrow(best, role.of("part", "department", "place"), directory)
    if len({directory.entries[n].extension for n in found}) > 1 and not _common(clues):
        return guesses(
            (n for clue in reversed(clues) for n in sorted(found & clue.entries)), "affair"
        )
    return Match(tuple(sorted(found)), any(clue.sure for clue in clues), "affair")


def _affair_or_place(role: Role, affair: Match, named: Match, directory: Directory) -> Match:
    """Some business, and a place or a department that may only be where it happened."""
    clues = role.of("place", "department")
    phones = {directory.entries[n].extension for clue in clues for n in clue.entries}
    if not named.entries or any(directory.entries[n].extension in phones for n in affair.entries):
        return affair
    if any(clue.requested for clue in clues):
        return named
    return guesses([*affair.entries[:2], *named.entries], "affair")


def _line(number: Clue, role: Role, directory: Directory) -> Match:
    """A number that came with no request, beside some business, may be that of an order."""
    rest = replace(role, clues=[clue for clue in role.clues if clue.slot != "extension"])
    if number.soft and rest.of("affair") and (affair := _things(rest, directory)).entries:
        is_its_own = not number.wider.isdisjoint(affair.entries)
        if is_its_own or not (number.entries and number.sure):
            return affair
        return guesses([*affair.entries, *number.entries], "affair")
    places = role.of("place")
    if places and not number.meets(places[-1]):
        return guesses([*number.entries, *sorted(places[-1].entries)], "extension")
    return Match(tuple(number.entries), number.sure, "extension")


def _desks(clues: Sequence[Clue], directory: Directory) -> Match:
    """A department is reached at the place that bears its name, if there is one."""
    if not clues:
        return Match()
    names = tuple(sorted(clues[-1].departments))
    desks = [directory.desks[name] for name in names]
    found = {number for desk in desks for number in desk} if all(desks) else set()
    return Match(tuple(sorted(found)), clues[-1].sure, "department", departments=names)
