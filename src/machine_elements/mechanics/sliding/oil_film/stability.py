"""Lund's criterion along a bore's locus: whether a rigid rotor is near whirl, and the speed at which that sets in.

A mass number is M·c_r·ω²/W. A film's drive is the inverse of its critical mass number, and negative where no rotor
whirls. Unlike the critical mass, it passes smoothly through the end of whirl.
"""

import math
from itertools import filterfalse
from typing import NamedTuple

from machine_elements.mechanics.sliding.oil_film.bore import CLOSE, LOCUS, Bore, logit
from machine_elements.mechanics.sliding.oil_film.dynamics import LEAST_ECCENTRICITY, Threshold, criterion_in_numbers
from machine_elements.mechanics.sliding.oil_film.equilibrium import locate
from machine_elements.mechanics.sliding.oil_film.secant import rising_root
from machine_elements.mechanics.sliding.oil_film.solution import Film
from machine_elements.worksheet import Term

SOME_MASS_WHIRLS = 0.7
"""Up to this eccentricity every plain bore has a critical mass."""

_NO_MASS_IS_STABLE = 1e12  # a drive
_SKETCH_ERROR = 1.02  # in the speed
_BEYOND = 1.06  # allows for that, and for the error of a rough position
_SKETCHED_SQUARE_ERROR = 0.03  # of the whirl ratio
_GLANCED_SQUARE_ERROR, _GLANCED_MASS_ERROR = 0.06, 1.3  # of rough coefficients; the first was at most 0.044
_OF_LOBES = 0.8  # times the least critical mass of a plain arc like each lobe; the least seen was 0.97
_RIPPLE_ON_LOBES = 1.7  # the most by which a rotor was seen to grow steadier with speed, on wide lobes
# A second window has a sharp top, which a sketch misplaces. Where the rotor is nearly critical, these steps seek it.
_ABOUT_THE_TOP = (-0.05, -0.08, -0.02, -0.12, 0.02, -0.17, 0.07)
_TOP_MISSED_BY = 0.02  # in the drive, times exp(position)
_JUMP = 0.3  # a search that ends with this margin has found a break in the locus, and no root
_THRESHOLD_SLACK = 5  # mostly leaves the speed within 0.1 %

# The usual drive is level under a light load, and falls away as exp(1.4 × position). This only guides the search.
_LEVEL_OVER_LEAST_MASS, _MOST_OVER_LEVEL, _FALL_RATE, _LEAST_FALL = 0.5, 9, 1.4, 0.05


def least_critical_mass(bearing: Bore) -> float:
    """As a mass number: a little below the least that the solver finds at any l/d and eccentricity."""
    return _least_on_arc(bearing.arc) * (1 if bearing.is_plain else _OF_LOBES)


def _least_on_arc(arc: float) -> float:
    return 3 * math.pow(min(1, arc / math.pi), 1.5)


def critical_mass_number(bearing: Bore, film: Film) -> float:
    """Infinite where no rigid rotor whirls."""
    if not bearing.can_whirl:
        return math.inf
    K, square = _criterion(bearing, film)
    if K <= 0:
        return 0
    return K / square if square > 0 else math.inf


def surely_whirls(bearing: Bore, sommerfeld: float, mass_number: float) -> bool:
    """Whether a sketch shows that mass to be critical, by more than its own error."""
    if not bearing.can_whirl:
        return False
    sketch = bearing.sketch(bearing.start_for(sommerfeld).at, perturbed=True)
    K, square = _criterion(bearing, sketch)
    is_there = math.isclose(sketch.sommerfeld, sommerfeld, rel_tol=0.05)
    return is_there and K > 0 and (square - _SKETCHED_SQUARE_ERROR) / K > 1.2 / mass_number


def surely_critical_above(bearing: Bore, film: Film) -> float | None:
    """From rough coefficients, a mass number below the critical one; infinite if there is none, and None in doubt."""
    if bearing.has_narrow_lobe:
        return None  # the coarse grid misplaces the edges of a second window
    K, square = criterion_in_numbers(bearing.rough_coefficients(film.travel))
    if K <= 0 or abs(square) < _GLANCED_SQUARE_ERROR:
        return None
    return K / (square + _GLANCED_SQUARE_ERROR) / _GLANCED_MASS_ERROR if square > 0 else math.inf


def _criterion(bearing: Bore, film: Film) -> tuple[float, float]:
    return criterion_in_numbers(bearing.coefficients(film.travel))


def mass_number(M: Term, W: Term, c: Term, omega: Term) -> float:
    """c is the diametral clearance."""
    return M.value * c.value / 2 * omega.value**2 / W.value


class Rotor(NamedTuple):
    """On its running film. With the load and the viscosity held, every other film stands for another speed."""

    bearing: Bore
    film: Film
    mass_number: float

    def may_whirl(self, speed_ratio: float) -> bool:
        """False where a rotor that is stable now is surely so up to that many times its speed."""
        bearing, least = self.bearing, _SKETCH_ERROR * speed_ratio * self.film.sommerfeld
        if self.mass_number * speed_ratio**2 <= least_critical_mass(bearing):
            return False
        if bearing.has_narrow_lobe:
            if (window := self._window_ahead()) and window.sommerfeld < _BEYOND * least:
                return True
        elif any(known.sommerfeld >= least and self._clears(known) for known in bearing.films_with_coefficients()):
            return False
        faster = bearing.balanced_sketch(bearing.start_for(_BEYOND * speed_ratio * self.film.sommerfeld).at)
        return not (faster.sommerfeld >= least and self._is_stable_on(faster))

    def threshold(self) -> Threshold | None:
        """Where the mass is the critical one: for a stable rotor, the first such speed above its own.

        The journal rises as the speed does, so the film is solved again at each speed tried. Scaling the speed by the
        coefficients of the running point alone would be wrong by a factor that grows without limit near ε = 0.8.
        """
        here = logit(self.film.travel)
        if not self._is_stable_on(self.film):
            return self._threshold_between(here, LOCUS[1])
        if window := self._window_ahead():
            return self._threshold_between(logit(window.travel), here) or self._threshold_on(window)
        return self._threshold_between(max(self.bearing.locus[0], logit(LEAST_ECCENTRICITY)), here)

    def _clears(self, faster: Film) -> bool:
        """Whether that film shows the rotor to be stable at every speed on the way to it."""
        if self.bearing.is_plain:
            return self._is_stable_on(faster)
        # On a few lobed bores whirl dies out again under a light load, which says nothing of the speeds between.
        return (faster.travel > 0.5 or self._drive(faster) > 0) and self._is_stable_on(faster, _RIPPLE_ON_LOBES)

    def _window_ahead(self) -> Film | None:
        """A film in a second window of whirl, if this rotor would enter that as it speeds up."""
        here = logit(self.film.travel)
        top = self.bearing.filled_lobe(here - min(_ABOUT_THE_TOP))
        if top is None:
            return None
        at = logit(top.travel)
        if self._drive(top) + _TOP_MISSED_BY * math.exp(at) < self._borne(top.sommerfeld):
            return None
        about = (self.bearing.refined(at + step, 1) for step in _ABOUT_THE_TOP if at + step < here)
        return next(filterfalse(self._is_stable_on, about), None)

    def _drive(self, film: Film) -> float:
        K, square = _criterion(self.bearing, film)
        return square / K if K > 0 else _NO_MASS_IS_STABLE

    def _borne(self, sommerfeld: float) -> float:
        """The greatest drive under which the rotor is stable."""
        return (self.film.sommerfeld / sommerfeld) ** 2 / self.mass_number

    def _is_stable_on(self, film: Film, reserve: float = 1) -> bool:
        return reserve * self._drive(film) <= self._borne(film.sommerfeld)

    def _threshold_between(self, lowest: float, highest: float) -> Threshold | None:
        bearing, here, drive_here = self.bearing, logit(self.film.travel), self._drive(self.film)
        level = _LEVEL_OVER_LEAST_MASS / _least_on_arc(bearing.arc if bearing.is_plain else math.pi)
        scale = max((level - drive_here) * math.exp(-_FALL_RATE * max(here, 0)), _LEAST_FALL * level)
        to_true = self.film.sommerfeld / bearing.rough_sommerfeld(here)

        def fall(position: float) -> float:
            return scale * math.exp(_FALL_RATE * position)

        def margin(position: float, sommerfeld: float, drive: float) -> float:
            """Positive where the rotor is stable. With the usual fall added to both sides, it is nearly straight."""
            added = fall(position) + max(-drive, 0)
            return math.log((self._borne(sommerfeld) + added) / (max(drive, 0) + fall(position)))

        def likely_margin(x: float) -> float:
            drive = min(drive_here, _MOST_OVER_LEVEL * level) + fall(here) - fall(x)
            return margin(x, to_true * bearing.rough_sommerfeld(x), drive)

        def margin_on(film: Film) -> float:
            return margin(logit(film.travel), film.sommerfeld, self._drive(film))

        limits = lowest, highest
        guess, slope, _ = rising_root(likely_margin, here, 2, limits, CLOSE)
        there, root = locate(bearing, margin_on, guess, slope, limits, _THRESHOLD_SLACK, perturbed=True)
        return self._threshold_on(there) if root.found and abs(margin_on(there)) <= _JUMP else None

    def _threshold_on(self, there: Film) -> Threshold:
        speed_ratio, K = there.sommerfeld / self.film.sommerfeld, max(_criterion(self.bearing, there)[0], 0)
        return Threshold(speed_ratio, there.eccentricity, math.sqrt(K / self.mass_number) / speed_ratio)
