"""What the journal-bearing tools share: remedies, warnings, and the account of what was not checked."""

import math

import pytest

from machine_elements.mechanics.sliding.oil_film import dynamics, stability
from machine_elements.mechanics.sliding.oil_film.bearing import Bearing
from machine_elements.worksheet import Worksheet
from tests.support import assert_results, call, failed_checks, refusal, warned

UNITS = {"diameter": "mm", "length": "mm", "diametral_clearance": "mm", "load": "kN", "speed": "rpm", "viscosity": "cP"}
ADVICE = {
    "thicker": ("viscosity", 1.1),
    "thinner oil": ("viscosity", 0.9),
    "longer": ("length", 1.1),
    "larger bearing": ("length", 1.1),
    "shorter bearing": ("length", 0.9),
    "larger clearance": ("diametral_clearance", 1.1),
    "smaller clearance": ("diametral_clearance", 0.9),
    "lower speed": ("speed", 0.9),
    "higher speed": ("speed", 1.1),
}


def bearing(*values):
    return {name: f"{value} {unit}" for (name, unit), value in zip(UNITS.items(), values, strict=True)}


SOUND = bearing(100, 100, 0.24, 10, 1440, 16)


def left(answer):
    return {entry.name: entry.needs for entry in answer.sheet.not_checked}


@pytest.mark.parametrize(
    ("name", "values", "more"),
    [
        ("film_thickness", (100, 100, 0.24, 90, 1440, 16), {}),
        ("film_thickness", (20, 20, 0.012, 0.2, 1440, 16), {}),
        ("film_forms", (100, 100, 0.24, 2000, 1440, 16), {}),
        ("film_forms", (100, 100, 0.13, 13, 300, 16), {"application": "centrifugal_pump"}),
        ("bearing_pressure", (100, 100, 0.13, 20, 1440, 40), {"application": "centrifugal_pump"}),
        ("oil_temperature", (80, 80, 0.08, 20, 6000, 60), {}),
        ("oil_temperature", (100, 100, 0.24, 30, 1440, 16), {"inlet_temperature": "115 degC"}),
        ("laminar_flow", (200, 100, 0.6, 30, 3000, 9), {}),
        ("laminar_flow", (500, 400, 0.6, 300, 3000, 12), {}),
        ("stability", (100, 100, 0.24, 1, 1440, 16), {"rotor_mass": "5 t"}),
        ("stability", (100, 100, 0.24, 7, 1440, 16), {"rotor_mass": "50 t"}),
        ("stability", (100, 300, 0.24, 8, 1440, 16), {"rotor_mass": "50 t"}),
        ("roughness", (100, 100, 0.24, 10, 1440, 16), {"journal_roughness": "20 um"}),
        ("starting_pressure", (100, 100, 0.24, 10, 1440, 16), {"starting_load": "30 kN"}),
    ],
)
def test_each_change_that_a_remedy_names_lowers_the_utilisation(name, values, more):
    def check(numbers):
        checks = call("solve_oil_film", **bearing(*numbers), **more).sheet.checks
        return next(check for check in checks if check.name == name)

    failing = check(values)
    changes = [change for words, change in ADVICE.items() if words in failing.remedy]
    assert changes
    assert not failing.passed
    for changed, factor in changes:
        numbers = [value * factor if each == changed else value for each, value in zip(UNITS, values, strict=True)]
        assert check(numbers).utilisation < failing.utilisation, changed


@pytest.mark.parametrize("length_ratio", [0.1, 0.5, 1, 2, 4])
@pytest.mark.parametrize("arc", [60, 120, 180, 240, 360])
def test_no_rotor_whirls_below_the_mass_that_is_taken_as_safe(length_ratio, arc):
    solver = Bearing(length_ratio, math.radians(arc))
    for eccentricity in (0.001, 0.1, 0.3, 0.5, 0.7):
        K, square = dynamics.whirl_criterion(Worksheet(), dynamics.as_symbols(solver.coefficients(eccentricity)))
        assert K.value / square.value > stability.least_critical_mass(solver)


@pytest.mark.parametrize("tool", ["analyze_journal_bearing", "solve_oil_film"])
@pytest.mark.parametrize(("speed", "near"), [(6800, False), (7600, True)])
def test_whirl_is_warned_of_within_a_fifth_of_its_threshold(tool, speed, near):
    assert ("within 20 %" in warned(call(tool, **bearing(100, 100, 0.13, 10, speed, 20)))) == near


def test_a_design_opens_its_clearance_until_the_film_is_cool_enough():
    duty = {"load": "10 kN", "speed": "8500 rpm", "application": "steam_turbine"}
    free = call("design_journal_bearing", **duty)
    assert free.verdict == "pass"
    assert free.results.diametral_clearance.value > 0.001 * free.results.diameter.value
    held = call("design_journal_bearing", **duty, clearance_ratio=0.001)
    assert failed_checks(held) == ["oil_temperature"]


def test_both_frictions_are_told_only_where_they_differ():
    assert "against McKee's" in call("analyze_journal_bearing", **bearing(100, 100, 0.1, 30, 300, 40)).summary
    assert "against" not in call("analyze_journal_bearing", **bearing(150, 225, 0.15, 10, 1500, 11)).summary


def test_the_critical_pressure_speaks_only_where_the_film_cannot_be_solved():
    assert "critical pressure" not in warned(call("analyze_journal_bearing", **SOUND))
    long = call("analyze_journal_bearing", **SOUND | {"length": "500 mm", "load": "100 kN"})
    assert "critical pressure" in warned(long)
    assert "4 diameters" in left(long)["film_thickness"]


def test_an_analysis_goes_as_far_as_its_data():
    answer = call("analyze_journal_bearing", **{name: SOUND[name] for name in SOUND if "clearance" not in name})
    assert_results(answer, bearing_pressure="1 MPa", characteristic_number=23.04)
    assert (answer.verdict, left(answer)["film_thickness"]) == ("unchecked", "diametral_clearance")


def test_the_working_of_whirl_is_shown_on_request():
    usual, whole = call("solve_oil_film", **SOUND), call("solve_oil_film", **SOUND, detail="all")
    assert usual.structured["results"] == whole.structured["results"]
    assert 'detail="all"' in usual.markdown
    assert ["stiffness_xx" in [step["name"] for step in each.structured["steps"]] for each in (usual, whole)] == [
        False,
        True,
    ]


def test_the_ends_of_a_tolerance_answer_for_a_wanted_film_that_no_clearance_gives():
    open_bore = {name: SOUND[name] for name in SOUND if "clearance" not in name}
    asked = {"solve_for": "clearance", "clearance_tolerance": "0.02 mm"}
    answer = call("solve_oil_film", **open_bore, **asked, min_film_thickness="0.05 mm")
    assert failed_checks(answer) == ["wanted_film", "wanted_film_tight", "wanted_film_loose"]
    assert "At the loose end" in warned(call("solve_oil_film", **open_bore, **asked, min_film_thickness="0.03 mm"))


def test_an_end_without_a_film_lists_what_that_leaves_unchecked():
    answer = call("solve_oil_film", **SOUND | {"load": "380 kN"}, clearance_tolerance="0.1 mm")
    assert "film_forms_loose" in failed_checks(answer)
    assert {"film_thickness_loose", "stability_loose"} <= set(left(answer))
    assert "film_thickness_tight" not in left(answer)


def test_a_film_that_no_housing_can_cool_is_still_drawn():
    hot = bearing(80, 80, 0.1, 200, 9000, 60) | {"arc": "150 deg", "ambient_temperature": "25 degC"}
    assert call("draw_figure", tool="solve_oil_film", arguments=hot).summary
    assert "heat loss" in refusal("draw_figure", tool="solve_oil_film", arguments=hot, figure="heat")


def test_inputs_that_contradict_or_override_are_refused_or_warned_of():
    assert "colder" in refusal("solve_oil_film", **SOUND, oil_temperature="20 degC", ambient_temperature="40 degC")
    assert "used as given" in warned(call("solve_oil_film", **SOUND, oil="SAE 40", inlet_temperature="40 degC"))
    sized = {name: SOUND[name] for name in SOUND if name != "length"} | {"allowable_pressure": "2 MPa"}
    assert "above Khurmi's" in warned(call("analyze_journal_bearing", **sized, application="centrifugal_pump"))
    low = call("design_journal_bearing", load="20 kN", speed="300 rpm", application="motor", characteristic_number=2)
    assert (low.verdict, "below the bearing modulus" in warned(low)) == ("pass", True)


OILED = {"diameter": "100 mm", "length": "80 mm", "load": "10 kN", "oil": "ISO VG 46"}


def test_a_mean_temperature_that_no_supply_gives_is_said_to_be_so():
    answer = call("solve_oil_film", **OILED, speed="3000 rpm", radial_clearance="0.025 mm", oil_temperature="50 degC")
    assert "No inlet temperature from 20 °C up gives this mean temperature" in answer.summary
    assert "fed at 20 °C it leaves at 285.5 °C" in answer.summary


def test_a_starved_groove_is_told_to_raise_its_supply_pressure_and_not_to_thin_its_oil():
    fed = OILED | {"speed": "1500 rpm", "radial_clearance": "0.07 mm", "inlet_temperature": "45 degC"}
    starved = call("solve_oil_film", **fed, groove_width="8 mm", supply_pressure="0.01 bar")
    assert "Raise supply_pressure" in starved.summary
    assert "thinner oil" not in starved.summary
    assert not failed_checks(call("solve_oil_film", **fed, groove_width="8 mm", supply_pressure="2 bar"))


@pytest.mark.parametrize("mass", [300, 3000, 300_000])
def test_the_bearing_run_at_its_threshold_speed_is_on_the_edge_of_whirl(mass):
    """The heaviest rotor's threshold lies near the end of whirl, where the whirl ratio changes fastest."""
    rotor = SOUND | {"rotor_mass": f"{mass} kg"}
    found = call("solve_oil_film", **rotor).sheet.values
    there = call("solve_oil_film", **rotor | {"speed": f"{60 * found['threshold_speed'].value} rpm"}).sheet.values
    assert there["threshold_speed_ratio"].value == pytest.approx(1, abs=2e-3)
    stiffness, omega = (
        there["equivalent_stiffness"].value * 10e3 / 0.12e-3,
        2 * math.pi * found["threshold_speed"].value,
    )
    assert found["threshold_whirl_ratio"].value == pytest.approx(math.sqrt(stiffness / mass) / omega, rel=2e-3)
