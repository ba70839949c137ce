"""Every formula, solved backwards for each of its symbols, gives back the value that it was worked from."""

import random

import pytest

from machine_elements import calculate
from machine_elements.tools.formulas.forms import forms_of
from machine_elements.tools.general.varied import as_text
from machine_elements.worksheet import Measure
from machine_elements.worksheet.units import CELSIUS
from tests.support import call
from tests.support.formulas import FORMULAS

# A journal must stay just inside its bearing.
FIXED_BESIDE = {"bearing_diameter": {"bearing_diameter", "diameter", "radius"}}


def covering_forms(formula):
    """Few forms, which between them have every variable and every way of working one out."""
    for each in formula.calls:
        seen = set()
        for form in forms_of(each):
            if new := ({variable.name for variable in form.inputs} | {way for _, way in form.derived}) - seen:
                seen |= new
                yield form, [variable for variable in form.inputs if variable.name in new]


def drawn(form, chance):
    fixed = {name for each in form.inputs for name in FIXED_BESIDE.get(each.name, ())}
    values = {}
    for each in form.inputs:
        zero = CELSIUS.offset if each.unit is CELSIUS else 0
        value = zero + (each.usual.value - zero) * chance.uniform(0.9, 1.04)
        values[each.name] = each.usual if each.whole or each.name in fixed else Measure(value, each.unit)
    return values


@pytest.mark.parametrize("name", FORMULAS)
def test_solving_backwards_recovers_each_input(name):
    chance = random.Random(name)
    for form, unknowns in covering_forms(FORMULAS[name]):
        inputs = drawn(form, chance)
        values = {key: as_text(value, 15) for key, value in inputs.items()}
        values |= {option.name: chance.choice(list(option.choices)) for option in form.options}
        forward = call("apply_formula", formula=name, values=values, units=chance.choice(["si", "us"]))
        assert (forward.results.match, forward.results.solved_for) == ("direct", form.result.name)
        result = forward.sheet.values["found"]
        assert (result.symbol, result.unit) == (form.result.symbol, form.result.unit)
        values[form.result.name] = as_text(result.measure, 15)
        assert calculate("apply_formula", formula=name, values=values).results.match == "agrees"
        for unknown in unknowns:
            asked = values | {unknown.name: "?"}
            answer = calculate("apply_formula", formula=name, values=asked)
            assert answer.sheet.values["solved_for"] == unknown.name
            assert_among_the_roots(answer, inputs[unknown.name], asked)


def assert_among_the_roots(answer, wanted, asked):
    places = [(each.ends[0].at, each.ends[1].at) for each in answer.solution.solutions if each.is_on_target]
    slack = 1e-6 * abs(wanted.value)
    assert any(low - slack <= wanted.value <= high + slack for low, high in places), (asked, answer.summary)


@pytest.mark.parametrize("name", FORMULAS)
def test_each_symbol_is_a_key_for_its_own_variable(name):
    for form, _ in covering_forms(FORMULAS[name]):
        symbols = {each.symbol: each for each in form.inputs}
        assert len(symbols) == len(form.inputs)
        by_name = {each.name: as_text(each.usual) for each in form.inputs}
        by_symbol = {"c_d" if symbol == "c" else symbol: as_text(each.usual) for symbol, each in symbols.items()}
        needed = {option.name: next(iter(option.choices)) for option in form.options if option.is_needed}
        answers = [calculate("apply_formula", formula=name, values=values | needed) for values in (by_name, by_symbol)]
        assert answers[0].summary == answers[1].summary
