"""Bad lines for a `LineCall`: echo, a background, and lost frames."""

import numpy as np

from telephony import g711
from telephony.g711 import FRAME, RATE, Samples

# A hybrid's impulse response is a few milliseconds long, and not flat.
_HYBRID = np.array([0.15, 0.55, 0.3, -0.25, -0.2, 0.1, 0.05, -0.03])
_HYBRID /= np.abs(np.fft.rfft(_HYBRID, 256)).max()
_OVERDRIVE = 8.0


class FaultyLine:
    """A `path` for `LineCall`. Its attributes may be changed during a call.

    The echo is `echo_down` dB down or more at every frequency, and `distorted` as by a small
    loudspeaker. `background` is repeated for ever. `loss` is the share of frames that are lost.
    """

    def __init__(
        self,
        *,
        echo_delay: float | None = None,
        echo_down: float = 10.0,
        distorted: bool = False,
        background: Samples | None = None,
        loss: float = 0.0,
    ) -> None:
        self.echo_down = echo_down
        self.distorted = distorted
        self.background = background
        self.loss = loss
        # The frame that comes back was played one tick ago, which is part of the delay.
        late = None if echo_delay is None else max(0, round(echo_delay * RATE) - FRAME)
        self._travelling = None if late is None else np.zeros(late + len(_HYBRID) - 1, np.float32)
        self._position = 0
        self._rng = np.random.default_rng(0)

    def __call__(self, frame: bytes, played: bytes) -> bytes | None:
        heard = g711.decode(frame) + self._echo(g711.decode(played))
        if self.background is not None:
            heard += self.background.take(np.arange(FRAME) + self._position, mode="wrap")
            self._position = (self._position + FRAME) % len(self.background)
        return None if self.loss and self._rng.random() < self.loss else g711.encode(heard)

    def _echo(self, played: Samples) -> Samples:
        if self._travelling is None:
            return np.zeros(FRAME, np.float32)
        sent = np.tanh(_OVERDRIVE * played) / _OVERDRIVE if self.distorted else played
        queue = np.concatenate([self._travelling, sent])
        self._travelling = queue[FRAME:]
        echo = np.convolve(queue[: FRAME + len(_HYBRID) - 1], _HYBRID, "valid")
        return np.asarray(echo * 10 ** (-self.echo_down / 20), np.float32)
