"""Training the encoder through the states, for a given time, with checkpoints."""

import copy
import threading
import time
from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from asr.model_file import load_arrays, save_arrays
from asr.training.augment import Augmenter, Example
from asr.training.network import POSITIONS, Network
from asr.units import STATE_COUNT

BATCH_FRAMES = 3000  # 30 s
_LENGTHS = (100, 148, 148, 200, 200, 300, 300, 300, 428, 428, 600, 748)
_WARM_UP_STEPS = 150
_AGREEMENT_WEIGHT = 0.25
_DECAY_FROM, _DIVIDE_AT = 0.35, 0.45  # shares of the training time
_CHECKPOINT_SECONDS = 60.0
_MOST_WORKERS = 2  # with more, a gradient would be several steps old when it is applied


def _has_bfloat16() -> bool:
    return bool(getattr(torch.cpu, "_is_avx512_bf16_supported", lambda: False)())


def _path_loss(log_posteriors: Tensor, batch: list[Example]) -> Tensor:
    """Minus the log probability of all paths through the spoken states, for each frame."""
    loss = functional.ctc_loss(
        log_posteriors.transpose(0, 1),
        torch.from_numpy(np.concatenate([example.states for example in batch])),
        torch.full((len(batch),), log_posteriors.shape[1]),
        torch.tensor([len(example.states) for example in batch]),
        reduction="sum",
        zero_infinity=True,
    )
    return loss / log_posteriors.shape[:2].numel()


def _disagreement(log_posteriors: Tensor) -> Tensor:
    """How far each example's posteriors are from its twin's, for each frame.

    Making twins agree (consistency regularisation, after Yao and others' CR-CTC) teaches the
    encoder to ignore voice and line, and keeps it from being sure of what it only guesses.
    """
    twins = torch.unflatten(log_posteriors.detach(), 0, (-1, 2)).flip(1).flatten(0, 1)
    return (twins.exp() * (twins - log_posteriors)).sum(2).mean()


def _encode_batch(network: Network, augmenter: Augmenter) -> tuple[list[Example], Tensor]:
    rng = augmenter.rng
    frames = int(rng.choice(_LENGTHS))
    pairs = round(BATCH_FRAMES / frames / 2)
    batch = [example for _ in range(pairs) for example in augmenter.twins(frames)]
    features = torch.from_numpy(np.stack([example.features for example in batch]))
    first_position = rng.integers(POSITIONS - frames // 2) if rng.random() < 0.2 else 0
    with torch.autocast("cpu", torch.bfloat16, _has_bfloat16()):
        return batch, network.encoder(features, first_position).float()


def _find_gradients(network: Network, augmenter: Augmenter, guide_weight: float) -> float:
    """Leave one batch's gradients in the network, and return its loss."""
    batch, hidden = _encode_batch(network, augmenter)
    frames = network.encoder.projection(hidden)
    log_posteriors = network.states(frames, divided=False)
    loss = _path_loss(log_posteriors, batch)
    if network.states.is_divided():
        # The undivided states go on learning too, so the two can be compared.
        log_posteriors = network.states(frames, divided=True)
        loss = 0.3 * loss + 0.7 * _path_loss(log_posteriors, batch)
    aligned = torch.from_numpy(np.concatenate([example.frame_states for example in batch]))
    guidance = functional.cross_entropy(network.guide(hidden).flatten(0, 1), aligned)
    network.zero_grad()
    torch.autograd.backward(
        loss + guide_weight * guidance + _AGREEMENT_WEIGHT * _disagreement(log_posteriors)
    )
    torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0, foreach=True)
    return loss.item()


class FineTuning:
    """One run. The learning rate follows the clock, so the run ends well in the time it has.

    Each worker finds gradients on its own copy of the network and waits for no other, which
    keeps the cores busier than dividing one small batch among them would.
    """

    def __init__(
        self, network: Network, augmenter: Augmenter, learning_rate: float, guided: bool = True
    ) -> None:
        self.network, self._augmenter, self._guided = network, augmenter, guided
        self.steps, self.seconds = 0, 0.0
        new = [*network.states.parameters(), *network.guide.parameters()]
        groups = [
            {"params": list(network.encoder.parameters()), "peak": learning_rate},
            {"params": new, "peak": 6 * learning_rate, "weight_decay": 0.0},
        ]
        self._optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)
        self._updating = threading.Lock()

    def run(self, seconds: float, checkpoint: Path, report: Callable[[str], None]) -> None:
        """Train until `seconds` have been spent, counting those in the checkpoint."""
        if checkpoint.exists():
            self._resume(checkpoint)
            report(f"resuming after step {self.steps}")
        while self.seconds < seconds:
            losses = self._train_for(min(seconds - self.seconds, _CHECKPOINT_SECONDS), seconds)
            if self.seconds >= _DIVIDE_AT * seconds and not self.network.states.is_divided():
                self._divide()
            self._save(checkpoint)
            share = min(1.0, self.seconds / seconds)
            report(f"encoder {share:.0%}: step {self.steps}, loss {np.mean(losses):.3f}")

    def _train_for(self, seconds: float, whole_run: float) -> list[float]:
        cores = torch.get_num_threads()
        workers = min(cores, _MOST_WORKERS)
        origin, stop = time.monotonic() - self.seconds, threading.Event()

        def work(number: int) -> list[float]:
            torch.set_num_threads(cores // workers)
            torch.set_flush_denormal(True)  # for this thread alone
            augmenter, losses = self._augmenter.fork([self.steps, number]), list[float]()
            with self._updating:
                own = copy.deepcopy(self.network)
            while not (losses and stop.is_set()):
                progress = min(1.0, (time.monotonic() - origin) / whole_run)
                guide_weight = self._guided * (0.1 + 0.4 * (1 - progress) ** 2)
                losses.append(_find_gradients(own, augmenter, guide_weight))
                self._update(own, progress)
            return losses

        with ThreadPoolExecutor(workers) as pool:
            try:
                running = [pool.submit(work, number) for number in range(workers)]
                wait(running, seconds, FIRST_EXCEPTION)
            finally:
                stop.set()
        torch.set_num_threads(cores)
        self.seconds = time.monotonic() - origin
        return [loss for worker in running for loss in worker.result()]

    def _update(self, own: Network, progress: float) -> None:
        """Apply a worker's gradients, and bring its copy up to date."""
        with self._updating:
            self.steps += 1
            rate = min(1.0, self.steps / _WARM_UP_STEPS, (1 - progress) / (1 - _DECAY_FROM))
            for group in self._optimiser.param_groups:
                group["lr"] = rate * group["peak"]
            for shared, copied in zip(self.network.parameters(), own.parameters(), strict=True):
                shared.grad = copied.grad
            self._optimiser.step()
            self._optimiser.zero_grad()
            own.load_state_dict(self.network.state_dict())

    def _divide(self) -> None:
        """Collect the frames that each state wins, and divide the states by them."""
        with torch.no_grad():
            batches = range(min(self.steps, 150))
            hidden = [_encode_batch(self.network, self._augmenter)[1] for _ in batches]
            frames = self.network.encoder.projection(torch.cat([h.flatten(0, 1) for h in hidden]))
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
