import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetics import reading_tables
from phonetics.reading import name_readings, read, read_characters, read_name
from phonetics.sandhi import apply_sandhi
from phonetics.script import to_simplified
from phonetics.syllables import is_syllable


@pytest.mark.parametrize(
    ("text", "syllables"),
    [
        ("銀行", "yin2 hang2"),
        ("執行長", "zhi2 xing2 zhang3"),
        ("會計開會", "kuai4 ji4 kai1 hui4"),
        ("請重撥", "qing3 chong2 bo1"),
        ("很重要", "hen3 zhong4 yao4"),
        ("還沒還書", "hai2 mei2 huan2 shu1"),
        ("護理長", "hu4 li3 zhang3"),
        ("時間太長", "shi2 jian1 tai4 chang2"),
        ("謝謝", "xie4 xie5"),
        ("頭髮", "tou2 fa3"),
        ("不是一個", "bu4 shi4 yi1 ge4"),
    ],
)
def test_polyphones_follow_their_context(text, syllables):
    assert read(text) == tuple(syllables.split())


def test_taiwan_comes_first_and_the_mainland_on_request():
    assert read("星期垃圾") == ("xing1", "qi2", "le4", "se4")
    assert read("星期垃圾", taiwan=False) == ("xing1", "qi1", "la1", "ji1")


@pytest.mark.parametrize(
    ("name", "syllables"),
    [
        ("曾美玲", "zeng1 mei3 ling2"),
        ("單樂", "shan4 le4"),
        ("樂子安", "yue4 zi3 an1"),
        ("尉遲長青", "yu4 chi2 chang2 qing1"),
        ("王 單", "wang2 dan1"),
        ("\uf9e1⼤", "li3 da4"),
    ],
)
def test_names_have_their_own_readings(name, syllables):
    assert read_name(name) == name_readings(name)[0] == tuple(syllables.split())


def test_a_name_is_known_by_every_usual_reading():
    assert set(name_readings("林淑柏")) == {
        ("lin2", shu, bo) for shu in ("shu2", "shu1") for bo in ("bo2", "bai3")
    }
    assert name_readings("Amy") == ()


def test_the_tables_hold_syllables_under_simplified_keys():
    tables = [value for name, value in vars(reading_tables).items() if name.isupper()]
    assert all(is_syllable(s) for table in tables for entry in table.values() for s in entry)
    for table in (reading_tables.WORDS, reading_tables.TAIWAN_WORDS, reading_tables.SURNAMES):
        assert [w for w in table if len(table[w]) != len(w) or to_simplified(w) != w] == []


@given(st.text(st.characters() | st.sampled_from("一不長得地著子行的\0\ud800")))
def test_any_text_gets_one_reading_for_each_character(text):
    found = read_characters(text)
    assert len(found) == len(text)
    assert all(is_syllable(syllable) for syllable in found if syllable)


@pytest.mark.parametrize(
    ("text", "words", "tones"),
    [
        ("你好", (), "23"),
        ("展覽館", (), "223"),
        ("很理想", (1, 2), "323"),
        ("一位", (), "24"),
        ("一起", (), "43"),
        ("第一位", (), "414"),
        ("十一號", (), "214"),
        ("一樓", (), "12"),
        ("一百", (), "43"),
        ("不在", (), "24"),
        ("不好", (), "43"),
    ],
)
def test_sandhi(text, words, tones):
    assert "".join(s[-1] for s in apply_sandhi(read(text), text, words)) == tones
