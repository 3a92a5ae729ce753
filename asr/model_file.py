"""Model files: numpy archives with a format version, read without pickle."""

import zipfile
import zlib
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from phonetics.errors import InputError

FORMAT = 1
BUNDLED = Path(__file__).parent / "models"


def save_arrays(path: Path, arrays: dict[str, Any], compress: bool = True) -> None:
    """Write the file whole or not at all."""
    partial = path.with_name(path.name + ".partial")
    with partial.open("wb") as stream:
        (np.savez_compressed if compress else np.savez)(stream, format=FORMAT, **arrays)
    partial.replace(path)


def load_arrays(path: Path, *required: str) -> dict[str, NDArray[Any]]:
    """Every array of the file, which must hold the `required` ones."""
    try:
        with path.open("rb") as stream:
            arrays = dict(np.lib.npyio.NpzFile(stream, allow_pickle=False))
        version = int(arrays["format"])
    except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path}: no readable model; make one with zongji train.") from error
    if version > FORMAT:
        raise InputError(f"{path}: model format {version} is too new; upgrade Zongji.")
    if not set(required) <= set(arrays):
        raise InputError(f"{path}: this is another kind of model; make one with zongji train.")
    return arrays
