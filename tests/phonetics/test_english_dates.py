import pytest

from phonetics.english import words
from phonetics.english_dates import as_typed


@pytest.mark.parametrize(
    ("said", "typed"),
    [
        ("until the fifth of March", "until the 5th of March"),
        ("on May thirty first", "on May 31th"),
        ("from the third until the twentieth", "from the 3th until the 20th"),
        ("until two thirty", "until 2:30"),
        ("at 320 till 1015", "at 320 till 10:15"),
        ("at four oh five pm", "at 4:05 pm"),
    ],
)
def test_a_spoken_date_or_time_is_read_as_a_typed_one(said, typed):
    assert as_typed(words(said)) == words(typed)


@pytest.mark.parametrize(
    "text",
    ["on the fifth floor", "the second one", "I'm at 230", "until 275", "until 3:30", "twenty", ""],
)
def test_other_numbers_stay(text):
    assert as_typed(words(text)) == words(text)
