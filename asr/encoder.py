"""The learned features: telephone audio in, one frame for every 40 ms out."""

import numpy as np
import onnxruntime

from asr.audio import Floats
from asr.spectrum import log_mel, power_spectrum

STRIDE = 4  # 10 ms spectra to a frame
ENGLISH_TEMPO = 0.8  # at its own pace, fluent English leaves a phone hardly two frames
_LONGEST, _OVERLAP = 800, 80  # spectra; the encoder is trained on nothing longer than 8 s


def encoder_input(power: Floats) -> Floats:
    """Log mel energies, in the range that Whisper's encoder was pretrained on."""
    return (log_mel(power) + 4.5) / 4


class Encoder:
    """An ONNX graph. Each call of `frames` runs on the calling thread alone."""

    def __init__(self, graph: bytes) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.enable_mem_pattern = False  # it would keep a plan for every utterance length
        options.log_severity_level = 3
        self._session = onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])

    def frames(self, samples: Floats, tempo: float = 1.0) -> Floats:
        """The frames of at least 40 ms of 8 kHz audio, at `tempo` times its speed."""
        features = encoder_input(power_spectrum(samples, tempo))
        features = features[: len(features) // STRIDE * STRIDE]
        if len(features) <= _LONGEST:
            return self.run(features)
        step, parts = _LONGEST - 2 * _OVERLAP, []
        for start in range(0, len(features), step):
            lead = min(start, _OVERLAP)
            frames = self.run(features[start - lead : start + step + _OVERLAP])
            parts.append(frames[lead // STRIDE : (lead + step) // STRIDE])
        return np.vstack(parts)

    def run(self, features: Floats) -> Floats:
        """The frames of up to 8 s of `encoder_input`."""
        return np.asarray(self._session.run(None, {"features": features[None]})[0][0])
