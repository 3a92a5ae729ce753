"""zongji demo: a spoken call through the simulated switchboard."""

from pathlib import Path
from typing import Annotated

import typer

from zongji.options import DEMO_OFFICE, OfficeOption

_WAV = Path("zongji-demo.wav")


def register(app: typer.Typer) -> None:
    app.command()(demo)


def demo(
    office: OfficeOption = DEMO_OFFICE,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="WAV", help="Where to write the call.")
    ] = _WAV,
) -> None:
    """Play a spoken call, print it with an English gloss, and write it as a WAV."""
    from asr.audio import write_wav
    from simulator.demo import DEMO_CALL, Demo, call_to_any_office
    from simulator.transcript import outcome
    from telephony.service import Service

    service = Service.load(office)
    bundled = office.resolve() == DEMO_OFFICE.resolve()
    typer.echo("The caller is a synthetic voice (Kokoro-82M). The operator gets only its audio.\n")
    call = Demo(service, typer.echo)
    connected = call.run(DEMO_CALL if bundled else call_to_any_office(service))
    write_wav(output, call.tape.channels().sum(axis=1))
    typer.echo(f"\n{outcome(connected)} Both sides of the call are in {output}.")
    raise typer.Exit(0 if connected else 1)
