"""A large office that is loaded from its earlier version is the office that a fresh load gives."""

from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dialogue import operator as operators
from dialogue.operator import Operator
from nlu import names
from office import Office
from office.model import Person, Visitor

STAYING = [
    Person(name=name, extension=str(300 + at), department="業務部")
    for at, name in enumerate(["王大明", "陳怡君", "林志豪", "Ada Byron"])
]
OTHERS = [
    Person(name="王大明", extension="401", department="研發部", title="經理"),
    Person(name="歐陽志豪", extension="402", aliases=("Kevin Ou",)),
    Person(name="鄭凱文 (Kevin)", extension="403", title="秘書"),
    Person(name="單雄信", extension="404", pronunciation=("shan4", "xiong2", "xin4")),
    Person(name="Chien-Hung Lai", extension="405"),
    Person(name="Ada Quill", extension="406", department="業務部"),
    Person(name="陳怡", extension="300"),
]
staffs = st.lists(st.sampled_from(OTHERS), unique=True).flatmap(
    lambda others: st.permutations(STAYING + others)
)


@pytest.fixture(autouse=True, scope="module")
def every_office_is_large():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(operators, "LARGE", 0)
        patch.setattr(operators, "collector_paused", lambda collect: pytest.MonkeyPatch.context())
        patch.setattr(names, "_MOST_CHANGED", 10)
        yield


def office(staff):
    guests = (Visitor(name="林志玲", extension="301"),)
    return Office(
        name="晨星", operator="9", other_languages=("en",), staff=tuple(staff), visitors=guests
    )


def contents(operator):
    """Whom each term names, found by spelling and by sound, and which names are listened for."""
    found = []
    for language in ("zh-TW", "en"):
        directory = operator.in_language(language).directory
        terms, keys = directory.terms, [entry.key or entry.name for entry in directory.entries]
        for term in (term for same in terms.by_key.values() for term in same):
            assert term in terms.sounding_like(tuple(map(terms.language.blur, terms.spelt(term))))
            named = frozenset(keys[number] for number in term.entries)
            found.append((language, term.kind, term.key, named, term.word and term.word.texts))
        found += [(key, directory.sounds_of(number)) for number, key in enumerate(keys)]
        found += [term for term in operator.vocabulary(language).terms if term.kind == "person"]
    return Counter(found)


@settings(max_examples=5, deadline=None)
@given(staffs, staffs, staffs)
def test_any_changes_give_the_same_names_and_leave_the_earlier_version_whole(first, second, third):
    earlier = Operator(office(first))
    before = contents(earlier)
    latest = Operator(office(third), earlier=Operator(office(second), earlier=earlier))
    assert contents(latest) == contents(Operator(office(third)))
    assert contents(earlier) == before


def test_a_row_at_the_top_has_nobody_else_filed_again():
    earlier = Operator(office(STAYING))
    later = Operator(office([OTHERS[1], *STAYING]), earlier=earlier)
    key = earlier.directory.language.key("陳怡君")
    assert later.directory.terms.find("person", key) is earlier.directory.terms.find("person", key)
