"""The short way for audio, against frames that aiohttp's own writer makes."""

import asyncio

from aiohttp import WSMsgType
from aiohttp.http import WebSocketWriter
from hypothesis import given
from hypothesis import strategies as st

from server.audio_lane import AudioLane

MOST = 400


class Wire:
    """A transport, and the protocol that stood behind it."""

    _paused = False

    def __init__(self):
        self.protocol, self.written, self.passed_on = self, [], b""

    def get_protocol(self):
        return self.protocol

    def set_protocol(self, protocol):
        self.protocol = protocol

    def is_closing(self):
        return False

    def write(self, data):
        self.written.append(bytes(data))

    def data_received(self, data):
        self.passed_on += data

    def pause_writing(self):
        pass


async def framed(kind, payload, masked=True):
    wire = Wire()
    await WebSocketWriter(wire, wire, use_mask=masked).send_frame(payload, kind)
    return b"".join(wire.written)


def feed(wire, data, step):
    for at in range(0, len(data), step):
        wire.protocol.data_received(data[at : at + step])


@given(st.lists(st.binary(max_size=MOST), max_size=6), st.integers(1, 900))
def test_audio_comes_out_as_it_went_in_however_the_packets_fall(messages, step):
    async def run():
        wire, heard = Wire(), []
        AudioLane(wire, MOST, heard.append)
        ping = await framed(WSMsgType.PING, b"?")
        feed(wire, b"".join([ping + await framed(WSMsgType.BINARY, m) for m in messages]), step)
        assert (heard, wire.passed_on) == (messages, ping * len(messages))

    asyncio.run(run())


async def test_audio_does_not_overtake_a_command():
    wire, heard = Wire(), []
    lane = AudioLane(wire, MOST, heard.append)
    audio = await framed(WSMsgType.BINARY, b"a" * 160)
    both = await framed(WSMsgType.TEXT, b"{}") + audio
    lane.data_received(both)
    assert (heard, wire.passed_on, lane.queued) == ([], both, 2)
    lane.queued = 0
    lane.data_received(audio)
    assert heard == [b"a" * 160]


async def test_from_an_unusual_frame_on_all_is_left_to_aiohttp():
    audio = await framed(WSMsgType.BINARY, b"a" * 160)
    unusual = [
        await framed(WSMsgType.BINARY, b"a" * (MOST + 1)),
        await framed(WSMsgType.BINARY, b"a" * 70_000),
        await framed(WSMsgType.BINARY, b"a" * 160, masked=False),
        b"\x02" + audio[1:],  # the first fragment of a message
    ]
    for frame in unusual:
        wire, heard = Wire(), []
        AudioLane(wire, MOST, heard.append)
        feed(wire, audio + frame + audio, 100)
        assert (len(heard), wire.passed_on) == (1, frame + audio)


async def test_the_frames_of_one_beat_are_one_write_until_the_socket_is_full():
    wire = Wire()
    lane = AudioLane(wire, MOST, print)
    frames = [b"a" * 160, b"b" * 160]
    assert all(map(lane.send, frames))
    await asyncio.sleep(0)
    assert wire.written == [b"".join([await framed(WSMsgType.BINARY, f, False) for f in frames])]
    lane.pause_writing()
    assert not lane.send(frames[0])
