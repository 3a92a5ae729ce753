import pytest

from tts.voice import Voice


@pytest.fixture(scope="session")
def voice():
    return Voice.load()
