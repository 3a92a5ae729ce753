import numpy as np
import soxr

from asr.aligner import Aligner
from phonetics.reading import read
from tts.building.builder import Builder
from tts.building.measuring import measure
from tts.building.segmenting import segment
from tts.model import VoiceModel
from tts.network import CEPSTRA
from tts.states import States
from tts.voice import Voice

WORDS = ["媽媽", "西瓜", "老師", "大家", "媽媽", "司機", "花瓶", "經理", "天氣", "中午"]


def aligned(voice, text, label=None):
    samples = np.pad(voice.speak(text, 16000), 2000)
    return Aligner.load().align(soxr.resample(samples, 16000, 8000), read(label or text)), samples


def test_cutting_finds_the_edges_of_states():
    means = 4 * np.eye(4, dtype=np.float32)[[0, 1, 2, 3, 0]]
    frames = np.repeat(means, [5, 3, 9, 4, 6], axis=0)
    found = segment(frames, means, np.log([5.0, 5.0, 5.0]), np.array([2, 10, 14, 24]))
    assert list(found) == [5, 8, 17, 21]


def test_a_recording_of_other_words_is_named(voice):
    builder, rejected = Builder(voice.model), []
    for i, text in enumerate(WORDS):
        builder.add_recording(f"{i}.wav", text, *aligned(voice, text))
    builder.add_recording("wrong.wav", "休息", *aligned(voice, "馬達", "休息"))
    builder.build(lambda: None, rejected.append)
    assert [message.split(":")[0] for message in rejected] == ["wrong.wav"]


def test_a_voice_from_nothing_learns_its_recordings(voice, tmp_path):
    builder = Builder(None)
    for i, text in enumerate(WORDS[:4]):
        builder.add_recording(f"{i}.wav", text, *aligned(voice, text))
    for text in ("老師今天不在家", "大家都喜歡西瓜"):
        spans, samples = aligned(voice, text)
        builder.add_sentence(text, measure("one", text, spans, samples, 16000))
    builder.build(lambda: None, lambda message: None).save(tmp_path / "new.npz")
    model = VoiceModel.load(tmp_path / "new.npz")

    states = States.of(read("西瓜"))
    inputs = states.inputs(np.ones(len(states.steps)))
    learnt, source = (m.network.predict(inputs)[:, 1:CEPSTRA] for m in (model, voice.model))
    assert np.corrcoef(learnt.ravel(), source.ravel())[0, 1] > 0.8
    assert np.isfinite(Voice(model).speak("沒有學過的字")).all()
