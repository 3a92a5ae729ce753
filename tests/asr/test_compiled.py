import sys

import numba

from asr import compiled


def _new_kernel(module):
    def double(x):
        return 2 * x

    double.__module__ = module
    return numba.njit(double)


def test_someone_at_a_terminal_is_told_once_that_the_search_is_compiled(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(compiled._FIRST_USE, "has_told", False)
    _new_kernel("numpy")(1)
    assert not capsys.readouterr().err
    for _ in range(2):
        _new_kernel("asr.search")(1)
    assert capsys.readouterr().err.count("Compiling") == 1
