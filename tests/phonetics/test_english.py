import pytest

from phonetics.english import read_number, short_forms, sound, split_name, stem, words


def test_words():
    found = words("Dr. Søren O’Brien-Núñez's ext. 204? I don't know... R&D!")
    assert " ".join(found) == "dr soren obrien nunez 's ext 204 ? i dont know , r and d ,"


@pytest.mark.parametrize(
    ("said", "digits"),
    [
        ("two oh seven", "207"),
        ("double four one", "441"),
        ("double oh seven", "007"),
        ("three twenty-six", "326"),
        ("three hundred and six", "306"),
        ("a hundred ten", "110"),
        ("twelve hundred", "1200"),
        ("two thousand and five", "2005"),
        ("twenty one oh five", "2105"),
        ("0 07", "007"),
    ],
)
def test_numbers(said, digits):
    spoken = words(f"try {said} and thanks")
    assert read_number(spoken, 1) == (digits, len(spoken) - 2)


@pytest.mark.parametrize("said", ["oh", "oh well", "double check", "a person", ""])
def test_what_is_no_number(said):
    assert read_number(words(said), 0) is None


def test_spellings_of_one_name_share_a_sound_and_other_names_do_not():
    names = (
        "catherine kathryn, smith smythe, stephen steven, sean shaun, geoffrey jeffery, tim, tom, "
        "meyer maier, thompson tomson, phillips fillips, wright rite, burns byrnes, john jon, "
        "jane, macdonald mcdonald, siobhan shivon, mark marc, mike, maria, mario"
    ).split(",")
    keys = [{sound(spelling) for spelling in name.split()} for name in names]
    assert all(len(key) == 1 for key in keys)
    assert len(set().union(*keys)) == len(names)


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("Smith, John", ("Smith", "John")),
        ("Dr. Anna van der Berg", ("van der Berg", "Anna")),
        ("John Q. Public, Jr.", ("Public", "John")),
        ("Mary-Jane (MJ) O'Neil", ("O'Neil", "Mary-Jane")),
        ("Dr Patel", ("Patel", "")),
        ("Cher", ("", "Cher")),
    ],
)
def test_split_name(name, parts):
    assert split_name(name) == parts


def test_forms_of_a_word_share_a_stem_and_other_words_do_not():
    families = (
        "invoice invoices invoicing, pay payments paying, delivery deliveries, ship shipping, "
        "apply applications applied, renew renewal, office offices, officer, council, councillor"
    ).split(",")
    stems = [{stem(word) for word in family.split()} for family in families]
    assert all(len(one) == 1 for one in stems)
    assert len(set().union(*stems)) == len(families)


def test_short_forms_go_both_ways():
    assert {"bob", "rob"} <= set(short_forms("robert"))
    assert short_forms("bob") == ("robert", "bobby")
