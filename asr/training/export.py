"""Between the network that trains and the 8-bit ONNX model that hears calls."""

from typing import Any

import numpy as np
import onnx
import torch
from onnx import helper, numpy_helper

from asr.acoustic import AcousticModel
from asr.spectrum import MEL_BANDS
from asr.subspace import SubspaceStates
from asr.training.network import FRAME_SIZE, HEAD_SIZE, POOL_BEFORE, Network, Shape
from asr.units import FIRST_PHONE, STATE_COUNT, states_of
from phonetics.english_sounds import VOWELS

# Processors without VNNI add two products in 16 bits, which larger weights would overflow.
_WEIGHT_RANGE = 64
_ONNXRUNTIME = "com.microsoft"
_TO_THE_END = 2**31 - 1
# For each English phone, a syllable whose initial (for a vowel, whose final) is nearest to it.
_NEAREST = (
    "AA a AE ai AH e AO wo AW ao AY ai EH ye ER er EY ei IH yi IY yi OW ou OY wai UH wu UW wu "
    "B ba CH cha D da DH da F fa G ga HH ha JH zha K ka L la M ma N na NG na P pa R ran S sa "
    "SH sha T ta TH sa V fa W wa Y ya Z za ZH ran"
).split()


class _Graph:
    """ONNX nodes, with weights under their PyTorch names so that they can be read back."""

    def __init__(self, weights: dict[str, np.ndarray]) -> None:
        self._weights = weights
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[onnx.TensorProto] = []

    def constant(self, value: Any, name: str = "") -> str:
        name = name or f"constant{len(self.constants)}"
        self.constants.append(numpy_helper.from_array(np.array(value), name))
        return name

    def weight(self, name: str) -> str:
        return self.constant(self._weights[name], name)

    def node(self, kind: str, *inputs: str, **attributes: Any) -> str:
        output = f"value{len(self.nodes)}"
        self.nodes.append(helper.make_node(kind, inputs, [output], **attributes))
        return output

    def layer(self, kind: str, x: str, name: str, **attributes: Any) -> str:
        weights = self.weight(f"{name}.weight"), self.weight(f"{name}.bias")
        return self.node(kind, x, *weights, **attributes)

    def linear(self, x: str, name: str) -> str:
        weight = self._weights[f"{name}.weight"]
        matrix = weight.T.reshape(-1, len(weight))  # a convolution's taps lie one after another
        scale = np.maximum(np.abs(matrix).max(0) / _WEIGHT_RANGE, 1e-9)
        rounded = self.constant(np.round(matrix / scale).astype(np.int8), f"{name}.weight")
        inputs = (
            rounded,
            self.constant(scale, f"{name}.weight.scale"),
            "",
            self.weight(f"{name}.bias"),
        )
        return self.node("DynamicQuantizeMatMul", x, *inputs, domain=_ONNXRUNTIME)

    def gelu(self, x: str) -> str:
        return self.node("Gelu", x, domain=_ONNXRUNTIME)

    def strided_convolution(self, x: str, name: str) -> str:
        """Three taps at every second step, as one 8-bit product."""
        padded = self.node("Pad", x, self.constant([0, 1, 0, 0, 0, 0]))
        axis, stride = self.constant([1]), self.constant([2])
        taps = [
            self.node("Slice", padded, self.constant([first]), self.constant([end]), axis, stride)
            for first, end in ((0, -1), (1, -1), (2, _TO_THE_END))
        ]
        return self.linear(self.node("Concat", *taps, axis=2), name)

    def transformer_layer(self, x: str, name: str, heads: int) -> str:
        qkv = self.linear(
            self.layer("LayerNormalization", x, f"{name}.attention_norm"), f"{name}.qkv"
        )
        parts = [f"{name}.{letter}" for letter in "qkv"]
        self.nodes.append(helper.make_node("Split", [qkv], parts, axis=2))
        attended = self.node("MultiHeadAttention", *parts, num_heads=heads, domain=_ONNXRUNTIME)
        x = self.node("Add", x, self.linear(attended, f"{name}.out"))
        up = self.linear(self.layer("LayerNormalization", x, f"{name}.feed_norm"), f"{name}.up")
        return self.node("Add", x, self.linear(self.gelu(up), f"{name}.down"))


def _shape_of(weights: dict[str, np.ndarray]) -> Shape:
    layers = sum(name.endswith(".up.bias") for name in weights)
    units = tuple(len(weights[f"layers.{number}.up.bias"]) for number in range(layers))
    return Shape(len(weights["norm.bias"]), units)


def _encoder_graph(weights: dict[str, np.ndarray]) -> bytes:
    g, shape = _Graph(weights), _shape_of(weights)
    x = g.node("Transpose", "features", perm=[0, 2, 1])
    x = g.gelu(g.layer("Conv", x, "conv1", pads=[1, 1]))
    x = g.gelu(g.strided_convolution(g.node("Transpose", x, perm=[0, 2, 1]), "conv2"))
    length = g.node("Shape", x, start=1, end=2)
    positions = g.node("Slice", g.weight("positions"), g.constant([0]), length)
    x = g.node("Add", x, positions)
    for number in range(len(shape.units)):
        if number == POOL_BEFORE:
            pairs = g.node("Reshape", x, g.constant([1, -1, 2, shape.width]))
            x = g.node("ReduceMean", pairs, axes=[2], keepdims=0)
        x = g.transformer_layer(x, f"layers.{number}", shape.width // HEAD_SIZE)
    x = g.layer("LayerNormalization", x, "norm")
    x = g.node("MatMul", x, g.node("Transpose", g.weight("projection.weight")))
    x = g.node("Add", x, g.weight("projection.bias"))
    graph = helper.make_graph(
        g.nodes,
        "encoder",
        [helper.make_tensor_value_info("features", onnx.TensorProto.FLOAT, [1, "in", MEL_BANDS])],
        [helper.make_tensor_value_info(x, onnx.TensorProto.FLOAT, [1, "out", FRAME_SIZE])],
        g.constants,
    )
    operators = [helper.make_opsetid("", 17), helper.make_opsetid(_ONNXRUNTIME, 1)]
    return bytes(
        helper.make_model(graph, opset_imports=operators, ir_version=8).SerializeToString()
    )


@torch.no_grad()
def export(network: Network) -> AcousticModel:
    """The network as a model that needs no PyTorch."""
    layer = network.states
    whole = layer.whole_centres()
    centres = (whole[:, None] + layer.offsets)[layer.in_use()].numpy()
    return AcousticModel(
        _encoder_graph({name: w.numpy() for name, w in network.encoder.state_dict().items()}),
        SubspaceStates(centres, np.ones_like(centres), layer.counts.numpy()),
        layer.log_priors.detach().numpy(),
        whole.numpy(),
    )


def restore(model: AcousticModel) -> Network:
    """A network that goes on from `model`. If that has no English, its states start undivided."""
    stored = onnx.load_from_string(model.graph).graph.initializer
    arrays = {tensor.name: numpy_helper.to_array(tensor) for tensor in stored}
    for name in [name for name in arrays if f"{name}.scale" in arrays]:
        arrays[name] = (arrays[name] * arrays[f"{name}.scale"]).T
    network = Network(shape := _shape_of(arrays))
    if arrays["conv2.weight"].ndim == 2:  # in older models it is a convolution still
        arrays["conv2.weight"] = arrays["conv2.weight"].T.reshape(3, shape.width, -1).T
    network.encoder.load_state_dict(
        {n: torch.tensor(arrays[n]) for n in network.encoder.state_dict()}
    )
    layer = network.states
    sources = np.arange(STATE_COUNT)
    if len(model.log_priors) == FIRST_PHONE:
        for phone, syllable in zip(_NEAREST[::2], _NEAREST[1::2], strict=True):
            sources[states_of(phone)[0]] = states_of(f"{syllable}4")[phone in VOWELS]
    is_new = sources != np.arange(STATE_COUNT)
    layer.own.data = (
        torch.tensor(model.whole_centres[sources]) + layer.own * torch.tensor(is_new)[:, None]
    )
    layer.log_priors.data = torch.tensor(model.log_priors[sources] - np.float32(2) * is_new)
    network.copy_states_to_guide()
    if is_new.any():
        return network
    layer.counts = torch.tensor(model.states.counts)
    offsets = model.states.centres - model.whole_centres.repeat(model.states.counts, 0)
    layer.offsets.data[layer.in_use()] = torch.tensor(offsets)
    return network
