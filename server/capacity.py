"""How many calls this machine can carry just now, judged by how late its work runs."""

import math

CALLS_ON_A_CORE = 110  # about the most that one carries
_FEWEST = 20  # calls, for which lateness has some other cause than their number
# Past these, in seconds, callers would begin to notice.
_LATE_TICKS, _LATE_JOBS = 0.06, 0.1
_LOOKS_IN_A_CALL = 80  # a short call takes 8 s
_AT_ONCE = 0.55  # of the ceiling, which may begin together: on two cores, the default --max-calls
_SMOOTHING = 0.15  # so that lateness counts once it has lasted for some tenths of a second
_FIRST_FALL, _FALL = 0.97, 0.995  # of the calls under way, and then at each look
_ROOM = 1.1  # a ceiling further above the load than this has not been holding it
_RISE, _EASY_RISE = 0.1, 0.3  # calls, at each look


class Capacity:
    """`calls` falls quickly while work is late, and otherwise creeps up.

    A new call costs little until its caller speaks, some seconds later. Taking every call whenever
    nothing is late would therefore take far too many.
    """

    def __init__(self, guess: float = math.inf) -> None:
        """A rush is held at `guess` calls, since lateness would show only after it had come in."""
        self.calls = self._guess = guess
        self._tick_lag = self._job_wait = 0.0
        self._waits: list[float] = []
        self._credit = 0.0  # the calls that may begin before the next look

    def takes_another(self, under_way: int) -> bool:
        """Near the ceiling, calls are let in evenly: those that begin together speak together."""
        if under_way >= self.calls or (under_way > _AT_ONCE * self.calls and self._credit < 1):
            return False
        # A burst is paid off before more are let in, so that its first turns can be answered.
        self._credit = max(-under_way, self._credit - 1)
        return True

    def note_wait(self, seconds: float) -> None:
        """A job has waited this long for a thread. Any thread may call this."""
        self._waits.append(seconds)

    def look(self, lag: float, under_way: int) -> None:
        """Called ten times a second, with how late the ticks are."""
        waits, self._waits = self._waits, []
        wait = sum(waits) / max(1, len(waits))
        # One long stall is no proof of too many calls, so it counts only for so much.
        self._tick_lag += _SMOOTHING * (min(lag, 3 * _LATE_TICKS) - self._tick_lag)
        self._job_wait += _SMOOTHING * (min(wait, 3 * _LATE_JOBS) - self._job_wait)
        if self._tick_lag <= _LATE_TICKS and self._job_wait <= _LATE_JOBS:
            is_easy = 2 * self._tick_lag <= _LATE_TICKS and 2 * self._job_wait <= _LATE_JOBS
            if self.calls < max(self._guess, _ROOM * under_way):
                self.calls += _EASY_RISE if is_easy else _RISE
        elif under_way > _FEWEST:
            # Calls take seconds to end, so following them down would empty the machine.
            is_far_above = _FIRST_FALL * self.calls > _ROOM * under_way
            self.calls = _FIRST_FALL * under_way if is_far_above else _FALL * self.calls
        self._credit = min(self._credit + self.calls / _LOOKS_IN_A_CALL, self.calls / 25)
