"""The odds of word orders."""

import numpy as np
import pytest

from asr.search.grammar import ASIDE_NUMBER, EDGE, Grammar, choices_in
from dialogue.operator import Operator
from phonetics.errors import InputError
from phonetics.vocabulary import ENGLISH


def grammar_of(*lines):
    phrases = [[[way.split() for way in place] for place in choices_in(line)] for line in lines]
    return Grammar(phrases, (), ENGLISH)


def odds(grammar, text):
    state, total = grammar.tokens[EDGE], 0.0
    for token in map(grammar.tokens.get, [*text.split(), EDGE]):
        total += grammar.log_odds[state, token]
        state = grammar.states[grammar.lasts[state], token]
    return total


def test_a_word_depends_on_the_two_before_it():
    grammar = grammar_of("speak to {person}", "forward to {extension}")
    assert odds(grammar, "speak to {person}") > odds(grammar, "speak to {extension}") + 1
    assert odds(grammar, "forward to {extension}") > odds(grammar, "forward to {person}") + 1


def test_each_choice_is_as_likely_and_one_may_be_empty():
    grammar = grammar_of("(can|may) i (just|) ask")
    assert odds(grammar, "can i ask") == pytest.approx(odds(grammar, "may i ask"))
    assert odds(grammar, "can i ask") > odds(grammar, "can just i ask") + 2


def test_no_order_is_forbidden_and_the_odds_sum_to_one():
    grammar = grammar_of("(can|may) i (just|) ask", "{extension} please")
    rows = np.delete(np.exp(grammar.log_odds), ASIDE_NUMBER, 1)
    assert rows.min() > 0
    assert np.allclose(rows.sum(1), 1, atol=1e-4)


def test_a_phrase_with_too_many_choices_is_refused(tmp_path):
    (tmp_path / "scripts").mkdir()
    (tmp_path / "office.yaml").write_text('name: Acme\noperator: "9"\nlanguage: en\n')
    (tmp_path / "staff.csv").write_text("name,extension\nRuth Vance,205\n")
    (tmp_path / "scripts/own.yaml").write_text(f'version: 1\nphrases: ["({"a|" * 61}) tour"]')
    with pytest.raises(InputError, match=r"own\.yaml.*2.*over 60 choices"):
        Operator.load(tmp_path)
