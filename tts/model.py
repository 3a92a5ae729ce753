"""A voice file: the spectrum network, the template tree and the speaker's pitch."""

import dataclasses
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from phonetics.errors import InputError
from tts.network import OUTPUTS, Network
from tts.states import INPUTS, PHONES
from tts.template_tree import COLUMNS, Place, TemplateTree
from tts.words import LONGEST_WORD, PARTS_OF_SPEECH

VERSION = 1
FILE_NAME = "voice.npz"
BUNDLED = Path(__file__).parent / "models" / FILE_NAME
MAX_BYTES = 100_000_000  # unpacked
_TREE = [field.name for field in dataclasses.fields(TemplateTree)]
_REBUILD = "make it with `zongji voice build`."


@dataclass(frozen=True)
class VoiceModel:
    """`pitch_range` is the median in semitones above 100 Hz, and the standard deviation."""

    network: Network
    tree: TemplateTree
    pitch_range: tuple[float, float]

    def save(self, path: Path) -> None:
        """Write the file. One that is already there is replaced only by a whole one."""
        arrays: dict[str, Any] = {name: getattr(self.tree, name) for name in _TREE}
        arrays |= {f"layer{i}": layer for i, layer in enumerate(self.network.layers)}
        halved = {k: v.astype(np.float16) if v.dtype.kind == "f" else v for k, v in arrays.items()}
        partial = path.with_name(path.name + ".part")
        with partial.open("wb") as stream:
            np.savez_compressed(stream, version=VERSION, pitch_range=self.pitch_range, **halved)
        partial.replace(path)

    @classmethod
    def load(cls, path: Path = BUNDLED) -> "VoiceModel":
        """Read and check a voice file."""
        if not path.is_file():
            raise InputError(f"{path}: there is no such voice; {_REBUILD}")
        try:
            arrays = _read(path)
            version = int(arrays.get("version", 1))
            model = cls._of(arrays) if version <= VERSION else None
        except (ValueError, TypeError, LookupError, EOFError, zipfile.BadZipFile, zlib.error) as e:
            raise InputError(f"{path}: this is no voice, or it is damaged; {_REBUILD}") from e
        if model is None:
            raise InputError(f"{path}: a voice of version {version} needs a newer Zongji; upgrade.")
        return model

    @classmethod
    def _of(cls, arrays: dict[str, Any]) -> "VoiceModel":
        layers = [arrays[f"layer{i}"] for i in range(sum(k.startswith("layer") for k in arrays))]
        tree = TemplateTree(**{name: arrays[name] for name in _TREE})
        median, spread = map(float, arrays["pitch_range"])
        count, parts = len(tree.places), len(PARTS_OF_SPEECH)
        is_sound = (
            all(np.isfinite(array).all() for array in arrays.values())
            and [INPUTS, *(m.shape[1] for m in layers)] == [*(len(m) - 1 for m in layers), OUTPUTS]
            and tree.patterns.shape == (count, LONGEST_WORD, COLUMNS)
            and tree.tones.shape == (count, LONGEST_WORD)
            and tree.parts.shape == tree.ratios.shape == tree.pitches.shape == (count,)
            and np.isin(tree.places, list(Place)).all()
            and np.isin(tree.parts, range(parts)).all()
            and tree.part_distances.shape == (parts, parts)
            and tree.usual_seconds.shape == (len(PHONES),)
        )
        if not is_sound:
            raise ValueError("the arrays do not fit together")
        return cls(Network(tuple(layers)), tree, (median, spread))


def _read(path: Path) -> dict[str, Any]:
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
            raise ValueError("too large")
    with np.load(path, allow_pickle=False) as stored:
        arrays = {name: np.asarray(stored[name]) for name in stored}
    return {k: v.astype(np.float32) if v.dtype.kind == "f" else v for k, v in arrays.items()}
