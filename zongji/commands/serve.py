"""`zongji serve`: the switchboard in a browser, and the SIP line."""

import gc
import importlib.util
from typing import Annotated

import typer

from phonetics.errors import InputError
from zongji.options import DEMO_OFFICE, OfficeOption


def register(app: typer.Typer) -> None:
    app.command()(serve)


def serve(
    office: OfficeOption = DEMO_OFFICE,
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="The page's port; 0 picks one.")
    ] = 8080,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Any but loopback needs ZONGJI_TOKEN.")
    ] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A name by which browsers reach the page."),
    ] = None,
    max_calls: Annotated[int, typer.Option(min=1, metavar="N", help="Calls at once.")] = 120,
    store: Annotated[
        str | None,
        typer.Option(metavar="URL", envvar="ZONGJI_STORE", help="A database shared by servers."),
    ] = None,
    sip: Annotated[
        str | None, typer.Option(metavar="HOST:PORT", help="Also listen for real phones here.")
    ] = None,
    sip_allow: Annotated[
        list[str] | None,
        typer.Option(metavar="NETWORK", help="Peers that may call.", show_default="loopback"),
    ] = None,
    sip_trust: Annotated[
        list[str] | None,
        typer.Option(metavar="NETWORK", help="Peers that may also say which extension calls."),
    ] = None,
    sip_pbx: Annotated[
        str | None,
        typer.Option(
            metavar="[USER@]HOST[:PORT]",
            help="Where transfers go. With USER, register there, using ZONGJI_SIP_PASSWORD.",
        ),
    ] = None,
    sip_transfer: Annotated[
        str,
        typer.Option(
            metavar="auto|supervised|blind",
            help="auto keeps the caller until the desk answers, if the PBX lets Zongji call.",
        ),
    ] = "auto",
) -> None:
    """Run the switchboard and its console. Given an empty folder, the console sets it up."""
    from server.access import Access
    from telephony.sip.settings import SipSettings

    phones = None
    if sip is not None:
        if not importlib.util.find_spec("baresip"):
            raise InputError(
                '--sip needs the extra zongji[sip]; in the checkout, run pip install ".[sip]".'
            )
        phones = SipSettings.parse(
            sip, sip_allow or (), sip_trust or (), sip_pbx or "", sip_transfer
        )
    elif sip_allow or sip_trust or sip_pbx or sip_transfer != "auto":
        raise InputError(
            "--sip-allow, --sip-trust, --sip-pbx and --sip-transfer need an address; add --sip."
        )
    access = Access.for_address(host, allow_host or ())

    gc.disable()  # until it is serving: collections would add a tenth to the start
    from server import running
    from server.exchange import Exchange
    from server.limits import Limits
    from server.monitoring import logging_to_stderr
    from server.reloading import LiveOffice
    from server.speech.pool import spare_cores

    with logging_to_stderr():
        live = LiveOffice(office, store, must_speak=phones is not None)
        exchange = Exchange(live, Limits(calls=max_calls), spare_cores())
        if not running.run(exchange, host, port, access, phones):
            raise typer.Exit(1)
