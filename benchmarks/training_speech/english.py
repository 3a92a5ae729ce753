"""English: the real recordings are read slowly, and hold no quick request with a name in it.

The sentences are the recogniser's example phrases, filled with model-written names.
"""

import random
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import soxr
import yaml

import scripts_dialog
from asr.audio import RATE, Floats
from asr.search.grammar import choices_in
from benchmarks.english_calls.callers import phonemes_of
from benchmarks.peers.kokoro import Kokoro
from benchmarks.training_speech.mandarin import GIVEN
from tts.english.piper import Piper, find_model

# Kokoro's voices but for the callers'. The last line's speak English with a foreign accent.
_VOICES = """
af_alloy af_aoede af_jessica af_kore af_nova af_river af_sarah af_sky af_bella am_adam am_echo
am_eric am_fenrir am_liam am_onyx am_puck bf_alice bf_emma bf_isabella bf_lily bm_daniel bm_fable
bm_lewis
hf_alpha hm_omega em_alex zf_xiaoxiao zm_yunxi
""".split()
_SURNAMES = """
abbott ahmed bailey barnes bishop boyd burke chang chapman chen chow cohen cruz dixon doyle
duncan ellis ferguson fischer fleming fox fraser gibson gomez grant gupta hale harvey hayes
hoffman holmes hughes hunt jensen kaplan keller kim lambert lane lin lloyd lowe lynch marsh
mason meyer mills moss murray nash newman norris olsen owens page palmer park perry porter
powell quinn ramos reid reynolds rhodes rossi russo sato schmidt shah shaw silva simmons singh
snyder spencer stone sullivan tanaka thornton tucker vargas wade wagner walsh wang ward webb
wells wheeler wolfe wong wood wu yates young zimmerman
""".split()
_FILLERS = {
    "title": "manager,director,president,secretary,assistant,receptionist,engineer,supervisor",
    "department": "sales,marketing,finance,accounts,human resources,legal,support,engineering,"
    "purchasing,research,shipping,customer service,operations,security,I T,H R",
    "place": "front desk,meeting room,warehouse,lab,library,canteen,mail room,board room,lobby",
    "affair": "invoice,order,refund,job,delivery,payment,quote,password,contract,repair,interview",
    "duty": "parking,insurance,travel,training,tax forms,new accounts,the website,salaries",
    "office": "northwind trading,apex limited,the city council,blue river software",
    "yes": "yes,yes,yeah,yep,okay,sure,right,correct,that's right",
    "no": "no,no,no,nope",
    "unknown": "acme,global,printer,laptop,sunrise,parcel,metro,hotel,bank,clinic",
}
_DIGITS = "oh zero one two three four five six seven eight nine".split()
# The example phrases leave "the" out.
_BEFORE_THE = re.compile(
    r"(?<!meeting )(?<!'s )(?<!your )(?=\{place\}|\{title\}(?! \{)|\{department\} (dep|\{t|team)"
    r"|(?<=what's )(?:ext|num|full)|(?<=is )(?:ext|add|head)"
    r"|office (?:today|open)|rest of|other one)"
)
_QUESTION = re.compile(r"(can|could|may|is|are|do|does|will|would|have|am|and|what about) ")


def _filler(kind: str, rng: random.Random) -> str:
    given, surname = rng.choice(GIVEN), rng.choice(_SURNAMES)
    if kind == "extension":
        digits = rng.choices(_DIGITS, k=rng.randint(3, 4))
        return " ".join([digits[0], "double", digits[1]] if rng.random() < 0.1 else digits)
    names = {"given": given, "surname": surname, "person": f"{given} {surname}"}
    return names.get(kind) or rng.choice(_FILLERS[kind].split(","))


def sentence(phrase: str, rng: random.Random) -> str:
    """The phrase as a caller might say it."""
    phrase = " ".join("".join(map(rng.choice, choices_in(phrase))).split())
    phrase = phrase.replace("{title} {s", rng.choice(("mister", "miss", "doctor")) + " {s")
    phrase = _BEFORE_THE.sub("the ", phrase)
    said = re.sub(r"\{(\w+)\}", lambda kind: _filler(kind[1], rng), phrase).replace(" 's", "'s")
    return said + ("?" if _QUESTION.match(said) else ".")


def clips(count: int, seed: int, in_piper: bool) -> Iterator[tuple[Floats, str, str, str]]:
    """Each clip's samples, voice, text and pinyin."""
    path = Path(next(iter(scripts_dialog.__path__))) / "en" / "phrases.yaml"
    listed = yaml.safe_load(path.read_text("utf-8"))["phrases"]
    # A line with many choices stands for many sentences.
    phrases = [line for line in dict.fromkeys(listed) for _ in choices_in(line)[::2]]
    rng = random.Random(seed)
    model = Piper(find_model()) if in_piper else Kokoro()
    for number in range(count):
        text = " ".join(sentence(phrase, rng) for phrase in rng.sample(phrases, 3))
        voice = "ljspeech" if in_piper else _VOICES[number % len(_VOICES)]
        is_british = rng.random() < 0.3 if in_piper else voice.startswith("b")
        phonemes = phonemes_of(text, "en" if is_british else "en-us")
        if isinstance(model, Kokoro):
            yield model.speak([[phonemes]], voice, rng.uniform(0.95, 1.25)), voice, text, ""
            continue
        # Played slower or faster than it was made, the one voice is a larger or smaller person's.
        size = rng.uniform(0.78, 1.08)
        said = model.say(phonemes, rng.uniform(0.7, 1.05) * size, noise=0.7)
        yield np.asarray(soxr.resample(said, model.rate * size, RATE)), voice, text, ""
