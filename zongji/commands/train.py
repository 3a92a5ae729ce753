"""zongji train: an acoustic model from recordings."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from phonetics.errors import InputError
from zongji.options import DEMO_OFFICE, OfficeOption

_MINUTES, _ADAPTING_MINUTES = 100.0, 5.0


def register(app: typer.Typer) -> None:
    app.command()(train)


def train(
    manifests: Annotated[
        list[Path], typer.Argument(help="Tables with the columns path, speaker and text or pinyin.")
    ],
    office: OfficeOption = DEMO_OFFICE,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", help="The model folder.", show_default="the office's model/"
        ),
    ] = None,
    adapt: Annotated[
        bool, typer.Option("--adapt", help="Go on from the bundled model: needs little speech.")
    ] = False,
    minutes: Annotated[
        float | None,
        typer.Option(help="How long to train the encoder.", show_default="100, or 5 to adapt"),
    ] = None,
    noise: Annotated[Path | None, typer.Option(help="A folder of backgrounds to mix in.")] = None,
    aligner_only: Annotated[
        bool, typer.Option("--aligner-only", help="Train just the cepstral HMMs, without PyTorch.")
    ] = False,
    start: Annotated[
        Path | None, typer.Option("--from", help="Go on from the model in this folder.")
    ] = None,
    teacher: Annotated[
        list[Path] | None,
        typer.Option(metavar="DIR", help="Also learn from this model. Name several for more gain."),
    ] = None,
    encoder: Annotated[
        Literal["tiny", "base"] | None,
        typer.Option(help="Which Whisper encoder a new model starts from.", show_default="tiny"),
    ] = None,
) -> None:
    """Train the recogniser on recordings. Run it again to go on after an interruption."""
    from asr.acoustic import OFFICE_FOLDER
    from asr.manifest import read_manifest
    from asr.training import pipeline
    from office.text_file import read_text

    if minutes is None:
        minutes = _ADAPTING_MINUTES if adapt else _MINUTES
    if not 0 < minutes <= 100_000:
        raise InputError(f"--minutes {minutes:g}: give a time above 0, such as 30.")
    if encoder and (adapt or start):
        raise InputError("--encoder: with --adapt or --from, a model keeps its own; leave it out.")
    if not office.is_dir():
        raise InputError(f"{office}: there is no such office folder; make one with zongji init.")
    folder = output or (Path() if office == DEMO_OFFICE else office) / OFFICE_FOLDER
    recordings = [row for manifest in manifests for row in read_manifest(manifest, read_text)]
    plan = pipeline.Plan(
        recordings,
        folder,
        minutes,
        noise,
        adapt,
        aligner_only,
        start,
        teachers=teacher or (),
        encoder=encoder or pipeline.Plan.encoder,
    )
    pipeline.train(plan, lambda message: typer.echo(message, err=True))
    typer.echo(f"Wrote {folder}. An office uses the model in its own folder {OFFICE_FOLDER}/.")
