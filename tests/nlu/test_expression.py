import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlu.expression import Expression, ExpressionError, Record

DAY = Record("Monday", names=("2026-03-02", "mon"), fields={"open": True})
FACTS = {"act": "transfer", "matches": 2, "caller": "007", "day": DAY, "size": "12", "limit": 12}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("act in [transfer, implied_transfer]", True),
        ("act not in [transfer]", False),
        ("matches > 1 and not target", True),
        ("target.absent or day.open", True),
        ("caller == '007'", True),
        ("caller == 7", False),
        ("size > 9", True),
        ("size == limit", True),
        ("1 < matches + 1 <= 3", True),
        ("day in [sat, sun]", False),
        ("day == mon and day == '2026-03-02'", True),
        ("target == none", True),
        ("target > 1", False),
        ("007", "007"),
    ],
)
def test_values(text, value):
    assert Expression(text).evaluate(FACTS.get) == value


@pytest.mark.parametrize(
    "text",
    [
        "f(1)",
        "a[0]",
        "a.__class__",
        "9 ** 9",
        "lambda: 1",
        "[x for x in y]",
        "a = 1",
        "(" * 99,
        "-" * 400 + "1",
        "",
    ],
)
def test_anything_else_is_refused(text):
    with pytest.raises(ExpressionError):
        Expression(text)


@given(st.lists(st.sampled_from([*FACTS, *"== < in [ ] , not and + . ( ) 1 'x' none".split()])))
def test_what_parses_cannot_fail(words):
    with contextlib.suppress(ExpressionError):
        value = Expression(" ".join(words)).evaluate(FACTS.get)
        assert value is None or isinstance(value, bool | int | str | Record)
