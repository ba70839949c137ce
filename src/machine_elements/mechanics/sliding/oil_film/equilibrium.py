"""Searches along a bore's locus of equilibrium, in the position that `bore` defines."""

import math
from collections.abc import Callable

from machine_elements.mechanics.sliding.oil_film.bore import (
    CLOSE,
    LOCUS,
    REPORTED,
    Accuracy,
    Bore,
    logit,
    rough_attitude,
    travel_at,
)
from machine_elements.mechanics.sliding.oil_film.secant import Root, rising_root
from machine_elements.mechanics.sliding.oil_film.solution import GREATEST_ECCENTRICITY, TOO_LIGHT, Film
from machine_elements.worksheet import InputError

_TOLERANCE = 2e-5  # a fiftieth of the error of the grids
_USUAL_SLOPE = 1.5
_ROUGHLY = 0.1
_MISMATCH = 1e-3
_SPAN = 0.05
_STRIDE = 0.6
_CLIMBING = Accuracy(5e-3, 5e-3, whole=True)
_FLAT = 5e-3  # so near its top, the film is within 10⁻⁵ of the thickest
_NARROW = 0.02
_MOST_PARABOLAS = 40
_NEARLY_CENTRED = -14.0
_LEAST_APPROACH = 1e-15


def locate(
    bearing: Bore,
    excess: Callable[[Film], float],
    guess: float,
    slope: float,
    limits: tuple[float, float],
    slack: float = 1,
    *,
    perturbed: bool = False,
) -> tuple[Film, Root]:
    """Where an `excess` that rises with the position is zero; or else the film at the limit that it lies beyond.

    Sketches lead to within reach of the root. One fine grid there then corrects the coarse grids of the last steps.
    A `perturbed` excess reads the films' coefficients.
    """
    tried = []

    def excess_of(film: Film) -> float:
        tried.append(film)
        return excess(film)

    close = CLOSE if perturbed else CLOSE * min(slack, 3)
    near = rising_root(lambda x: excess_of(bearing.sketch(x, perturbed=perturbed)), guess, slope, limits, close)
    at = near.at
    if near.found and not bearing.can_refine(tried[-1]):
        at = min(max(at - excess(tried[-1]) / near.slope, limits[0]), limits[1])
    step = -excess_of(bearing.refined(at, slack)) / near.slope
    guess = at + step if abs(step) > slack * _TOLERANCE else at
    root = rising_root(lambda x: excess_of(bearing.film_at(x, slack)), guess, near.slope, limits, slack * _TOLERANCE)
    return tried[-1], root


def carry(bearing: Bore, sommerfeld: float) -> Film | None:
    """The film at a Sommerfeld number, or None where it would need more than the greatest eccentricity."""
    if sommerfeld <= 0:
        return None
    return balance(bearing, lambda _: sommerfeld, sommerfeld)


def balance(bearing: Bore, sommerfeld_with: Callable[[Film], float], start: Film | float | None) -> Film | None:
    """As `carry`, where the running conditions depend on the film, as a viscosity does on the film's own heat.

    `start` is a film near the answer or a guess at its Sommerfeld number, if either is known.
    """

    def excess(film: Film) -> float:
        return math.log(sommerfeld_with(film) / film.sommerfeld)

    if start is None:
        at, slope, _ = rising_root(lambda x: excess(bearing.rough_film(x)), 0, _USUAL_SLOPE, bearing.locus, _ROUGHLY)
    else:
        at, slope = _start(bearing, excess, start) if isinstance(start, Film) else bearing.start_for(start)[:2]
    film, root = locate(bearing, excess, at, slope, bearing.locus, bearing.slack)
    if not root.found and root.at == bearing.locus[0]:
        raise InputError(TOO_LIGHT)
    if not root.found:
        return None
    return film if abs(excess(film)) < _MISMATCH else _balance_by_load(bearing, sommerfeld_with, film)


def _start(bearing: Bore, excess: Callable[[Film], float], near: Film) -> tuple[float, float]:
    """A position and a slope. The first secant runs through the `near` film, and so allows for the film's heat."""
    here, off = logit(near.travel), excess(near)
    there = min(max(here - off / _USUAL_SLOPE, bearing.locus[0]), bearing.locus[1])
    if abs(there - here) < CLOSE:
        return here, _USUAL_SLOPE
    secant = (excess(bearing.sketch(there)) - off) / (there - here)
    return there, secant if secant > 0 else _USUAL_SLOPE


def _balance_by_load(bearing: Bore, sommerfeld_with: Callable[[Film], float], near: Film) -> Film:
    """Between long, narrow lobes the journal may slide back as its load grows, so that one travel has several films."""
    tried: dict[float, Film] = {}

    def excess(log_sommerfeld: float) -> float:
        tried[log_sommerfeld] = film = bearing.film_for(math.exp(log_sommerfeld))
        return log_sommerfeld - math.log(sommerfeld_with(film))

    guess = math.log(sommerfeld_with(near))
    film = tried[rising_root(excess, guess, 1, (guess - 3, guess + 3), _TOLERANCE).at]
    if abs(math.log(sommerfeld_with(film) / film.sommerfeld)) > 5 * _MISMATCH:
        raise InputError(
            "load, arc, preload: under this load the journal finds no steady place between these pads. "
            "Use longer arcs or more preload."
        )
    return film


def film_of_thickness(bearing: Bore, thickness: float, slack: float = 1) -> Film | None:
    """The film whose least thickness is that share of the radial clearance; None beyond either end of the locus."""

    def excess(film: Film) -> float:
        return logit(max(1 - film.thickness, _LEAST_APPROACH)) - logit(1 - thickness)

    guess = logit(1 - thickness)
    # Where the least film lies on the line of centres there is nothing to search for, and advice needs only the load.
    if slack > 1 and bearing.is_plain and guess < LOCUS[1] and abs(excess(bearing.sketch(guess))) < _TOLERANCE:
        return bearing.refined(guess, slack)
    film, root = locate(bearing, excess, guess, 1, bearing.locus, slack)
    return film if root.found else None


def thickest_film(bearing: Bore, least_film: Callable[[Film], float], enough: float = math.inf) -> Film:
    """The film for which `least_film` is greatest, by parabolas through the best three; or the first over `enough`.

    One that is over `enough` may be a sketch. A short bearing's film hardly thins as the clearance opens, and runs
    cooler, so it may thicken to the last.
    """
    if enough < math.inf and least_film(sketch := _climb(bearing, bearing.sketch, least_film, enough)) > enough:
        return sketch
    # Near its top the film is so flat that each point needs its own fine grid. Only its heat needs an exact attitude.
    accuracy = _CLIMBING._replace(turn=REPORTED.turn) if bearing.is_heated else _CLIMBING
    top = _climb(bearing, lambda x: bearing.solve(travel_at(x), accuracy), least_film, enough)
    return top if top.travel == GREATEST_ECCENTRICITY else bearing.film_at(logit(top.travel))


def _climb(bearing: Bore, film_at: Callable[[float], Film], least_film: Callable[[Film], float], enough: float) -> Film:
    tried: dict[float, float] = {}
    films: dict[float, Film] = {}
    position = 0.0
    for _ in range(_MOST_PARABOLAS):
        films[position] = film = bearing.film(GREATEST_ECCENTRICITY) if position == LOCUS[1] else film_at(position)
        if (thickness := least_film(film)) > enough:
            return film
        tried[position] = math.log(thickness)
        known, best = sorted(tried), max(tried, key=tried.__getitem__)
        at = known.index(best)
        if at == len(known) - 1 and best < LOCUS[1]:
            position = min(best + _STRIDE * max(1, len(known) - 1), LOCUS[1])
        elif at == 0:
            position = best - _STRIDE * max(1, len(known) - 1)
            if position < _NEARLY_CENTRED:
                break
        elif at == len(known) - 1:
            if best - known[-2] < _SPAN:
                return bearing.film(GREATEST_ECCENTRICITY)
            position = best - _SPAN / 2
        else:
            position = _vertex([(x, tried[x]) for x in known[at - 1 : at + 2]])
            if abs(position - best) < _FLAT:
                # A parabola through far points misplaces a lopsided top.
                before, after = best - known[at - 1], known[at + 1] - best
                if before * after < _NARROW:
                    return films[best]
                position = best + (_SPAN if after > before else -_SPAN)
    raise ArithmeticError("no clearance gives a thickest film")


def _vertex(points: list[tuple[float, float]]) -> float:
    (a, f_a), (b, f_b), (c, f_c) = points
    rise, fall = (f_b - f_a) / (b - a), (f_b - f_c) / (c - b)
    return (a + b) / 2 + (c - a) / 2 * rise / (rise + fall) if rise + fall > 0 else b


def film_beside(
    bearing: Bore, least_film: Callable[[Film], float], wanted: float, thicker: Film, side: int, slack: float
) -> Film | None:
    """The film with the `wanted` least film, at more eccentricity than a `thicker` one (`side` 1) or at less (−1)."""
    start, surplus = logit(thicker.eccentricity), math.log(least_film(thicker) / wanted)

    def rough_drop(distance: float) -> float:
        """At one viscosity the clearance goes as 1/√S."""
        here, there = (_rough_thickness(bearing, position) for position in (start, start + side * distance))
        return math.log(here / there)

    def excess(film: Film) -> float:
        return side * math.log(wanted / least_film(film))

    furthest = LOCUS[1] - start if side > 0 else start - _NEARLY_CENTRED
    rough = rising_root(lambda distance: rough_drop(distance) - surplus, 2, 0.3, (0, furthest), 1e-2)
    limits = (start, LOCUS[1]) if side > 0 else (_NEARLY_CENTRED, start)
    film, root = locate(bearing, excess, start + side * rough.at, rough.slope, limits, slack)
    return film if root.found else None


def _rough_thickness(bearing: Bore, position: float) -> float:
    e = travel_at(position)
    past_the_edge = max(rough_attitude(bearing.arc, e) - bearing.arc / 2, 0)
    return (1 - e * math.cos(past_the_edge)) / math.sqrt(bearing.rough_sommerfeld(position))
