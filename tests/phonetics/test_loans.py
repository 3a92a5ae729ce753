"""Latin letters as the syllables that the recogniser listens for."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetics.loans import LONGEST_TEXT, MOST_READINGS, loan_readings
from phonetics.syllables import base, is_syllable


def toneless(text):
    return [" ".join(map(base, reading)) for reading in loan_readings(text)]


@pytest.mark.parametrize(
    ("text", "heard"),
    [
        ("Amy", "ai mi"),
        ("Amy", "ei mi"),
        ("AMY", "ai mi"),
        ("kevin", "kai wen"),
        ("Zoë", "zou yi"),
        ("Tina Lin", "ti na lin"),
        ("IT部", "ai ti bu"),
        ("B1會議室", "bi yi hui yi shi"),
        ("HR", "ei qu a er"),
    ],
)
def test_a_usual_way_to_say_it_is_among_the_readings(text, heard):
    assert heard in toneless(text)


def test_characters_keep_their_tones_and_letters_have_none():
    assert loan_readings("IT部") == (("ai5", "ti5", "bu4"),)


def test_a_word_that_means_yes_has_no_reading_that_a_hesitation_could_match():
    assert toneless("ok") == toneless("Okay") == ["ou kei"]


def test_a_long_text_is_not_read():
    assert loan_readings("a" * LONGEST_TEXT)
    assert not loan_readings("a" * (LONGEST_TEXT + 1))


@given(st.text("abcdefghijklmnopqrstuvwxyzAEIMSX '-.éßǅ×3３²部", max_size=LONGEST_TEXT))
def test_any_text_gives_a_few_readings_of_real_syllables(text):
    readings = loan_readings(text)
    assert len(readings) <= MOST_READINGS
    assert all(reading and all(map(is_syllable, reading)) for reading in readings)
