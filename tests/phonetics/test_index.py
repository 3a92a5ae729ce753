from phonetics.index import SyllableIndex
from phonetics.syllables import split

INDEX = SyllableIndex([("wang2", "da4", "ming2"), ("chen2", "zhi4", "ming2"), ("li3",)])


def test_entries_are_found_from_part_of_their_sound():
    assert list(INDEX.containing(["ming2"])) == [0, 1]
    assert list(INDEX.containing(["ming2", "wang2"], at_least=2)) == [0]
    assert list(INDEX.containing(["kuo4"])) == []


def test_tones_and_taiwans_mergers_do_not_hide_an_entry():
    assert list(INDEX.containing(["ceng1", "zi3", "min4"], at_least=3)) == [1]


def test_finals_are_split_as_said_and_not_as_spelt():
    assert split("ju4")[1] == split("yu2")[1] == split("lv4")[1] != split("lu4")[1]
    assert split("shi4")[1] != split("xi1")[1]
