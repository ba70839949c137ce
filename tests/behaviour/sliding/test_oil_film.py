"""solve_oil_film: its searches, checks, warnings and refusals."""

import math

import numpy as np
import pytest

from machine_elements.tools.sliding.toolset import SOLVE_OIL_FILM as TOOL
from machine_elements.tools.tool import Context
from tests.support import assert_results, call, failed_checks, quantity, refusal, warned

CLEARANCE = "radial_clearance"


def arguments(*without, **changes):
    return {name: value for name, value in TOOL.example.items() if name not in without} | changes


def solve(*without, **changes):
    return call(TOOL.name, **arguments(*without, **changes))


def value(answer, name):
    return answer.structured["results"][name]["value"]


OILS = [
    {"viscosity": "16 cP"},
    {"oil": "SAE 30", "inlet_temperature": "55 degC"},
    {"oil": "ISO VG 46", "ambient_temperature": "20 degC", "air_speed": "3 m/s"},
]


@pytest.mark.parametrize("arc", ["360 deg", "60 deg"])
@pytest.mark.parametrize("oil", OILS)
def test_a_solved_load_gives_the_wanted_film(oil, arc):
    found = solve("load", "viscosity", solve_for="load", min_film_thickness="0.06 mm", arc=arc, **oil)
    again = solve("viscosity", load=quantity(found, "load"), arc=arc, **oil)
    assert_results(again, 1e-4, min_film_thickness="0.06 mm")


def test_a_solved_viscosity_gives_the_wanted_film_and_the_temperature_that_it_is_needed_at():
    found = solve("viscosity", solve_for="viscosity", min_film_thickness="0.03231 mm", inlet_temperature="50 degC")
    assert_results(found, 5e-4, viscosity="0.016 Pa·s")
    assert value(found, "mean_temperature") == pytest.approx(50 + value(found, "temperature_rise") / 2)


@pytest.mark.parametrize("oil", OILS)
def test_both_solved_clearances_give_the_wanted_film(oil):
    found = solve(CLEARANCE, "viscosity", solve_for="clearance", min_film_thickness="0.022 mm", **oil)
    assert value(found, "least_diametral_clearance") < value(found, "diametral_clearance")
    for name in ("least_diametral_clearance", "diametral_clearance"):
        again = solve(CLEARANCE, "viscosity", diametral_clearance=quantity(found, name), **oil)
        assert_results(again, 1e-4, min_film_thickness="0.022 mm")


@pytest.mark.parametrize("oil", OILS)
def test_the_optimum_clearance_beats_its_neighbours(oil):
    best = solve(CLEARANCE, "viscosity", solve_for="optimum_clearance", **oil)
    for factor in (0.98, 1.02):
        clearance = f"{factor * value(best, 'optimum_diametral_clearance')} mm"
        other = solve(CLEARANCE, "viscosity", diametral_clearance=clearance, **oil)
        assert value(other, "min_film_thickness") < value(best, "min_film_thickness")


def test_a_film_that_no_clearance_gives_fails_with_the_thickest():
    answer = solve(CLEARANCE, solve_for="clearance", min_film_thickness="0.05 mm")
    assert failed_checks(answer) == ["wanted_film"]
    assert "thickest" in answer.summary


def test_where_the_greater_clearance_is_beyond_the_solver_the_lesser_is_the_answer():
    answer = solve(CLEARANCE, solve_for="clearance", min_film_thickness="0.03 mm", load="100 N")
    assert "least clearance" in warned(answer)
    assert_results(answer, 1e-4, min_film_thickness="0.03 mm")
    assert value(answer, "eccentricity_ratio") < 0.01


def test_an_optimum_at_the_end_of_the_solvers_range_says_so():
    short = {"length": "10 mm", "load": "6 kN", "oil": "ISO VG 220", "inlet_temperature": "15 degC"}
    assert "still thickens" in warned(solve(CLEARANCE, "viscosity", solve_for="optimum_clearance", **short))


def test_a_film_solved_to_trumplers_limit_meets_it():
    assert solve(CLEARANCE, solve_for="clearance", min_film_thickness="0.009 mm", arc="150 deg").verdict == "pass"


@pytest.mark.parametrize("oil", [*OILS[1:], {"viscosity": "20 cSt", "inlet_temperature": "50 degC"}])
def test_the_settled_temperature_is_the_one_that_its_heat_gives(oil):
    heat = solve("viscosity", **oil).solution.operation.heat
    confirmed = heat.outlet.value - heat.rise.value / 2
    assert confirmed == pytest.approx(heat.mean.value, abs=1e-3)


def test_a_self_contained_bearing_loses_its_heat_through_the_housing():
    answer = solve("viscosity", oil="SAE 30", ambient_temperature="20 degC", air_speed="4 m/s", housing_area="0.3 m^2")
    assert value(answer, "power_loss") == pytest.approx(31 * 0.3 * (value(answer, "mean_temperature") - 20), rel=1e-4)


def test_the_books_coefficient_acts_on_the_projected_area_and_half_the_rise():
    answer = solve(
        "viscosity", oil="SAE 20", ambient_temperature="20 degC", heat_dissipation_coefficient="1200 W/m^2/K"
    )
    assert value(answer, "power_loss") == pytest.approx(6 * (value(answer, "mean_temperature") - 20), rel=1e-4)


def test_a_film_beyond_the_viscosity_table_goes_on_with_the_fit():
    hot = {"oil": "SAE 30", "inlet_temperature": "95 degC"}
    assert "curve fit" in warned(solve("viscosity", **hot))
    assert '"fit"' in refusal(TOOL.name, **arguments("viscosity", viscosity_source="table", **hot))


def test_the_oils_own_heat_capacity_sets_its_rise():
    water = solve(oil_specific_heat="4180 J/(kg K)", oil_density="1000 kg/m^3")
    ratio = value(water, "temperature_rise") / value(solve(), "temperature_rise")
    assert ratio == pytest.approx(4 * math.pi / 4.18 / 8.3, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({}, []),
        ({"load": "200 kN"}, ["film_thickness"]),
        ({"load": "2000 kN", "clearance_tolerance": "0.01 mm"}, ["film_forms"]),
        ({"min_film_thickness": "0.04 mm"}, ["wanted_film"]),
        ({"inlet_temperature": "118 degC"}, ["oil_temperature"]),
        ({"starting_load": "20 kN"}, []),
        ({"starting_load": "21 kN"}, ["starting_pressure"]),
        ({"journal_roughness": "20 um", "bearing_roughness": "10 um"}, []),
        ({"journal_roughness": "20 um"}, ["roughness"]),
        ({"speed": "10000 rpm", "viscosity": "5 cP"}, ["laminar_flow"]),
        ({"load": "1 kN", "rotor_mass": "5 t"}, ["stability"]),
        ({"load": "40 kN", "rotor_mass": "5000 t"}, []),
    ],
)
def test_checks(changes, failed):
    answer = solve(**changes)
    assert failed_checks(answer) == failed
    assert "Not used" not in warned(answer)


def test_a_load_that_no_film_carries_says_so_and_gives_no_film():
    answer = solve(load="2000 kN")
    assert "No oil film" in answer.summary
    assert answer.results.min_film_thickness is None


def test_a_housing_that_cannot_lose_the_heat_fails():
    answer = solve("viscosity", oil="SAE 40", ambient_temperature="30 degC", housing_area="0.02 m^2")
    assert failed_checks(answer) == ["heat_balance"]


def test_the_load_margin_is_the_load_that_reaches_trumplers_limit():
    answer = solve(load="40 kN")
    assert "Trumpler advises 2" in warned(answer)
    assert_results(solve(load=f"{40 * value(answer, 'load_margin')} kN"), 1e-4, min_film_thickness="0.009 mm")


def test_each_end_of_a_tolerance_is_its_own_bearing():
    oil = {"oil": "SAE 30", "inlet_temperature": "55 degC"}
    answer = solve("viscosity", clearance_tolerance="0.03 mm", **oil)
    for end, clearance in (("tight", "0.09 mm"), ("loose", "0.15 mm")):
        alone = solve("viscosity", radial_clearance=clearance, **oil)
        assert value(answer, f"min_film_thickness_{end}") == pytest.approx(value(alone, "min_film_thickness"), rel=1e-4)


def test_either_end_of_a_tolerance_can_fail_a_sound_bearing():
    assert failed_checks(solve(load="48 kN", clearance_tolerance="0.03 mm")) == ["film_thickness_loose"]
    tight = solve(inlet_temperature="100 degC", clearance_tolerance="0.09 mm")
    assert failed_checks(tight) == ["oil_temperature_tight"]


def growth_and_whirl(answer, mass):
    """The least damped root of M·s² + B·s + K, from the eight results as printed."""
    K, B = (
        1e3 * np.array([[value(answer, f"{kind}_{row}{column}") for column in "xy"] for row in "xy"])
        for kind in ("stiffness", "damping")
    )
    roots = np.linalg.eigvals(np.block([[np.zeros((2, 2)), np.eye(2)], [-K / mass, -B / mass]]))
    root = roots[roots.real.argmax()]
    return root.real, abs(root.imag)


@pytest.mark.parametrize("changes", [{}, {"load": "1 kN"}, {"load": "60 kN"}, {"arc": "120 deg"}])
def test_a_rotor_is_stable_just_below_the_threshold_speed_and_whirls_just_above(changes):
    changes = changes | {"rotor_mass": "1000 kg"}
    answer = solve(**changes)
    threshold = value(answer, "threshold_speed")
    below, above = (growth_and_whirl(solve(**changes, speed=f"{k * threshold} rpm"), 1000) for k in (0.99, 1.01))
    assert below[0] < 0 < above[0]
    whirl_ratio = (below[1] + above[1]) / 2 / (threshold * math.pi / 30)
    assert whirl_ratio == pytest.approx(value(answer, "threshold_whirl_ratio"), rel=0.005)


def test_whirl_under_an_assumed_mass_is_only_a_warning():
    answer = solve(load="1 kN", speed="9000 rpm")
    assert answer.verdict == "pass"
    assert "whirls" in warned(answer)
    assert_results(answer, 0.005, whirl_ratio=0.5)


def test_a_vanishing_load_has_petroffs_friction():
    petroff = 2 * math.pi * 0.016 * (2 * math.pi * 24) * 0.05**3 * 0.1 / 0.12e-3
    assert value(solve(load="0.001 N"), "friction_torque") == pytest.approx(petroff, rel=1e-4)


def test_the_pressure_field_is_at_hand_for_figures():
    film = solve().solution
    peak = np.max(film.pressure_field().pressures) * film.operation.p.value
    assert peak == pytest.approx(film.peak.pressure.value, rel=0.005)


def test_the_film_follows_a_revised_sommerfeld_number():
    request = TOOL.request.read(arguments("viscosity", oil="SAE 30", inlet_temperature="55 degC"))
    sheet = TOOL.new_sheet(request, lambda symbol: 0.121 if symbol.name == "sommerfeld_number" else symbol.value)
    film = TOOL.work(sheet, request, Context())
    assert film.operation.epsilon.value == pytest.approx(0.6, abs=0.002)


@pytest.mark.parametrize(
    ("without", "changes", "words"),
    [
        (("length", CLEARANCE, "load", "viscosity"), {}, ["length_ratio", "bearing_diameter", "load:", "oil,"]),
        (("viscosity",), {"oil": "SAE 30"}, ["inlet_temperature"]),
        ((), {"length": "500 mm", "arc": "30 deg"}, ["0.1 to 4", "60 to 360"]),
        ((), {"arc": "0 deg"}, ["arc:"]),
        ((), {"solve_for": "load", "min_film_thickness": "0.02 mm"}, ["load, solve_for"]),
        ((CLEARANCE,), {"solve_for": "clearance"}, ["min_film_thickness", "optimum_clearance"]),
        (("load",), {"solve_for": "load", "min_film_thickness": "0.12 mm"}, ["less than the radial clearance"]),
        (("load",), {"solve_for": "load", "min_film_thickness": "0.001 mm"}, ["beyond the solver's range"]),
        (
            (CLEARANCE, "viscosity"),
            {"solve_for": "clearance", "min_film_thickness": "0.001 mm", **OILS[1]},
            ["beyond the solver's range"],
        ),
        ((), {"clearance_tolerance": "0.12 mm"}, ["clearance_tolerance", "radial"]),
        ((), {"oil_temperature": "60 degC", "inlet_temperature": "50 degC"}, ["only one"]),
        (("viscosity",), {"oil": "SAE 10", "inlet_temperature": "-60 degC", "speed": "5 rpm"}, ["below 0 °C"]),
    ],
)
def test_refusals(without, changes, words):
    message = refusal(TOOL.name, **arguments(*without, **changes))
    assert [word for word in words if word not in message] == []


@pytest.mark.parametrize(("film", "is_rough"), [("0.0124 mm", True), ("0.03 mm", False)])
def test_a_critical_mass_is_called_rough_where_whirl_dies_out(film, is_rough):
    arc = {"diameter": "56 mm", "length_ratio": 0.428, "arc": "104 deg", "diametral_clearance": "0.1415 mm"}
    answer = call(TOOL.name, **arc, load="2 kN", speed="1250 rpm", solve_for="viscosity", min_film_thickness=film)
    assert answer.results.critical_mass
    assert any("critical mass is rough" in warning for warning in answer.warnings) == is_rough
