"""The parts that judge single frames."""

import numpy as np
import pytest
import soundfile
from hypothesis import given
from hypothesis import strategies as st

from asr.audio import read_audio
from simulator.clips import load_clips
from simulator.line_faults import FaultyLine
from telephony import g711
from telephony.g711 import FRAME, RATE, SILENCE
from telephony.inbox import Inbox
from telephony.signal import noises
from telephony.signal.dtmf import COLUMNS, KEYS, ROWS, key_tones
from telephony.signal.ear import Ear
from telephony.signal.echo import cancel_echo
from telephony.signal.spectrum import BINS, WINDOW, power_spectra


def sounds(samples):
    ear = Ear(seconds_kept=1)
    return [ear.hear(frame, SILENCE) for frame in g711.frames(g711.encode(np.pad(samples, 800)))]


def keys_in(samples):
    return "".join(sound.key for sound in sounds(samples))


def test_mu_law_agrees_with_libsndfile(tmp_path):
    (tmp_path / "codes").write_bytes(bytes(range(256)))
    theirs, _ = soundfile.read(
        tmp_path / "codes", samplerate=RATE, channels=1, format="RAW", subtype="ULAW"
    )
    assert np.array_equal(g711.decode(bytes(range(256))), theirs)
    assert np.array_equal(g711.decode(g711.encode(theirs)), theirs)


@given(st.lists(st.floats(-4, 4, width=32), min_size=1))
def test_mu_law_keeps_each_sample_within_its_step(values):
    clipped = np.clip(values, -1, 1)
    audio = g711.encode(np.array(values))
    assert np.all(np.abs(g711.decode(audio) - clipped) <= 0.035 * np.abs(clipped) + 2e-4)
    assert np.array_equal(g711.decode(g711.from_pcm16(g711.to_pcm16(audio))), g711.decode(audio))


def test_the_two_spectra_agree_with_numpy():
    codes = np.random.default_rng(0).integers(256, size=2 * WINDOW, dtype=np.uint8)
    ours = np.zeros((2, BINS), np.float32)
    power_spectra(codes, ours)
    taper = np.hanning(WINDOW + 2)[1:-1]
    theirs = np.abs(np.fft.rfft(g711.decode(codes.tobytes()).reshape(2, -1) * taper)) ** 2
    theirs *= 2 / (WINDOW * np.square(taper).sum())
    assert np.allclose(ours, theirs[:, :BINS], rtol=1e-3, atol=1e-8)


@pytest.mark.parametrize("down", [-15, 0, 30])
def test_speech_is_found_at_any_level(speech, down):
    found = [sound.speech for sound in sounds(speech("small-talk", down=down))]
    assert np.mean(found) > 0.75


@pytest.mark.parametrize("make", [noises.hiss, noises.hum])
def test_a_noise_that_starts_suddenly_is_not_speech(make):
    rng = np.random.default_rng(1)
    found = [sound.speech for _ in range(10) for sound in sounds(0.03 * make(rng, RATE))]
    assert np.mean(found) < 0.05  # the first instant of a buzz could be a vowel


@pytest.mark.parametrize("offset", range(0, FRAME, 23))
def test_the_shortest_and_fastest_keys_are_each_found_once(offset):
    dialled = KEYS + "1100"
    tones = [np.pad(key_tones(key, 0.04), (0, RATE // 25)) for key in dialled]
    assert keys_in(np.pad(np.concatenate(tones), (offset, 0))) == dialled


@pytest.mark.parametrize(
    ("error", "twist", "found"),
    [(0.015, 0, True), (-0.015, 0, True), (0, 4, True), (0, -8, True), (0.04, 0, False)],
)
def test_tones_within_the_standards_tolerances_are_keys(error, twist, found):
    phase = 2 * np.pi * (1 + error) * np.arange(800) / RATE
    pairs = [(row, column) for row in ROWS for column in COLUMNS]
    tones = [np.sin(r * phase) + 10 ** (twist / 20) * np.sin(c * phase) for r, c in pairs]
    heard = keys_in(0.05 * np.concatenate([np.pad(tone, 400) for tone in tones]))
    assert heard == (KEYS if found else "")


def test_a_long_press_with_a_short_break_is_one_key():
    tones = key_tones("5", 2.0)
    tones[4000:4080] = 0
    assert keys_in(tones) == "5"


def test_synthetic_speech_is_never_a_key():
    assert [keys_in(read_audio(clip.path)) for clip in load_clips()] == [""] * len(load_clips())


def test_real_speech_is_never_a_key(shared):
    paths = sorted((shared / "speech").glob("dev-[dw]*/*/*.opus"))[::3]
    assert len(paths) > 100
    assert "".join(keys_in(read_audio(path)) for path in paths) == ""


@pytest.mark.parametrize("delay", [0.02, 0.137, 0.3])
def test_echo_is_cancelled_under_the_callers_speech(speech, delay):
    played, caller = speech("small-talk")[: 3 * RATE], speech(1.7, "put-me-through", 1)[: 3 * RATE]
    line = FaultyLine(echo_delay=delay)
    sides = zip(*(g711.frames(g711.encode(side)) for side in (caller, played)), strict=True)
    heard = g711.decode(b"".join(line(*frames) for frames in sides))
    assert np.std(cancel_echo(heard, played) - caller) < 0.25 * np.std(heard - caller)
    assert cancel_echo(caller, played) is caller


@given(st.lists(st.integers(0, 3000), max_size=20))
def test_audio_in_any_lengths_comes_out_whole_and_in_order(lengths):
    audio = bytes(at % 251 for at in range(sum(lengths)))
    inbox, frames = Inbox(), []
    for end, length in zip(np.cumsum(lengths), lengths, strict=True):
        inbox.put(audio[end - length : end])
        frames += inbox.take()
    for _ in range(len(audio) // FRAME):
        frames += inbox.take()
    whole = len(audio) // FRAME * FRAME
    assert b"".join(frame for frame in frames if frame != SILENCE) == audio[:whole]


def test_slack_is_kept_unless_in_a_hurry():
    inbox = Inbox()
    inbox.put(b"a" * 5 * FRAME)
    assert [len(inbox.take()), len(inbox.take(hurry=True)), len(inbox.take())] == [1, 4, 0]
