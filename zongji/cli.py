"""The command line: finds the commands, and turns bad input into one line and exit status 2."""

import importlib
import io
import os
import pkgutil
import sys

import typer

from phonetics.errors import InputError
from zongji import commands


def build_app() -> typer.Typer:
    """The application with every module of `zongji.commands` registered."""
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )

    @app.callback()
    def zongji() -> None:
        """A telephone operator that people talk to."""

    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


def main() -> None:
    """Run the command that the arguments name."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Calls are many and small: a thread pool for each matrix product only costs time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        build_app()(prog_name="zongji")
    except InputError as error:
        _refuse(str(error))
    except OSError as error:
        if error.filename is None:
            raise
        _refuse(f"{error.filename}: {error.strerror}; check the path and its permissions.")


def _refuse(message: str) -> None:
    print(" ".join(message.splitlines()), file=sys.stderr)
    sys.exit(2)
