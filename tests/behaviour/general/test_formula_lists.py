"""The lists of formulas, and the formula sheet that is made from them."""

import runpy
import subprocess
import sys
from pathlib import Path

from machine_elements.tools.general.apply_formula.index import SUBJECT_OF, SUBJECTS, meant_by
from machine_elements.tools.registry import CALCULATIONS
from tests.support import call, refusal
from tests.support.formulas import FORMULAS
from tests.support.step_sites import assert_all_are_listed

DOCS = Path(__file__).parents[3] / "docs"


def test_every_formula_on_oils_and_rotation_is_listed():
    assert_all_are_listed("general", {}, {})
    turned_round = {
        "mechanics.lubricants.oil:kinematic_viscosity": "dynamic_viscosity",
        "mechanics.lubricants.oil:saybolt_of_kinematic": "saybolt_viscosity",
    }
    assert_all_are_listed("lubricants", turned_round, {})


def test_the_curve_fit_alone_is_that_of_the_tool():
    values = {"oil": "SAE 30", "temperature": "120 degC"}
    whole = call("calculate_viscosity", **values, viscosity_source="fit").results.dynamic_viscosity
    assert call("apply_formula", formula="SAE curve fit", values=values).results.found == whole
    assert "oil is needed" in refusal("apply_formula", formula="SAE curve fit", temperature="60 degC")
    assert "beyond" in refusal("apply_formula", formula="SAE curve fit", values=values | {"temperature": "170 degC"})


def test_each_name_finds_its_formula():
    assert len(FORMULAS) == len(SUBJECT_OF)
    for name, formula in FORMULAS.items():
        assert meant_by(name) == [formula]
        assert all(formula in meant_by(other) for other in formula.other_names)


def test_a_formula_that_is_asked_for_in_other_words_gets_the_nearest():
    answer = call("look_up", query="Shigley wear equation bushing length")
    assert "The nearest names: Formula wear_on_peak_pressure" in answer.summary


def test_a_subject_names_a_real_tool_for_its_verdict():
    assert {subject.judged_by for subject in SUBJECTS} - {""} <= set(CALCULATIONS)


def test_the_formula_sheet_is_up_to_date():
    made = runpy.run_path(str(DOCS / "make_formula_sheet.py"))["page"]()
    assert (DOCS / "formulas.md").read_text(encoding="utf-8") == made, "run `make reference`"


def test_the_tool_list_loads_no_list_of_formulas():
    code = "import sys, machine_elements.tools.offered; print([m for m in sys.modules if '.formulas' in m])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
