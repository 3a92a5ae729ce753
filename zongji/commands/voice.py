"""zongji voice build."""

from pathlib import Path
from typing import Annotated

import typer

from phonetics.errors import InputError
from zongji.options import DEMO_OFFICE, OfficeOption


def register(app: typer.Typer) -> None:
    """Add the command."""
    voice = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
    voice.command()(build)
    app.add_typer(voice, name="voice", help="Make a voice from your own recordings.")


def build(
    manifest: Annotated[
        Path, typer.Argument(help="A table of one speaker's recordings: path, and text or pinyin.")
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            help="The voice file.",
            show_default="voice.npz in the --office folder, or else here",
        ),
    ] = None,
    sentences: Annotated[
        Path | None,
        typer.Option(
            metavar="MANIFEST",
            help="Anyone's sentences, for a new template tree. "
            "With this, nothing is taken from the bundled voice.",
        ),
    ] = None,
    office: OfficeOption = DEMO_OFFICE,
) -> None:
    """Make a voice from recordings and their texts."""
    from tts.model import FILE_NAME
    from zongji.voice_building import VoiceBuild

    output = output or (Path() if office == DEMO_OFFICE else office)
    if output.is_dir():
        output /= FILE_NAME
    elif output == office or not output.parent.is_dir():
        raise InputError(f"{output}: the folder is missing; make it, or check the path.")
    run = VoiceBuild(manifest, sentences)
    run.run().save(output)
    used = len(run.recordings) + len(run.sentences) - run.left_out
    typer.echo(f"Wrote {output} from {used} recordings; {run.left_out} were not used.")
    typer.echo(f"An office speaks with it when its folder holds it as {FILE_NAME}.")
