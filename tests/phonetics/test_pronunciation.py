import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypinyin.contrib.tone_convert import to_tone
from pypinyin.style.bopomofo import converter

from phonetics.pronunciation import parse_pronunciation, with_tones
from phonetics.syllables import BASES

SYLLABLES = st.builds(str.__add__, st.sampled_from(BASES), st.sampled_from("1234"))


@pytest.mark.parametrize(
    "text",
    [
        "zeng1 lv3 an1",
        "Zeng1lu:3an1",
        "Zēng Lǚ'ān",
        "ｚｅｎｇ１\u3000ｌｖ３-ａｎ１",
        "ㄗㄥ ㄌㄩˇ ㄢ",
        "ㄗㄥㄌㄩˇㄢ",
    ],
)
def test_every_way_of_writing_gives_the_same_syllables(text):
    assert parse_pronunciation(text) == ("zeng1", "lv3", "an1")


@given(st.lists(SYLLABLES, min_size=1, max_size=4))
def test_syllables_survive_being_written_out(syllables):
    marked = [to_tone(syllable) for syllable in syllables]
    zhuyin = map(converter.to_bopomofo, marked)
    for text in ("".join(syllables), " ".join(marked), " ".join(zhuyin)):
        assert parse_pronunciation(text) == tuple(syllables)


def test_the_neutral_dot_may_stand_on_either_side():
    assert parse_pronunciation("˙ㄉㄜ") == parse_pronunciation("ㄉㄜ˙") == ("de5",)


def test_missing_tones_come_from_the_characters():
    found = parse_pronunciation("Zeng Meiling")
    assert found == ("zeng", "mei", "ling")
    assert with_tones(found, ("ceng2", "mei3", "ling2")) == ("zeng1", "mei3", "ling2")


@pytest.mark.parametrize("text", ["Tseng", "wang7", "王", "wang22", "ㄅㄅ", "a" * 1000])
def test_what_spells_nothing_is_refused(text):
    with pytest.raises(ValueError, match=r"pinyin|at most"):
        parse_pronunciation(text)
