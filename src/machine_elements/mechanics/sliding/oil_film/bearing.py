"""The film of a plain bore at any eccentricity."""

import cmath
import math
from functools import partial

from machine_elements.mechanics.sliding.oil_film.bore import OWN_GRIDS, Accuracy, Bore, logit, travel_at
from machine_elements.mechanics.sliding.oil_film.grid import Grid, Wedge, rupture_bound
from machine_elements.mechanics.sliding.oil_film.pair import two_grids
from machine_elements.mechanics.sliding.oil_film.placing import Balanced, Placer, Pose
from machine_elements.mechanics.sliding.oil_film.solution import (
    COARSE_CELLS,
    FULL_CIRCLE,
    Coefficients,
    Film,
    PressureField,
)

_ATTITUDES = (0.0, math.radians(91))  # a right angle is the limit under no load, and rounding may pass it


class Bearing(Bore):
    """A plain bore: a full bearing, or a partial arc with the load through its middle."""

    is_plain = True

    def __init__(self, length_ratio: float, arc: float = FULL_CIRCLE, cells: tuple[int, int] = COARSE_CELLS) -> None:
        super().__init__(length_ratio, arc, cells)
        self._placer = Placer(two_grids(Grid, length_ratio, cells))
        self._balanced: dict[float, Balanced] = {}

    @property
    def description(self) -> str:
        return "full bearing" if self.arc >= FULL_CIRCLE else f"centrally loaded arc of {math.degrees(self.arc):.4g}°"

    def _film(self, eccentricity: float, accuracy: Accuracy) -> tuple[Film, Accuracy]:
        balanced = self._balanced[eccentricity] = self._centre_load(eccentricity, accuracy)
        attitude = balanced.angle
        thickness = 1 - eccentricity * math.cos(max(attitude - self.arc / 2, 0))
        film = Film(eccentricity, eccentricity, 1 / balanced.load, attitude, thickness, min(attitude, self.arc / 2))
        # A full bearing's film turns with the journal, so its turn costs nothing.
        return film, Accuracy(0, balanced.placed.borrowed) if self.arc >= FULL_CIRCLE else balanced.accuracy

    def _losses(self, film: Film) -> tuple[float, float, float, float]:
        """Shear counts over the whole arc, as if the ruptured film still filled the gap."""
        e, attitude = film.eccentricity, film.attitude
        shear = _shear_integral(e, self.arc / 2 - attitude) - _shear_integral(e, -self.arc / 2 - attitude)
        inflow, side_flow = self._balanced[e].placed.pair.flows(0)
        return math.pi * film.sommerfeld * shear + e / 2 * math.sin(attitude), inflow, side_flow / inflow, 0

    def _peak(self, film: Film) -> tuple[float, float, float]:
        placed, turn = self._balanced[film.travel]
        pressure, angle, error = placed.peak(0)
        return abs(placed.load) / pressure, angle + turn, error

    def _coefficients(self, eccentricity: float, *, rough: bool) -> Coefficients:
        placed, turn = self._balanced[eccentricity]
        return Coefficients(*[value / abs(placed.load) for value in placed.impedance(turn, rough=rough)])

    def _end_angle(self, eccentricity: float) -> float:
        balanced = self._balanced[eccentricity]
        return min(balanced.placed.pair.end_angle(0) + balanced.angle, self.arc / 2)

    def pressure_field(self, eccentricity: float) -> PressureField:
        film = self.solve(self.film(eccentricity).travel, OWN_GRIDS)
        placed = self._balanced[eccentricity].placed
        return placed.pair.refine().fine.field(0, placed.pressure_unit(0) * film.sommerfeld, film.attitude)

    def _centre_load(self, eccentricity: float, accuracy: Accuracy) -> Balanced:
        """Turns the line of centres until the film's force passes through the middle of the arc."""
        if self.arc >= FULL_CIRCLE:
            placed = self._placer.place(self._pose(eccentricity, 0), accuracy)
            return Balanced(placed, -cmath.phase(placed.load))
        guess = self._placer.likely_angle(logit(eccentricity), self._rough_attitude, accuracy)
        balanced = self._placer.balance(partial(self._pose, eccentricity), guess, _ATTITUDES, accuracy)
        if balanced is None:
            raise ArithmeticError("no attitude angle centres the load on the arc")
        return balanced

    def _rough_attitude(self, position: float) -> float:
        """A first guess on an arc, fitted to this solver within about 1°."""
        e, arc, length = travel_at(position), min(self.arc, 3.7), self.length_ratio / (1 + self.length_ratio)
        light, heavy = (0.47 + 0.052 * arc**2) / (1 + 2.5 * length), 0.76 + 0.15 * length * arc
        return math.atan2(math.sqrt(1 - e * e) * (light + (heavy - light) * e ** (3.8 / arc)), e)

    def _pose(self, eccentricity: float, attitude: float) -> Pose:
        """The film starts at the leading edge or where it is thickest, whichever comes later."""
        start = max(-math.pi, -self.arc / 2 - attitude)
        end = min(rupture_bound(self.length_ratio, eccentricity), self.arc / 2 - attitude)
        line = cmath.rect(1, attitude)
        outward, onward = eccentricity * (1 - eccentricity) * line, 1j * eccentricity * line
        wedges = [Wedge(eccentricity, start, end)]
        return Pose(logit(eccentricity), attitude, [0], wedges, [line], outward, onward if start > -math.pi else None)


def _shear_integral(eccentricity: float, angle: float) -> float:
    """∫ dθ/h from the thinnest film to `angle`, for angles within a turn of it."""
    ahead, across = math.sqrt(1 + eccentricity) * math.sin(angle / 2), math.sqrt(1 - eccentricity) * math.cos(angle / 2)
    return 2 * math.atan2(ahead, across) / math.sqrt(1 - eccentricity**2)
