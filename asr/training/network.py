"""The encoder, with the sub-space states as its last layer."""

from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from asr.audio import Floats
from asr.spectrum import MEL_BANDS
from asr.subspace import MAX_SUBSPACES, divide
from asr.training.products import Linear
from asr.units import BLANK, FIRST_FINAL, FIRST_PHONE, STATE_COUNT, TONES

HEAD_SIZE, POSITIONS, FRAME_SIZE = 64, 400, 96
POOL_BEFORE = 2  # the layers from here on run at 25 frames a second, at half the cost
_FRAMES_PER_SUBSPACE = 25


@dataclass(frozen=True)
class Shape:
    """The size of the hidden vectors, and the number of feed-forward units in each layer."""

    width: int
    units: tuple[int, ...]


class Layer(nn.Module):
    """One transformer layer."""

    def __init__(self, width: int, units: int) -> None:
        super().__init__()
        self.attention_norm, self.feed_norm = nn.LayerNorm(width), nn.LayerNorm(width)
        self.qkv, self.out = Linear(width, 3 * width), Linear(width, width)
        self.up, self.down = Linear(width, units), Linear(units, width)

    def forward(self, x: Tensor) -> Tensor:
        heads = self.qkv(self.attention_norm(x)).unflatten(2, (3, -1, HEAD_SIZE))
        query, key, value = heads.permute(2, 0, 3, 1, 4)
        weights = (query @ key.transpose(2, 3) * HEAD_SIZE**-0.5).softmax(3)
        x = x + self.out((weights @ value).transpose(1, 2).flatten(2))
        return torch.add(x, self.down(functional.gelu(self.up(self.feed_norm(x)))))


class EncoderNetwork(nn.Module):
    """Log mel spectra to hidden vectors; `projection` makes frames of them."""

    def __init__(self, shape: Shape) -> None:
        super().__init__()
        width = shape.width
        self.conv1 = nn.Conv1d(MEL_BANDS, width, 3, padding=1)
        self.conv2 = nn.Conv1d(width, width, 3, stride=2, padding=1)
        self.positions = nn.Parameter(torch.zeros(POSITIONS, width), requires_grad=False)
        self.layers = nn.ModuleList(Layer(width, units) for units in shape.units)
        self.norm, self.projection = nn.LayerNorm(width), nn.Linear(width, FRAME_SIZE)

    def forward(self, features: Tensor, first_position: int = 0) -> Tensor:
        x = functional.gelu(self.conv2(functional.gelu(self.conv1(features.transpose(1, 2)))))
        x = x.transpose(1, 2).contiguous() + self.positions[first_position:][: x.shape[2]]
        for number, layer in enumerate(self.layers):
            x = layer(torch.unflatten(x, 1, (-1, 2)).mean(2) if number == POOL_BEFORE else x)
        hidden: Tensor = self.norm(x)
        return hidden


class StateLayer(nn.Module):
    """Gaussian sub-spaces of unit variance.

    A toned final's centre is a sum of its final's, its tone's and its own part, so a rare
    pairing borrows from common ones. A sub-space is an offset from that centre.
    """

    counts: Tensor

    def __init__(self) -> None:
        super().__init__()
        self.own = nn.Parameter(0.03 * torch.randn(STATE_COUNT, FRAME_SIZE))
        self.finals = nn.Parameter(torch.zeros((FIRST_PHONE - FIRST_FINAL) // TONES, 1, FRAME_SIZE))
        self.tones = nn.Parameter(torch.zeros(TONES, FRAME_SIZE))
        self.offsets = nn.Parameter(torch.zeros(STATE_COUNT, MAX_SUBSPACES, FRAME_SIZE))
        self.log_priors = nn.Parameter(5.0 * (torch.arange(STATE_COUNT) == BLANK))
        self.register_buffer("counts", torch.ones(STATE_COUNT, dtype=torch.int64))

    def whole_centres(self) -> Tensor:
        """One centre for each undivided state."""
        shared = (self.finals + self.tones).flatten(0, 1)
        return self.own + functional.pad(shared, (0, 0, FIRST_FINAL, STATE_COUNT - FIRST_PHONE))

    def in_use(self) -> Tensor:
        """Which offsets are sub-spaces."""
        return torch.arange(MAX_SUBSPACES) < self.counts[:, None]

    def forward(self, frames: Tensor, divided: bool) -> Tensor:
        """Log posteriors of the states; if `divided`, through equation 2's maximum."""
        centres = self.whole_centres()
        if divided:
            centres = (centres[:, None] + self.offsets)[self.in_use()]
        scores = frames @ centres.T - 0.5 * centres.square().sum(1)
        if divided:
            scores = scores.gather(2, self._best_rows(scores.detach()))
        return (scores + self.log_priors).log_softmax(2)

    def _best_rows(self, scores: Tensor) -> Tensor:
        """For each frame and state, the column of `scores` that is its best sub-space."""
        firsts = self.counts.cumsum(0) - self.counts
        by_row = scores.flatten(0, 1).T.contiguous()
        best, rows = by_row[firsts], firsts[:, None].repeat(1, by_row.shape[1])
        for step in range(1, int(self.counts.max())):
            states = torch.nonzero(self.counts > step)[:, 0]
            rival, held = by_row[firsts[states] + step], best[states]
            rows[states] = torch.where(rival > held, firsts[states, None] + step, rows[states])
            best[states] = torch.maximum(rival, held)
        return rows.T.reshape(*scores.shape[:2], -1)

    def divide_state(self, state: int, frames: Floats) -> None:
        """Give a state the sub-spaces that the scatter criterion finds in its frames."""
        if len(frames) < 2 * _FRAMES_PER_SUBSPACE:
            return
        centres, _ = divide(frames, min(MAX_SUBSPACES, len(frames) // _FRAMES_PER_SUBSPACE))
        offsets = centres - frames.mean(0)
        # Along this direction one offset would beat the others on every frame of the state.
        outward = frames.mean(0) - self.whole_centres()[state].detach().numpy()
        offsets -= np.outer(offsets @ outward, outward) / (outward @ outward)
        offsets *= 0.5 / (np.square(offsets).sum(1).mean() + 1e-3)
        self.offsets.data[state, : len(offsets)] = torch.from_numpy(offsets)
        self.counts[state] = len(offsets)


class Network(nn.Module):
    """The encoder, the states, and a guide that learns the aligner's frames to speed training."""

    def __init__(self, shape: Shape) -> None:
        super().__init__()
        self.encoder, self.states = EncoderNetwork(shape), StateLayer()
        self.guide = nn.Linear(shape.width, STATE_COUNT)

    @torch.no_grad()
    def copy_states_to_guide(self) -> None:
        """Start the guide as a softer copy of the states."""
        centres, projection = self.states.whole_centres(), self.encoder.projection
        self.guide.weight.copy_(0.4 * centres @ projection.weight)
        self.guide.bias.copy_(0.4 * (centres @ projection.bias - centres.square().sum(1) / 2))
