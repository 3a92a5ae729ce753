"""Reply delays in words."""

from collections.abc import Sequence

import numpy as np

from deploy.programs import Worker

_OWN = "zongji_reply_delay_seconds"


def describe_delays(seconds: Sequence[float]) -> str:
    """The median and the 95th percentile."""
    median, high = 1000 * np.percentile(seconds, [50, 95])
    return f"median {median:.0f} ms, 95th percentile {high:.0f} ms ({len(seconds)} replies)"


def describe_own_delays(worker: Worker) -> str:
    """What the worker's histogram holds."""
    count = worker.metric(f"{_OWN}_count")
    mean = 1000 * worker.metric(f"{_OWN}_sum") / count
    quick, fair = (worker.metric(f'{_OWN}_bucket{{le="{s}"}}') / count for s in (0.4, 0.7))
    return (
        f"mean {mean:.0f} ms, {quick:.0%} within 400, {fair:.0%} within 700 ({count:.0f} replies)"
    )
