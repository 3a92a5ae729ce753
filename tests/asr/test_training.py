"""Training, on a few sentences in Zongji's own voice. No shipped model comes from these."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from asr.acoustic import AcousticModel, bundled_model, model_for
from asr.aligner import Aligner
from asr.audio import write_wav
from asr.encoder import STRIDE, encoder_input
from asr.manifest import Recording, read_manifest
from asr.model_file import FORMAT
from asr.spectrum import MEL_BANDS, power_spectrum
from asr.training.augment import Augmenter, Example
from asr.training.pieces import Corpus, Speaker
from asr.training.pipeline import Plan, train
from asr.training.teachers import lesson
from asr.units import BLANK, FIRST_PHONE
from phonetics.errors import InputError
from phonetics.reading import read
from phonetics.vocabulary import ENGLISH, MANDARIN
from tts.voice import Voice

TEXTS = ("請幫我轉會計室", "三五八零六九", "他今天下午出差", "我要找陳經理", "謝謝再見")


@pytest.fixture(scope="module")
def voice():
    return Voice.load()


@pytest.fixture
def manifest(tmp_path, voice):
    rows = ["path\ttext", "missing.wav\t你好"]
    for number, text in enumerate(TEXTS):
        write_wav(tmp_path / f"{number}.wav", np.pad(voice.speak(text), 4000))
        rows.append(f"{number}.wav\t{text}")
    (tmp_path / "list.tsv").write_text("\n".join(rows), "utf-8")
    return tmp_path / "list.tsv"


def assert_finds_the_pause(aligner, voice):
    first, second = voice.speak(TEXTS[0]), voice.speak(TEXTS[3])
    samples = np.concatenate([np.pad(first, 4000), np.pad(second, 4000)])
    spans = aligner.align(samples, read(TEXTS[0] + TEXTS[3]))
    assert spans[len(TEXTS[0]) - 1].end == pytest.approx(0.5 + len(first) / 8000, abs=0.2)
    assert spans[len(TEXTS[0])].start == pytest.approx(1.5 + len(first) / 8000, abs=0.2)


def test_the_bundled_aligner_finds_syllables(voice):
    assert_finds_the_pause(Aligner.load(), voice)
    assert Aligner.load().align(np.zeros(400, np.float32), ("ni3", "hao3")) is None


def test_a_flat_start_learns_to_align_and_names_what_it_left_out(manifest, voice, run_zongji):
    done = run_zongji("train", manifest, "--aligner-only")
    assert done.returncode == 0, done.stderr
    assert "missing.wav" in done.stderr
    assert_finds_the_pause(Aligner.load(manifest.parent / "model"), voice)


def test_adapting_resumes_and_gives_the_office_a_model_that_still_hears(manifest, voice):
    pytest.importorskip("torch", reason="needs zongji[train]")
    office, messages = manifest.parent, []
    plan = Plan(read_manifest(manifest), office / "model", minutes=0.01, adapt=True)

    def interrupt(message):
        if message.startswith("encoder"):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        train(plan, interrupt)
    assert AcousticModel.for_office(office) is bundled_model()
    train(plan, messages.append)
    assert any(message.startswith("resuming") for message in messages)
    adapted, samples = AcousticModel.for_office(office), voice.speak("研究發展部")
    assert model_for(MANDARIN, adapted) is adapted
    assert model_for(ENGLISH, adapted) is bundled_model()
    assert adapted.graph != bundled_model().graph
    assert np.allclose(adapted.states.centres, bundled_model().states.centres, atol=1e-5)
    before, after = bundled_model().posteriors(samples), adapted.posteriors(samples)
    assert np.mean(before.argmax(1) == after.argmax(1)) > 0.85


def test_dividing_a_state_gives_each_group_of_its_frames_a_subspace():
    torch = pytest.importorskip("torch", reason="needs zongji[train]")
    from asr.training.network import FRAME_SIZE, StateLayer

    groups = 3 + np.repeat(30 * np.eye(FRAME_SIZE)[:3], 100, 0)
    frames = (groups + np.random.default_rng(0).normal(size=groups.shape)).astype(np.float32)
    layer = StateLayer()
    layer.divide_state(7, frames)
    centres = (layer.whole_centres()[7] + layer.offsets[7, : layer.counts[7]]).detach()
    winners = torch.cdist(torch.tensor(frames), centres).argmin(1).reshape(3, 100)
    assert len(set(winners.mode(1).values.tolist())) == 3


@pytest.mark.parametrize(
    ("arrays", "message"),
    [
        ({"format": FORMAT + 1}, "upgrade"),
        ({"format": FORMAT}, "another kind"),
        ({"format": FORMAT, "graph": np.array([{}])}, "no readable model"),
    ],
)
def test_a_newer_foreign_or_pickled_model_is_refused(tmp_path, arrays, message):
    np.savez(tmp_path / "acoustic.npz", **arrays)
    with pytest.raises(InputError, match=message):
        AcousticModel.load(tmp_path)


def test_the_exported_graph_computes_what_the_network_does(voice):
    torch = pytest.importorskip("torch", reason="needs zongji[train]")
    from asr.training.export import export, restore

    network, samples = restore(bundled_model()), voice.speak("研究發展部")[:6400]
    features = torch.tensor(encoder_input(power_spectrum(samples)))[None]
    expected = network.encoder.projection(network.encoder(features))[0].detach().numpy()
    for model in (bundled_model(), export(network)):
        error = model.encoder.frames(samples) - expected
        assert np.linalg.norm(error) < 0.1 * np.linalg.norm(expected)


def test_training_examples_have_the_asked_length_and_states_that_fit_their_frames(voice):
    speaker, aligner = Speaker(), Aligner.load()
    for text in TEXTS:
        samples, recording = (
            np.pad(voice.speak(text), 4000),
            Recording(Path(), "", text, read(text)),
        )
        speaker.add(recording, samples, aligner.edges(samples, recording.units))
    augmenter = Augmenter(Corpus([speaker]), [], seed=0)
    examples = [augmenter.example(148) for _ in range(200)]
    for example in examples:
        assert example.features.shape == (148, MEL_BANDS)
        assert np.isfinite(example.features).all()
        assert len(example.frame_states) == 148 // STRIDE
        assert set(example.frame_states) <= {BLANK, *example.states}
    assert np.mean([len(example.states) > 0 for example in examples]) > 0.9


def test_a_teacher_gives_lessons_only_in_a_language_that_it_knows(voice):
    samples, model = voice.speak(TEXTS[0])[:6400], bundled_model()
    features = encoder_input(power_spectrum(samples))
    frames = np.zeros(len(features) // STRIDE, np.int64)
    mandarin, english = (Example(features, np.array([s]), frames) for s in (1, FIRST_PHONE))
    teachers = [model, replace(model, only_language=MANDARIN)]
    assert np.allclose(lesson(teachers, mandarin), model.posteriors(samples), atol=1e-4)
    assert np.allclose(lesson(teachers, english), model.posteriors(samples), atol=1e-4)
    assert not lesson(teachers[1:], english).any()
