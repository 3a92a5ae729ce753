"""`zongji replay`: scripted calls, faster than real time."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from zongji.options import DEMO_OFFICE, JsonOption, OfficeOption


def register(app: typer.Typer) -> None:
    app.command()(replay)


def replay(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="FILE_OR_DIR...", help="Replay files, or folders of them."),
    ],
    office: OfficeOption = DEMO_OFFICE,
    as_json: JsonOption = False,
    junit: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write a JUnit report for CI.")
    ] = None,
) -> None:
    """Play scripted calls, and check what they expect."""
    from dialogue.operator import Operator

    from simulator.replay.finding import find_replay_files
    from simulator.replay.reading import read_calls
    from simulator.replay.report import describe_result, write_junit
    from simulator.replay.results import CallResult
    from simulator.replay.runner import Replayer

    files = {path: read_calls(path) for path in find_replay_files(paths)}
    replayer = Replayer(Operator.load(office))
    results: dict[Path, list[CallResult]] = {path: [] for path in files}
    for path, calls in files.items():
        for result in replayer.run(calls):
            results[path].append(result)
            line = json.dumps(result.as_json(), ensure_ascii=False)
            print(line if as_json else describe_result(result), flush=True)
    passed = [result.passed for calls in results.values() for result in calls]
    if not as_json:
        print(f"{sum(passed)} of {len(passed)} calls passed.")
    if junit:
        write_junit(junit, results)
    sys.exit(0 if all(passed) else 1)
