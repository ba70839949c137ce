"""The short cuts that the film's searches take, each against the long way."""

import math

import pytest

from machine_elements.mechanics.lubricants.oil import FittedSae, TabulatedSae, WaltherLine, density_at
from machine_elements.mechanics.sliding.oil_film import dynamics, stability
from machine_elements.mechanics.sliding.oil_film.bearing import Bearing
from machine_elements.mechanics.sliding.oil_film.bore import OWN_GRIDS, logit
from machine_elements.mechanics.sliding.oil_film.equilibrium import carry
from machine_elements.mechanics.sliding.oil_film.forms import FORMS
from machine_elements.mechanics.sliding.oil_film.grid import PadGrid, Wedge
from machine_elements.mechanics.sliding.oil_film.interpolation import Solved, best_two
from machine_elements.mechanics.sliding.oil_film.perturbation import force_gradients
from machine_elements.mechanics.sliding.oil_film.placing import Placed
from machine_elements.mechanics.sliding.oil_film.reynolds import GridFilm
from machine_elements.mechanics.sliding.oil_film.steady import new_pad_bore
from machine_elements.worksheet import Symbol, Worksheet
from machine_elements.worksheet.units import CELSIUS, KILOGRAM_PER_CUBIC_METRE, PASCAL_SECOND
from machine_elements.worksheet.units import SQUARE_MILLIMETRE_PER_SECOND as CENTISTOKE
from tests.support import call, refusal

BEARING = {"diameter": "100 mm", "length": "75 mm", "radial_clearance": "0.08 mm", "load": "9 kN", "speed": "2400 rpm"}
HEATED = BEARING | {"oil": "ISO VG 46", "inlet_temperature": "45 degC"}
BORES = ["360", "150", "60", *FORMS]


def new_bore(name):
    return new_pad_bore(0.7, FORMS[name].usual) if name in FORMS else Bearing(0.7, math.radians(int(name)))


def test_pads_that_are_solved_together_are_as_each_alone():
    grid, wedges = PadGrid(0.6, 32, 4), [Wedge(0.7, -1.5, 0.5), Wedge(0.3, -3.6, -2), Wedge(1.1, -1.8, -0.6)]
    together = GridFilm(grid, *wedges[0], None, *wedges[1:])
    for pad, wedge in enumerate(wedges):
        alone = GridFilm(grid, *wedge, None)
        assert together.forces[pad] == pytest.approx(alone.forces[0])
        assert together.flows()[pad] == pytest.approx(alone.flows()[0])
        assert together.peak(pad) == pytest.approx(alone.peak(0))
        assert force_gradients(together)[pad] == pytest.approx(force_gradients(alone)[0])


@pytest.mark.parametrize("name", BORES)
@pytest.mark.parametrize("sommerfeld", [0.08, 0.3, 2])
def test_the_film_that_a_search_ends_on_is_that_of_both_grids(name, sommerfeld):
    searched, solved = new_bore(name), new_bore(name)
    film = carry(searched, sommerfeld)
    assert film[:-1] == pytest.approx(solved.solve(film.travel, OWN_GRIDS)[:-1], rel=3e-4, abs=3e-4)
    # These jump within the grids' own error as a node ruptures.
    exact = list(solved.coefficients(film.travel))
    assert list(searched.coefficients(film.travel)) == pytest.approx(exact, abs=4e-3 * max(exact))


@pytest.mark.parametrize("name", BORES)
def test_a_sketch_is_never_reported(name):
    bore = new_bore(name)
    sketch = bore.sketch(logit(0.6))
    assert not sketch.has_peak
    assert bore.film_at(logit(0.6)).has_peak
    assert sketch.sommerfeld == pytest.approx(bore.film(0.6).sommerfeld, rel=0.03)


@pytest.mark.parametrize(
    ("changes", "points"),
    [
        ({}, 3),
        ({"form": "lobed"}, 3),
        ({"arc": "120 deg", "clearance_tolerance": "0.015 mm"}, 5),
        ({"bearing_expansion": "23e-6 1/K", "journal_expansion": "11e-6 1/K"}, 3),
    ],
)
def test_a_call_solves_about_one_fine_grid_for_each_point(monkeypatch, changes, points):
    """The points are the running one, the threshold of whirl, the limiting load, and the ends of a tolerance."""
    refinements, refine = [], GridFilm.refined_rupture
    monkeypatch.setattr(GridFilm, "refined_rupture", lambda film: refinements.append(film) or refine(film))
    call("solve_oil_film", **HEATED | changes)
    assert 0 < len(refinements) <= points + 1


def test_lobes_with_a_tolerance_take_about_three_coarse_grids_for_each_point(monkeypatch):
    poses, place = [], Placed.__init__
    monkeypatch.setattr(Placed, "__init__", lambda placed, *rest: poses.append(rest[0]) or place(placed, *rest))
    forms, points = ("two_groove", "elliptical", "lobed", "offset_halves"), 5
    for form in forms:
        call("solve_oil_film", **HEATED, form=form, clearance_tolerance="0.015 mm")
    assert 1 <= len(poses) / (len(forms) * points) <= 3.2


def test_a_line_is_drawn_past_a_rough_film_that_lies_nearer():
    film = new_bore("360").film(0.6)
    rough, good, further = Solved(film, 0.4, 400), Solved(film, 0.402, 1), Solved(film, 0.41, 1)
    assert best_two([further, rough, good], 0.4005, 1) == (good, further)


@pytest.mark.parametrize(
    "curve", [TabulatedSae("SAE 30"), FittedSae("SAE 30"), WaltherLine(CENTISTOKE(46), CENTISTOKE(6.8))]
)
@pytest.mark.parametrize("share", [0, 0.37, 0.5, 1])
def test_an_oil_in_plain_numbers_is_that_of_the_worksheet(curve, share):
    coldest, hottest = curve.temperatures
    t = Symbol("t", coldest + share * (hottest - coldest), CELSIUS)
    written, rho = curve.at(Worksheet(), t), density_at(Worksheet(), Symbol("ρ", 870, KILOGRAM_PER_CUBIC_METRE), t)
    dynamic = written if written.unit is PASCAL_SECOND else written * rho
    assert curve.dynamic_at(t.value, 870) == pytest.approx(dynamic.value, rel=1e-9)


@pytest.mark.parametrize("feed", ["groove_width", "feed_hole_diameter", "feed_pocket_width"])
def test_the_worksheet_confirms_the_temperature_of_a_fed_film(feed):
    values = call("solve_oil_film", **HEATED, supply_pressure="0.2 MPa", **{feed: "8 mm"}).sheet.values
    assert values["confirmed_temperature"].value == pytest.approx(values["mean_temperature"].value, abs=0.005)


def test_the_critical_mass_of_a_search_is_that_of_the_worksheet():
    bearing = Bearing(0.7)
    K, square = dynamics.whirl_criterion(Worksheet(), dynamics.as_symbols(bearing.coefficients(0.5)))
    assert stability.critical_mass_number(bearing, bearing.film(0.5)) == pytest.approx(K.value / square.value)


@pytest.mark.parametrize("length_ratio", [0.1, 1, 4])
@pytest.mark.parametrize("arc", [60, 180, 270, 360])
def test_every_plain_bore_has_a_critical_mass_as_far_as_is_assumed(length_ratio, arc):
    bearing = Bearing(length_ratio, math.radians(arc))
    assert stability.critical_mass_number(bearing, bearing.film(stability.SOME_MASS_WHIRLS)) < math.inf


@pytest.mark.parametrize("load", ["1e-12 N", "1e-9 N"])
def test_tilting_pads_under_next_to_no_load_are_refused_in_words(load):
    pads = {"form": "tilting_pad", "pads": 3, "pivot_offset": 0.58, "load_direction": "on_pad", "load": load}
    assert "so light" in refusal("solve_oil_film", **HEATED | pads)
