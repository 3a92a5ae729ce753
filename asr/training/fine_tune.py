"""Training the encoder through the states, for a given time, with checkpoints."""

import time
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from asr.acoustic import AcousticModel
from asr.model_file import load_arrays, save_arrays
from asr.training.augment import Augmenter, Example
from asr.training.network import POSITIONS, Network
from asr.training.products import has_bfloat16
from asr.training.teachers import lesson
from asr.units import STATE_COUNT

BATCH_FRAMES = 3000  # 30 s
_LENGTHS = (100, 148, 148, 200, 200, 300, 300, 300, 428, 428, 600, 748)
_WARM_UP_STEPS = 100
_WARM_BY, _DECAY_FROM, _DIVIDE_AT = 0.1, 0.35, 0.45  # shares of the training time
_PATHS_IF_TAUGHT, _LESSON_WEIGHT = 0.35, 1.5
_CHECKPOINT_SECONDS = 60.0


def _loss(log_posteriors: Tensor, batch: list[Example], lessons: Tensor) -> Tensor:
    """For each frame: minus the log probability of all paths through the spoken states.

    In an example with a lesson, part of that gives way to the divergence from the lesson.
    """
    paths = functional.ctc_loss(
        log_posteriors.transpose(0, 1),
        torch.from_numpy(np.concatenate([example.states for example in batch])),
        torch.full((len(batch),), log_posteriors.shape[1]),
        torch.tensor([len(example.states) for example in batch]),
        reduction="none",
        zero_infinity=True,
    )
    weights = 1 - (1 - _PATHS_IF_TAUGHT) * lessons[:, 0].sum(1)
    taught = functional.kl_div(log_posteriors, lessons, reduction="sum")
    return (paths @ weights + _LESSON_WEIGHT * taught) / log_posteriors.shape[:2].numel()


class FineTuning:
    """One run. The learning rate follows the clock, so the run ends well in the time it has."""

    def __init__(
        self,
        network: Network,
        augmenter: Augmenter,
        learning_rate: float,
        guided: bool = True,
        pull: float = 0.0,
        teachers: Sequence[AcousticModel] = (),
    ) -> None:
        """`pull` is the share of its way from the start that the encoder gives back at a step.

        It keeps what the model knew and the new speech does not show.
        """
        self._pull, self._teachers = pull, teachers
        self._start = [own.detach().clone() for own in network.encoder.parameters()] if pull else []
        self.network, self._augmenter, self._guided = network, augmenter, guided
        self.steps, self.seconds = 0, 0.0
        new = [*network.states.parameters(), *network.guide.parameters()]
        groups = [
            {"params": list(network.encoder.parameters()), "peak": learning_rate},
            # Unguided, the states stay: those that a little speech lacks would be pushed away.
            {"params": new, "peak": 6 * learning_rate * guided, "weight_decay": 0.0},
        ]
        self._optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)

    def run(self, seconds: float, checkpoint: Path, report: Callable[[str], None]) -> None:
        """Train until `seconds` have been spent, counting those in the checkpoint."""
        if checkpoint.exists():
            self._resume(checkpoint)
            report(f"resuming after step {self.steps}")
        while self.seconds < seconds:
            pause, losses = min(seconds, self.seconds + _CHECKPOINT_SECONDS), []
            while self.seconds < pause:
                started = time.monotonic()
                losses.append(self._step(self.seconds / seconds))
                self.seconds += time.monotonic() - started
            if self.seconds >= _DIVIDE_AT * seconds and not self._divided():
                self._divide()
            self._save(checkpoint)
            share = min(1.0, self.seconds / seconds)
            report(f"encoder {share:.0%}: step {self.steps}, loss {np.mean(losses):.3f}")

    def _divided(self) -> bool:
        return bool(self.network.states.counts.max() > 1)

    def _encode_batch(self) -> tuple[list[Example], Tensor]:
        rng = self._augmenter.rng
        frames = int(rng.choice(_LENGTHS))
        batch = [self._augmenter.example(frames) for _ in range(BATCH_FRAMES // frames)]
        features = torch.from_numpy(np.stack([example.features for example in batch]))
        first_position = rng.integers(POSITIONS - frames // 2) if rng.random() < 0.2 else 0
        with torch.autocast("cpu", torch.bfloat16, has_bfloat16()):
            return batch, self.network.encoder(features, first_position).float()

    def _step(self, progress: float) -> float:
        self.steps += 1
        warmth = max(self.steps / _WARM_UP_STEPS, progress / _WARM_BY)
        rate = min(1.0, warmth, (1 - progress) / (1 - _DECAY_FROM))
        for group in self._optimiser.param_groups:
            group["lr"] = rate * group["peak"]
        batch, hidden = self._encode_batch()
        frames = self.network.encoder.projection(hidden)
        lessons = torch.from_numpy(np.stack([lesson(self._teachers, each) for each in batch]))
        loss = _loss(self.network.states(frames, divided=False), batch, lessons)
        if self._divided():
            # The undivided states go on learning too, so the two can be compared.
            loss = 0.3 * loss + 0.7 * _loss(self.network.states(frames, True), batch, lessons)
        aligned = torch.from_numpy(np.concatenate([example.frame_states for example in batch]))
        guidance = functional.cross_entropy(self.network.guide(hidden).flatten(0, 1), aligned)
        self._optimiser.zero_grad()
        torch.autograd.backward(loss + self._guided * (0.1 + 0.2 * (1 - progress) ** 2) * guidance)
        torch.nn.utils.clip_grad_norm_(self.network.parameters(), 1.0, foreach=True)
        self._optimiser.step()
        for own, start in zip(self.network.encoder.parameters(), self._start, strict=False):
            own.data.lerp_(start, rate * self._pull)
        return loss.item()

    def _divide(self) -> None:
        """Collect the frames that each state wins, and divide the states by them."""
        with torch.no_grad():
            hidden = [self._encode_batch()[1].flatten(0, 1) for _ in range(min(self.steps, 180))]
            frames = self.network.encoder.projection(torch.cat(hidden))
            winners = self.network.states(frames[None], divided=False)[0].argmax(1)
        for state in range(STATE_COUNT):
            self.network.states.divide_state(state, frames[winners == state][:4000].numpy())

    def _save(self, checkpoint: Path) -> None:
        arrays = {name: value.numpy() for name, value in self.network.state_dict().items()}
        for number, moments in self._optimiser.state_dict()["state"].items():
            arrays |= {f"adam/{number}/{name}": value.numpy() for name, value in moments.items()}
        save_arrays(checkpoint, arrays | {"clock": [self.steps, self.seconds]}, compress=False)

    def _resume(self, checkpoint: Path) -> None:
        arrays = load_arrays(checkpoint, "clock", *self.network.state_dict())
        self.steps, self.seconds = int(arrays["clock"][0]), float(arrays["clock"][1])
        self.network.load_state_dict(
            {n: torch.tensor(arrays[n]) for n in self.network.state_dict()}
        )
        state = self._optimiser.state_dict()
        for name in (name for name in arrays if name.startswith("adam/")):
            _, number, moment = name.split("/")
            state["state"].setdefault(int(number), {})[moment] = torch.tensor(arrays[name])
        self._optimiser.load_state_dict(state)
        self._augmenter.rng = np.random.default_rng(self.steps)
