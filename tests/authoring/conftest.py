"""A small office to add files to, and the command line run in this process."""

import sys
import textwrap
from types import SimpleNamespace

import pytest

from dialogue.operator import Operator
from simulator import DEMO_OFFICE
from simulator.replay import Replayer
from zongji import cli

STAFF = "name,department,title,extension\n林雅琪,業務部,經理,201\n陳冠廷,會計室,主任,301\n"


@pytest.fixture(scope="session")
def demo():
    return Replayer(Operator.load(DEMO_OFFICE))


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def office(write):
    write("office/staff.csv", STAFF)
    return write("office/office.yaml", "name: 小公司\noperator: 9\n").parent


@pytest.fixture
def zongji(monkeypatch, capsys, tmp_path):
    def run(*arguments):
        monkeypatch.chdir(tmp_path)
        monkeypatch.setattr(sys, "argv", ["zongji", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        out, err = capsys.readouterr()
        return SimpleNamespace(status=stop.value.code, out=out, err=err)

    return run
