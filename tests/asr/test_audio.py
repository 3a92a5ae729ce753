import numpy as np
import pytest
import soundfile

from asr import audio
from asr.audio import read_audio
from phonetics.errors import InputError


def tone(rate, seconds=1.0):
    return 0.4 * np.sin(2 * np.pi * 440 * np.arange(int(rate * seconds)) / rate)


@pytest.mark.parametrize(
    ("name", "subtype", "rate", "channels"),
    [
        ("a.wav", "PCM_16", 8000, 1),
        ("a.wav", "PCM_24", 96000, 2),
        ("a.wav", "FLOAT", 44100, 2),
        ("a.wav", "ALAW", 8000, 1),
        ("a.wav", "ULAW", 8000, 1),
        ("a.flac", "PCM_16", 22050, 1),
        ("a.ogg", "OPUS", 48000, 2),
        ("a.ogg", "VORBIS", 16000, 1),
        ("來電.mp3", "MPEG_LAYER_III", 44100, 2),
    ],
)
def test_every_usual_format_gives_the_same_tone(tmp_path, name, subtype, rate, channels):
    soundfile.write(tmp_path / name, np.tile(tone(rate)[:, None], channels), rate, subtype)
    samples = read_audio(tmp_path / name)
    assert len(samples) == pytest.approx(8000, abs=600)
    assert np.abs(np.fft.rfft(samples, 8000)).argmax() == 440
    assert samples[2000:6000].std() == pytest.approx(0.4 / 2**0.5, rel=0.1)


def test_channels_wired_against_each_other_do_not_cancel(tmp_path):
    soundfile.write(tmp_path / "a.wav", np.column_stack([tone(8000), -tone(8000)]), 8000)
    assert read_audio(tmp_path / "a.wav").max() == pytest.approx(0.4, abs=0.01)


def test_a_recording_of_no_length_has_no_samples(tmp_path):
    soundfile.write(tmp_path / "a.wav", np.zeros(0), 16000)
    assert len(read_audio(tmp_path / "a.wav")) == 0


@pytest.mark.parametrize("content", [None, b"", b"RIFF\x00\x00", b"name,extension\n" * 50])
def test_a_missing_or_damaged_file_is_named(tmp_path, content):
    if content is not None:
        (tmp_path / "bad.wav").write_bytes(content)
    with pytest.raises(InputError, match=r"bad\.wav"):
        read_audio(tmp_path / "bad.wav")


def test_samples_that_are_not_numbers_are_refused(tmp_path):
    soundfile.write(tmp_path / "a.wav", np.full(800, np.nan), 8000, "FLOAT")
    with pytest.raises(InputError, match="damaged"):
        read_audio(tmp_path / "a.wav")


def test_a_recording_past_the_limit_is_refused(tmp_path):
    soundfile.write(tmp_path / "a.flac", np.zeros(8000 * (audio.MAX_SECONDS + 1)), 8000)
    with pytest.raises(InputError, match="cut it"):
        read_audio(tmp_path / "a.flac")
