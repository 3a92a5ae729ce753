"""The installed Chromium, headless, with a WAV file as its microphone."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from deploy.programs import find_program

if TYPE_CHECKING:
    from playwright.sync_api import Browser


@contextmanager
def chromium(microphone: Path | None = None) -> Iterator["Browser"]:
    """A page gets the microphone only if its context has that permission."""
    from playwright.sync_api import sync_playwright

    flags = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
    flags += ["--use-fake-device-for-media-stream", "--deny-permission-prompts"]
    if microphone:
        flags.append(f"--use-file-for-fake-audio-capture={microphone}")
    program = find_program("chromium", "chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=flags)
