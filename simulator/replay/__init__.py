"""Scripted calls, faster than real time: `Replayer(operator).run(read_calls(path))`."""

from simulator.replay.model import Call, CallerTurn
from simulator.replay.reading import read_calls
from simulator.replay.results import CallResult, TurnResult
from simulator.replay.runner import Replayer

__all__ = ["Call", "CallResult", "CallerTurn", "Replayer", "TurnResult", "read_calls"]
