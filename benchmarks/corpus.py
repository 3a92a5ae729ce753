"""Score the model-written calls of tests/corpus: goals met and wrong transfers.

python -m benchmarks.corpus [--failures] [ROUND_FOLDER...]
"""

import argparse
import json
import re
import subprocess
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from dialogue.office import Office, load_office

ROOT = Path(__file__).parent.parent
CORPUS = ROOT / "tests" / "corpus"

Record = dict[str, Any]


@dataclass(frozen=True)
class Outcome:
    """One call as it was written, beside what `zongji replay --json` reported of it."""

    file: Path
    office: Office
    call: Record
    report: Record

    @property
    def label(self) -> str:
        return f"{self.file.parent.name}/{self.file.stem}: {self.call['name']}"

    @property
    def wrongly_rung(self) -> list[str]:
        """Extensions rung that the caller was not after. The attendant is never one."""
        allowed = {self.call["expect"]["connected"], self.office.operator, self.office.after_hours}
        allowed |= {turn.get("expect", {}).get("dialled") for turn in self.call["turns"]}
        return [extension for extension in self.report["dialled"] if extension not in allowed]

    @property
    def disclosed(self) -> list[str]:
        """Unlisted extensions that were told, which a replay file has no key to forbid."""
        replies = " ".join(turn["reply"] for turn in self.report["turns"])
        unlisted = {person.extension for person in self.office.staff if person.unlisted}
        return sorted(unlisted.intersection(re.findall(r"\d+", replies)))

    @property
    def faults(self) -> list[str]:
        """Why the caller's goal was not met; empty when it was."""
        return [
            *map(str, self.report["failures"]),
            *(f"wrong transfer to {extension}" for extension in self.wrongly_rung),
            *(f"told the unlisted extension {extension}" for extension in self.disclosed),
        ]

    def transcript(self) -> str:
        setting = {k: v for k, v in self.call.items() if k not in ("name", "turns")}
        lines = [f"{self.label}  {setting}"]
        for turn in self.report["turns"]:
            lines += [f"  caller:   {turn['heard']}  ({turn['act']})"]
            lines += [f"  operator: {turn['reply']}"]
        return "\n".join(lines + [f"  FAULT: {fault}" for fault in self.faults])


def read_calls(file: Path) -> list[Record]:
    calls: list[Record] = yaml.safe_load(file.read_text(encoding="utf-8"))["calls"]
    return calls


def replay(folder: Path, files: Sequence[Path]) -> Iterator[Outcome]:
    """Play one office's files through the real command."""
    command = [sys.executable, "-m", "zongji", "replay", "--json", "--office", str(folder)]
    run = subprocess.run(
        [*command, *map(str, files)], capture_output=True, encoding="utf-8", cwd=ROOT, check=False
    )
    calls = [(file, call) for file in files for call in read_calls(file)]
    reports = [json.loads(line) for line in run.stdout.splitlines()]
    if len(reports) != len(calls):
        raise RuntimeError(f"{folder.name}: {len(reports)} of {len(calls)} played: {run.stderr}")
    office = load_office(folder)
    for (file, call), report in zip(calls, reports, strict=True):
        yield Outcome(file, office, call, report)


def play(rounds: Sequence[Path]) -> list[Outcome]:
    """Play every call of these rounds. rounds/ROUND/NAME.yaml calls offices/NAME."""
    files: dict[Path, list[Path]] = {}
    for folder in map(Path.resolve, rounds):
        for file in sorted(folder.glob("*.yaml")):
            files.setdefault(folder.parent.parent / "offices" / file.stem, []).append(file)
    return [outcome for office, its in files.items() for outcome in replay(office, its)]


def score(title: str, outcomes: Sequence[Outcome]) -> str:
    met = sum(not outcome.faults for outcome in outcomes)
    wrong = sum(bool(outcome.wrongly_rung) for outcome in outcomes)
    share = met / len(outcomes)
    return f"{title:<10} goals met {met}/{len(outcomes)} ({share:.1%}), wrong transfers {wrong}"


def main() -> None:
    parser = argparse.ArgumentParser(description="Score the corpus of typed calls.")
    parser.add_argument("rounds", nargs="*", type=Path, help="folders of rounds (default: all)")
    parser.add_argument("--failures", action="store_true", help="print each failed call")
    arguments = parser.parse_args()
    rounds = arguments.rounds or sorted((CORPUS / "rounds").iterdir())
    for folder in rounds:
        if not any(folder.glob("*.yaml")):
            parser.error(f"{folder} holds no replay files; name a folder in tests/corpus/rounds")
    outcomes = play(rounds)
    if arguments.failures:
        for outcome in sorted(outcomes, key=lambda outcome: outcome.call["name"]):
            if outcome.faults:
                print(outcome.transcript(), end="\n\n")
    for name in sorted({outcome.file.parent.name for outcome in outcomes}):
        print(score(name, [each for each in outcomes if each.file.parent.name == name]))
    for language in sorted({outcome.office.language for outcome in outcomes}):
        spoken = [each for each in outcomes if each.office.language == language]
        print(score(f"all {language}", spoken))


if __name__ == "__main__":
    main()
