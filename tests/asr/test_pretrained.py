import numpy as np
import pytest

from asr.acoustic import bundled_model
from asr.encoder import encoder_input
from asr.spectrum import power_spectrum
from tts.voice import Voice

torch = pytest.importorskip("torch", reason="needs zongji[train]")

from asr.training.export import export, restore  # noqa: E402
from asr.training.network import Network, Shape  # noqa: E402
from asr.training.pretrained import borrow_states, prune  # noqa: E402


@pytest.fixture
def network():
    torch.manual_seed(0)
    return Network(Shape(128, (64, 64, 64))).requires_grad_(False)


@pytest.fixture
def features():
    return encoder_input(power_spectrum(Voice.load().speak("研究發展部")[:6400]))[None]


def test_pruning_drops_the_units_that_repeat_others_or_do_nothing(network, features):
    for layer in network.encoder.layers:
        layer.up.weight[:20], layer.up.bias[:20] = layer.up.weight[40:60], layer.up.bias[40:60]
        layer.up.weight[20:40] = 0
    before = network.encoder(torch.tensor(features))
    prune(network, features, (24, 24, 24))
    assert [layer.up.out_features for layer in network.encoder.layers] == [24, 24, 24]
    assert (network.encoder(torch.tensor(features)) - before).norm() < 0.02 * before.norm()


def test_a_network_starts_with_its_teachers_states_and_near_its_frames(network, features):
    borrow_states(network, teacher := bundled_model(), features)
    model = export(network)
    own, taught = (each.encoder.run(features[0]) for each in (model, teacher))
    assert np.array_equal(model.whole_centres, teacher.whole_centres)
    assert np.square(own - taught).mean() < 0.6 * taught.var(0).mean()


def test_a_model_of_any_shape_is_restored_from_its_graph(network, features):
    restored = restore(export(network))
    before, after = (each.encoder(torch.tensor(features)) for each in (network, restored))
    assert (after - before).norm() < 0.05 * before.norm()
