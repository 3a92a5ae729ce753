"""Mandarin: the real recordings hold few women, digits, names or short answers.

The sentences are model-written.
"""

import random
from collections.abc import Iterator

from asr.audio import Floats
from benchmarks.english_names import PHONEMES
from benchmarks.names import invent_names
from benchmarks.peers.kokoro import TRAINING_VOICES, Kokoro, Word, english_word, words_of
from phonetics.english_names import GIVEN_NAMES
from phonetics.english_sounds import is_english, listed, pronunciations
from phonetics.numerals import NUMERALS
from phonetics.reading import read, read_name
from phonetics.syllables import is_syllable

REQUESTS = (
    "@ @ @ 請轉@ 我要找@ 請問@在嗎 麻煩接@ 幫我轉@ @的分機幾號 我找@謝謝 那@呢 @在不在 我是@ "
    "@先生 @小姐 找一下@ 請幫我接@ @經理 # # # # # 分機# 請轉# 幫我接# #號"
).split()
REMARKS = (
    "是 是 是的 對 對 對啊 沒錯 好 好的 好啊 可以 要 不是 不是 不 不對 不要 不用 不用了 沒有 喂 "
    "你好 您好 謝謝 再見 拜拜 嗯 那個 請再說一次 你說什麼 打錯了 我等一下再打 轉總機 我要找真人 "
    "你們的地址在哪裡 今天有上班嗎 幾點下班 電話幾號 他有沒有來 我今天請假 我下午出差 我在開會 "
    "我回來了 取消 資訊室 人事室 會計室 業務部 研發部 客服 總務 財務部 會議室 工程師 主任 秘書 "
    "總經理 我要應徵 發票的問題 全名是什麼 "
).split()

GIVEN = sorted(
    {name for full, short in GIVEN_NAMES.items() for name in (full, *short) if listed(name)}
    - {name.lower() for name in PHONEMES}  # those are for evaluation
)


def english_phrase(rng: random.Random) -> tuple[list[Word], list[Word]]:
    """A request with an English name in it: what is said, and what is to be heard."""
    before, after = map(words_of, rng.choice([r for r in REQUESTS if "@" in r]).split("@"))
    name = rng.choice(GIVEN)
    return [*before, english_word(name), *after], [*before, pronunciations(name)[:1], *after]


def phrase(rng: random.Random, name: str, numbers: float) -> list[Word]:
    """A request with a name (@) or a number (#) in it, or a short remark."""
    template = "#" if rng.random() < numbers else rng.choice(REQUESTS)
    if template != "#" and rng.random() < 0.35:
        return words_of(rng.choice(REMARKS))
    digits = NUMERALS.replace("一", "么") if rng.random() < 0.15 else NUMERALS
    number = [read(d)[0] if d != "么" else "yao1" for d in rng.choices(digits, k=rng.randint(3, 4))]
    before, after = template.replace("#", "@").split("@")
    return [*words_of(before), number if "#" in template else read_name(name), *words_of(after)]


def clips(
    count: int, seed: int, numbers: float, english: float
) -> Iterator[tuple[Floats, str, str, str]]:
    """Each clip's samples, voice, text and pinyin."""
    rng, kokoro, names = random.Random(seed), Kokoro(), invent_names(4 * count, seed)
    for _ in range(count):
        voice, words, labels = rng.choice(TRAINING_VOICES), [], []
        for _ in range(rng.randint(3, 4)):
            if rng.random() < english:
                said, heard = english_phrase(rng)
            else:
                said = heard = phrase(rng, names.pop(), numbers)
            words += [*said, [rng.choice("...,?")]]
            labels += heard
        pinyin = " ".join(s for word in labels for s in word if is_syllable(s) or is_english(s))
        yield kokoro.speak(words, voice, rng.uniform(0.9, 1.3)), voice, "", pinyin
