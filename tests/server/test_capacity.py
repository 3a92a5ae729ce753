"""Refusing by measured load, on made-up timings."""

import math

from server.capacity import Capacity


def looks(capacity, count, under_way, lag=0.0, wait=0.0):
    for _ in range(count):
        capacity.note_wait(wait)
        capacity.look(lag, under_way)
    return capacity.calls


def test_one_stall_or_a_handful_of_calls_sets_no_ceiling():
    assert looks(Capacity(), 1, 150, lag=5, wait=5) == math.inf
    assert looks(Capacity(), 100, 10, lag=5, wait=5) == math.inf


def test_lasting_lateness_of_either_kind_sets_one_below_the_load():
    assert 100 < looks(Capacity(), 30, 150, lag=0.3) < 150
    assert 100 < looks(Capacity(), 30, 150, wait=0.3) < 150


def test_it_follows_the_load_down_and_creeps_up_again():
    capacity = Capacity()
    looks(capacity, 30, 150, lag=0.3)
    assert looks(capacity, 1, 125, lag=0.3) > 125
    assert looks(capacity, 1, 100, lag=0.3) < 100
    assert looks(capacity, 30, 100) < 110
    assert looks(capacity, 100, 100, lag=0.05) < 125
    assert looks(capacity, 300, 100) > 190


def test_near_the_ceiling_calls_are_let_in_evenly():
    capacity = Capacity()
    assert all(capacity.takes_another(under_way) for under_way in range(500))
    looks(capacity, 30, 100, lag=0.3)
    assert 2 < sum(capacity.takes_another(60) for _ in range(100)) < 6
    looks(capacity, 1, 100)
    assert 1 <= [capacity.takes_another(60) for _ in range(9)].count(True) <= 2
    assert capacity.takes_another(10)


def test_a_rush_is_held_at_the_guess_until_the_machine_has_shown_that_it_carries_more():
    capacity = Capacity(200)
    assert looks(capacity, 1000, 5) == 200
    assert not capacity.takes_another(200)
    assert 215 < looks(capacity, 1000, 200) < 225


def test_a_burst_is_followed_by_a_pause_in_which_its_turns_are_answered():
    capacity = Capacity(200)
    assert all(capacity.takes_another(under_way) for under_way in range(100))
    looks(capacity, 30, 150)
    assert not capacity.takes_another(150)
    looks(capacity, 15, 150)
    assert capacity.takes_another(150)


async def test_a_call_past_it_is_refused_and_the_others_go_on(serving):
    async with serving() as running:
        first = await running.call()
        running.exchange.capacity.calls = -1000  # it creeps up meanwhile
        refused = await (await running.open("/call")).next("refused")
        assert (refused["reason"], "can carry" in refused["message"]) == ("full", True)
        assert await first.rings("Mary Lee") == "203"
