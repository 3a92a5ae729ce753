import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetics.numerals import NUMERALS, read_number


@pytest.mark.parametrize(
    ("said", "digits"),
    [
        ("三么洞", "310"),
        ("拐兩勾", "729"),
        ("洞洞七", "007"),
        ("三百二十六", "326"),
        ("三百二", "320"),
        ("三百零六", "306"),
        ("兩千零一十", "2010"),
        ("一千一", "1100"),
        ("十二", "12"),
        ("二十三四十五", "2345"),
        ("八百八八", "888"),
        ("三個八", "888"),
        ("2五7", "257"),
    ],
)
def test_numbers_as_they_are_said(said, digits):
    assert read_number(f"轉{said}號", 1) == (digits, len(said) + 1)


@given(st.text("0123456789", min_size=1, max_size=12))
def test_digit_by_digit(digits):
    assert read_number([NUMERALS[int(digit)] for digit in digits]) == (digits, len(digits))


def test_a_scale_alone_is_no_number():
    assert read_number("千萬") is None
