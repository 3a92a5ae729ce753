"""English offices and two-language offices, on made-up state probabilities."""

from datetime import datetime

import numpy as np
import pytest

from asr.acoustic import AcousticModel
from asr.languages import Recognisers, spoken_language
from asr.recogniser import Recogniser
from dialogue.events import Heard, Started
from dialogue.operator import Operator
from dialogue.session import Session
from phonetics.english_sounds import pronunciations
from phonetics.reading import read
from phonetics.vocabulary import Term, Vocabulary
from tests.asr.speech import phones, said


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    (folder / "office.yaml").write_text('name: Acme\noperator: "9"\nlanguage: en\n', "utf-8")
    (folder / "staff.csv").write_text(
        "name,extension,department\nRobert Smith,344,Sales\nRuth Vance,205,HR\n"
        "陳建宏,321,Sales\nZorblin Quandrick,600,Legal\n",
        "utf-8",
    )
    (folder / "places.csv").write_text("name,extension\nRoom 12,712\n", "utf-8")
    operator = Operator.load(folder)
    return operator, Recogniser(operator.vocabulary())


def call(office, text):
    operator, recogniser = office
    session, now = Session(operator), datetime(2026, 3, 2, 10)
    session.handle(Started(), now)
    session.handle(Heard(recogniser.search(said(phones(text)), session.expects)), now)
    return session


@pytest.mark.parametrize(
    ("text", "extension"),
    [
        ("can i speak to robert smith please", "344"),
        ("bob smith", "344"),
        ("R.UW.S W.AE.N.S", "205"),
        ("zorblin quandrick", "600"),
        ("chen2 jian4 hong2 please", "321"),
        ("CH.EH.N JH.Y.EH.N.HH.AO.NG", "321"),
        ("ruth in EY.CH AA.R please", "205"),
        ("put me through to zorblin in the legal department", "600"),
        ("room twelve", "712"),
        ("three double four", "344"),
        ("extension two oh five", "205"),
        ("two hundred and five", "205"),
        ("three twenty one", "321"),
        ("six hundred", "600"),
    ],
)
def test_an_english_request_is_put_through(office, text, extension):
    assert list(call(office, text).dialled) == [extension]


@pytest.mark.parametrize("text", ["gwendolyn fitzpatrick", "jin1 tian1 xia4 yu3"])
def test_unknown_speech_rings_nobody(office, text):
    assert "[unknown]" in office[1].search(said(phones(text)))[0].text
    assert not call(office, text).dialled


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("do you speak english", "en"),
        ("wo3 yao4 zhao3 chen2 jing1 li3", "zh-TW"),
        ("wo3 zhao3 elizabeth", ""),
        ("kevin", ""),
        ("okay", ""),
        ("", ""),
    ],
)
def test_only_a_whole_sentence_tells_its_language(text, language):
    assert spoken_language(said(phones(text))) == language


@pytest.mark.parametrize(
    ("text", "call_language", "heard", "switch"),
    [
        ("robert smith please", "", "Robert Smith please", "en"),
        ("robert smith please", "en", "Robert Smith please", ""),
        ("elizabeth taylor", "zh-TW", "Elizabeth Taylor", ""),
        ("qing3 zhuan3 wang2 da4 ming2", "en", "請轉 王大明", "zh-TW"),
    ],
)
def test_the_other_language_is_heard_in_its_own_vocabulary(
    office, monkeypatch, text, call_language, heard, switch
):
    terms = (
        Term("Elizabeth Taylor", (*pronunciations("elizabeth")[:1], "T.EY.L.ER"), "person"),
        Term("王大明", read("王大明"), "person"),
        Term("請轉", read("請轉"), "word"),
    )
    both = Recognisers({"zh-TW": Vocabulary(terms), "en": office[0].vocabulary()})
    monkeypatch.setattr(AcousticModel, "posteriors", lambda *_: said(phones(text)))
    best = both.recognise(np.sin(np.arange(8000, dtype=np.float32)), (), call_language)[0]
    assert (best.text, best.language) == (heard, switch)


def test_a_word_may_share_its_first_sound_with_the_word_before(office):
    best = office[1].search(said(phones("ruth vance is out AH.D.EY")))[0]
    assert best.text.endswith("is out today")
