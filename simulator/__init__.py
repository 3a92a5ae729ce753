"""The switchboard, softphones, replay and the demo office."""

from pathlib import Path

DEMO_OFFICE = Path(__file__).parent / "demo_office"
