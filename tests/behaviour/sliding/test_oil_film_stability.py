"""The searches for whirl, each against calls that are made at the speed or the clearance in question."""

import math

import pytest

from machine_elements.mechanics.sliding.oil_film import stability
from machine_elements.mechanics.sliding.oil_film.bearing import Bearing
from machine_elements.mechanics.sliding.oil_film.forms import FORMS, Layout
from machine_elements.mechanics.sliding.oil_film.steady import new_pad_bore
from tests.support import call, failed_checks

SIZE = {"diameter": "100 mm", "length": "100 mm", "viscosity": "15 cP"}
NARROW_LOBES = SIZE | {"form": "lobed", "pads": 4, "arc": "65 deg", "preload": 0, "load_direction": "on_pad"}
HEAVY_ROTOR = NARROW_LOBES | {"load": "45 kN", "rotor_mass": "20000 kg"}
BORES = [{}, {"arc": "120 deg"}, {"form": "elliptical"}, {"form": "lobed"}, {"form": "offset_halves"}, NARROW_LOBES]


def solve(bearing, rpm, clearance=0.1, **more):
    return call("solve_oil_film", **bearing, speed=f"{rpm} rpm", radial_clearance=f"{clearance} mm", **more)


def whirls(bearing, rpm):
    return "stability" in failed_checks(solve(bearing, rpm))


def threshold(bearing, rpm):
    return 60 * solve(bearing, rpm).sheet.values["threshold_speed"].value


@pytest.mark.parametrize("rpm", [700, 1500, 2400])
def test_the_threshold_is_at_the_first_of_two_windows_of_whirl(rpm):
    onset = threshold(HEAVY_ROTOR, rpm)
    assert [whirls(HEAVY_ROTOR, share * onset) for share in (0.95, 1.05, 2, 30)] == [False, True, False, True]


def test_a_rotor_between_two_windows_is_given_the_second():
    onset = threshold(HEAVY_ROTOR, 6000)
    assert onset > 6000
    assert [whirls(HEAVY_ROTOR, share * onset) for share in (0.95, 1.05)] == [False, True]


def test_a_rotor_that_is_light_enough_passes_the_first_window():
    bearing = HEAVY_ROTOR | {"rotor_mass": "1000 kg"}
    onset = threshold(bearing, 1500)
    assert not any(whirls(bearing, 1500 * (0.95 * onset / 1500) ** (step / 40)) for step in range(41))
    assert whirls(bearing, 1.05 * onset)


def about_whirl(answer, end=""):
    """The checks of stability with whether each holds, and which warnings of whirl are given."""
    checks = [check.passed for check in answer.sheet.checks if check.name == f"stability_{end}".rstrip("_")]
    opening = f"at the {end} end: " if end else ""
    kinds = ("the speed is within 20 %", "if the load is the rotor's weight")
    warned = [any(text.lower().startswith(opening + kind) for text in answer.warnings) for kind in kinds]
    return checks, warned


@pytest.mark.parametrize("bore", BORES)
@pytest.mark.parametrize("mass", [{}, {"rotor_mass": "1500 kg"}])
@pytest.mark.parametrize("share", [0.03, 0.1, 0.3, 0.7, 0.9])
def test_each_end_of_a_tolerance_is_judged_on_whirl_as_it_is_alone(bore, mass, share):
    bearing = SIZE | bore | mass | {"load": "9 kN"}
    rpm = share * threshold(bearing, 3000)
    answer = solve(bearing, rpm, clearance_tolerance="0.02 mm")
    for end, clearance in (("tight", 0.08), ("loose", 0.12)):
        assert about_whirl(answer, end) == about_whirl(solve(bearing, rpm, clearance))


def new_bores():
    narrow = Layout(4, math.radians(65), 0, 0.5, on_pad=True, tilts=False)
    layouts = [narrow, *(form.usual for form in FORMS.values() if not form.usual.tilts)]
    return [Bearing(0.7), Bearing(0.7, 2), *(new_pad_bore(ratio, each) for each in layouts for ratio in (0.4, 2))]


def test_no_bound_on_the_critical_mass_lies_above_it():
    bounded = 0
    for bore in new_bores():
        for step in range(-12, 16):
            film = bore.film_at(step / 4)
            critical, glanced = stability.critical_mass_number(bore, film), stability.surely_critical_above(bore, film)
            assert stability.least_critical_mass(bore) < critical
            assert glanced is None or glanced <= critical
            bounded += glanced is not None
    assert bounded > 200
