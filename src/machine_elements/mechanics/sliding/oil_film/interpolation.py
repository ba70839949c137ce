"""Films that are drawn through solved ones, where that is accurate enough to spare a solution.

A slack is how many times the error of a reported film, 10⁻⁴, a film may have.
"""

import math
import operator
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from machine_elements.mechanics.sliding.oil_film.secant import nearest_apart, weights
from machine_elements.mechanics.sliding.oil_film.solution import Film

SAME_POSITION = 2e-4
"""Nearer than this, one film's peak and coefficients serve the other."""

# A line or a parabola errs as the product of the distances to its points.
_PRODUCT_PER_SLACK = 2e-4
_ERRORS_THAT_CANCEL = 2.5  # a line's own error and those of its two films seldom add up in full
_PRODUCT_OF_A_SKETCH = {2: 0.1, 3: 0.5}
_SMOOTH_ON_PADS = 0.005  # per slack; their locus has a corner wherever a pad takes up load
_STEEPEST = 3  # the fall of log S with the position
_SAME_PAD = 0.4  # radians


class Solved(NamedTuple):
    film: Film
    position: float
    slack: float


def best_two(solved: list[Solved], position: float, slack: float) -> tuple[Solved | None, Solved | None]:
    """The nearest film that is good enough, and the one that gives the truest line with it."""
    first, nearest = None, math.inf
    for each in solved:
        if each.slack <= _ERRORS_THAT_CANCEL * slack and (distance := abs(each.position - position)) < nearest:
            first, nearest = each, distance
    if first is None:
        return None, None
    second, least = None, math.inf
    for each in solved:
        if apart := abs(each.position - first.position):
            error = abs(each.position - position) / _PRODUCT_PER_SLACK + (each.slack + first.slack) / apart
            if error < least:
                second, least = each, error
    return first, second


def share_on_line(first: Solved, second: Solved, position: float, slack: float, *, smooth: bool) -> float | None:
    """That of the `second`; None where the line through the two would err by more than the slack."""
    near, far = position - first.position, position - second.position
    if near == far or not (smooth or (abs(near) < slack * _SMOOTH_ON_PADS and _alike(first, second))):
        return None
    share = near / (near - far)
    error = abs(near * far) / _PRODUCT_PER_SLACK + abs(1 - share) * first.slack + abs(share) * second.slack
    has_peak = first.film.has_peak and (second.film.has_peak or abs(near) < SAME_POSITION)
    return share if error <= _ERRORS_THAT_CANCEL * slack and (slack > 1 or has_peak) else None


def sketch_through(solved: Iterable[Solved], position: float, travel: float) -> Film | None:
    """On a smooth locus, within about 1 %."""
    films = {each.position: each.film for each in solved}
    points = nearest_apart(films, position)
    if len(points) < 2 or math.prod([abs(x - position) for x in points]) > _PRODUCT_OF_A_SKETCH[len(points)]:
        return None
    return blend([films[x] for x in points], weights(points, position), travel)


def blend(films: list[Film], shares: list[float], travel: float) -> Film:
    """Each value in a form that is nearly straight in the position. One that a film lacks is kept from the first."""

    def straight(values: Iterable[float]) -> float:
        return math.fsum(map(operator.mul, values, shares))

    def geometric(values: Sequence[float]) -> float:
        return math.exp(straight(map(math.log, values))) if min(values) > 0 else values[0]

    each = dict(zip(Film._fields, zip(*films, strict=True), strict=True))
    return Film(
        travel=travel,
        eccentricity=travel * geometric([film.eccentricity / film.travel for film in films]),
        sommerfeld=geometric(each["sommerfeld"]),
        attitude=straight(each["attitude"]),
        thickness=(1 - travel) * geometric([film.thickness / (1 - film.travel) for film in films]),
        thinnest_angle=straight(each["thinnest_angle"]),
        friction=geometric(each["friction"]),
        flow=geometric(each["flow"]),
        side_flow_ratio=geometric(each["side_flow_ratio"]),
        pad_heating=geometric(each["pad_heating"]),
        pressure_ratio=geometric(each["pressure_ratio"]),
        peak_angle=straight(each["peak_angle"]) if min(each["error"]) else films[0].peak_angle,
        error=films[0].error,
    )


def _alike(first: Solved, second: Solved) -> bool:
    """Whether the load rises steadily, and the least film and the peak stay on their pads, so that nothing jumps."""
    a, b = first.film, second.film
    peak_moved = abs(a.peak_angle - b.peak_angle) if a.has_peak and b.has_peak else 0
    fall = math.log(a.sommerfeld / b.sommerfeld) / (second.position - first.position)
    return abs(a.thinnest_angle - b.thinnest_angle) + peak_moved < _SAME_PAD and 0 < fall < _STEEPEST
