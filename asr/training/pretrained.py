"""A new network from Whisper's encoder, cut down to what telephone speech needs."""

from typing import cast

import numpy as np
import torch
from huggingface_hub import hf_hub_download
from safetensors.torch import load_file
from scipy.linalg import lapack
from torch import Tensor

from asr.acoustic import AcousticModel
from asr.audio import Floats
from asr.spectrum import MEL_BANDS
from asr.training.network import POSITIONS, Layer, Network, Shape
from asr.training.products import Linear
from phonetics.errors import InputError

_WHOLE = {"tiny": Shape(384, (1536,) * 4), "base": Shape(512, (2048,) * 6)}
# On telephone speech, so many units give 98% of the variance of each layer's output.
KEPT_UNITS = {"base": (1536, 1536, 1536, 896, 1152, 1280)}
_PARTS = {"attention_norm": "self_attn_layer_norm", "out": "self_attn.out_proj"}
_PARTS |= {"feed_norm": "final_layer_norm", "up": "fc1", "down": "fc2"}


def pretrained(size: str) -> Network:
    """A network whose encoder is that of Whisper-tiny or Whisper-base, whole."""
    name, shape = f"openai/whisper-{size}", _WHOLE[size]
    try:
        weights = load_file(hf_hub_download(name, "model.safetensors"))
    except Exception as error:  # the hub's client has no one base class for its failures
        raise InputError(
            f"{name}: it could not be downloaded; go online once, or pass --adapt."
        ) from error
    torch.manual_seed(0)
    network = Network(shape)
    network.encoder.load_state_dict(network.encoder.state_dict() | _renamed(weights, shape))
    return network


def _renamed(weights: dict[str, Tensor], shape: Shape) -> dict[str, Tensor]:
    old = {name.removeprefix("model.encoder."): w.float() for name, w in weights.items()}
    new = {"positions": old["embed_positions.weight"][:POSITIONS]}
    for kind in ("weight", "bias"):
        new |= {f"conv{n}.{kind}": old[f"conv{n}.{kind}"] for n in (1, 2)}
        new[f"norm.{kind}"] = old[f"layer_norm.{kind}"]
        for at in (f"layers.{n}" for n in range(len(shape.units))):
            new |= {f"{at}.{a}.{kind}": old[f"{at}.{b}.{kind}"] for a, b in _PARTS.items()}
            names = [f"{at}.self_attn.{letter}_proj.{kind}" for letter in "qkv"]
            parts = [old.get(name, torch.zeros(shape.width)) for name in names]
            new[f"{at}.qkv.{kind}"] = torch.cat(parts)
    # A telephone line leaves the bands above 4 kHz at the floor, which is a constant.
    new["conv1.bias"] = new["conv1.bias"] - 0.6 * new["conv1.weight"][:, MEL_BANDS:].sum((1, 2))
    new["conv1.weight"] = new["conv1.weight"][:, :MEL_BANDS]
    return new


@torch.no_grad()
def prune(network: Network, features: Floats, kept: tuple[int, ...]) -> None:
    """Leave each layer so many feed-forward units: those that these examples need most."""
    layers = [cast(Layer, layer) for layer in network.encoder.layers]
    seen: list[Tensor] = []
    hooks = [each.down.register_forward_pre_hook(lambda _, x: seen.append(x[0])) for each in layers]
    network.encoder(torch.from_numpy(features))
    for layer, hook, outputs, count in zip(layers, hooks, seen, kept, strict=True):
        hook.remove()
        _keep_units(layer, outputs.flatten(0, 1), count)


def _keep_units(layer: Layer, outputs: Tensor, count: int) -> None:
    """The units that are kept take over what they can predict of the others."""
    mean, covariance, weight = outputs.mean(0), torch.cov(outputs.T).double(), layer.down.weight
    reach = weight.norm(dim=0)
    # Pivoting takes next the unit that adds most to those before it.
    effects = (covariance * reach * reach[:, None]).numpy() + 1e-9 * np.eye(len(reach))
    order = torch.from_numpy(lapack.dpstrf(effects)[1] - 1).long()
    kept, dropped = order[:count].sort()[0], order[count:]
    own = covariance[kept][:, kept]
    ridge = torch.diag(0.05 * own.diag() + 1e-7)
    predicted = torch.linalg.solve(own + ridge, covariance[kept][:, dropped]).float()
    up, down = Linear(len(weight), count), Linear(count, len(weight))
    up.weight.copy_(layer.up.weight[kept])
    up.bias.copy_(layer.up.bias[kept])
    down.weight.copy_(weight[:, kept] + weight[:, dropped] @ predicted.T)
    down.bias.copy_(layer.down.bias + weight @ mean - down.weight @ mean[kept])
    layer.up, layer.down = up, down


@torch.no_grad()
def borrow_states(network: Network, teacher: AcousticModel, features: Floats) -> None:
    """Start with the teacher's undivided states, and frames as near to its own as can be."""
    hidden = network.encoder(torch.from_numpy(features)).flatten(0, 1)
    wanted = torch.from_numpy(np.vstack([teacher.encoder.run(each) for each in features]))
    centred = hidden - hidden.mean(0)
    covariance = centred.T @ centred / len(hidden) + 0.02 * torch.eye(hidden.shape[1])
    weight = torch.linalg.solve(covariance, centred.T @ wanted / len(hidden))
    network.encoder.projection.weight.copy_(weight.T)
    network.encoder.projection.bias.copy_(wanted.mean(0) - hidden.mean(0) @ weight)
    known = len(teacher.log_priors)  # a model of the first release has no English
    network.states.own[:known] = torch.tensor(teacher.whole_centres)
    network.states.log_priors[:known] = torch.tensor(teacher.log_priors)
    network.copy_states_to_guide()
