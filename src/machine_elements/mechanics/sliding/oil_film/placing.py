"""A journal or a tilting pad, placed at a position and turned to an angle at which its films may not yet balance.

Vectors are complex numbers, and lengths are in the pads' own clearance. A load is the one that the films bear, as the
inverse of a Sommerfeld number on that clearance.
"""

import cmath
import math
import operator
from collections.abc import Callable
from typing import NamedTuple

from machine_elements.mechanics.sliding.oil_film.bore import ROUNDING, SKETCH, Accuracy
from machine_elements.mechanics.sliding.oil_film.grid import Wedge
from machine_elements.mechanics.sliding.oil_film.pair import Grids, Pair, Peak
from machine_elements.mechanics.sliding.oil_film.secant import rising_root

_LOAD = 6 * math.pi
_ANY_RUPTURE = 0.2  # a reach so long that the coefficients cannot matter
_USUAL_RATE = 3
_FAR = 0.7  # from every balance found, so that the angle is a mere guess
_NEAR = 0.05  # within this distance, another film's rupture and stiffness serve a search as its own


class Pose(NamedTuple):
    """The pads whose films converge somewhere, each with the direction of its line of centres.

    `outward` and `onward` are how the journal moves against them with the position and with the angle. The
    second is None where the film's edges turn with the journal.
    """

    position: float
    angle: float
    pads: list[int]
    wedges: list[Wedge]
    directions: list[complex]
    outward: complex
    onward: complex | None

    def distance_to(self, other: "Pose") -> float:
        if self.pads != other.pads:
            return math.inf
        return abs(self.position - other.position) + abs(self.angle - other.angle)


class Placed:
    """`borrowed` is how far away the fine grid was solved. A `guide` is so near that its rates serve here too."""

    def __init__(self, pose: Pose, pair: Pair, guide: "Placed | None") -> None:
        self.pose, self.pair, self.guide = pose, pair, guide
        self.borrowed = math.inf
        self._rates: tuple[complex, complex] | None = None
        self._weigh()

    def refine(self) -> None:
        self.pair.refine()
        self.borrowed = 0
        self._weigh()

    def may_borrow(self, lender: "Placed", reach: float) -> bool:
        """The coefficients may jump by a few tenths of a per cent as a node ruptures, and their error with them."""
        is_near = self.pose.distance_to(lender.pose) <= reach
        return is_near and (reach > _ANY_RUPTURE or self.pair.ruptures_as(lender.pair))

    def borrow(self, lender: "Placed") -> None:
        self.pair.refinement, self.borrowed = lender.pair.refinement, self.pose.distance_to(lender.pose)
        self._weigh()
        if self.borrowed < _NEAR and self.guide is None and self._rates is None:
            self.guide = lender.guide or lender

    def _weigh(self) -> None:
        """The pads' own loads are in the axes of their lines of centres."""
        forces = zip(self.pose.wedges, self.pair.forces(), strict=True)
        self.pad_loads = [_LOAD * wedge.eccentricity * force for wedge, force in forces]
        self.load: complex = sum(map(operator.mul, self.pad_loads, self.pose.directions))

    @property
    def rates(self) -> tuple[complex, complex]:
        """How the logarithm of the load changes with the position and with the angle, by the coarse grid."""
        if self.guide:
            return self.guide.rates
        if self._rates is None:
            along, across = self._response(self.pair.coarse.gradients(), 0)
            outward, onward, load = self.pose.outward, self.pose.onward, self.load
            by_angle = 1j if onward is None else (along * onward.real + across * onward.imag) / load
            self._rates = (along * outward.real + across * outward.imag) / load, by_angle
        return self._rates

    @property
    def sensitivity(self) -> float:
        """How many times more than usual a turn changes the films, as it does in the corner between two lobes."""
        return max(1, abs(self.rates[1]) / _USUAL_RATE)

    def impedance(self, turn: float = 0, *, rough: bool) -> list[float]:
        """The stiffness and then the damping, each xx, xy, yx, yy in the axes of the bore, with the films turned on."""
        gradients = (self.guide or self).pair.coarse.gradients() if rough else self.pair.gradients()
        responses = self._response(gradients, 0, turn), self._response(gradients, 4, turn)
        return [part for x, y in responses for part in (x.real, y.real, x.imag, y.imag)]

    def peak(self, slot: int) -> Peak:
        """Of one of its pads, with the angle in the bore."""
        pressure, angle, error = self.pair.peak(slot)
        return Peak(pressure * self.pressure_unit(slot), angle + cmath.phase(self.pose.directions[slot]), error)

    def pressure_unit(self, slot: int) -> float:
        """Turns a grid's pressure into a load, were it to act on all of l × d."""
        return 2 * _LOAD * self.pose.wedges[slot].eccentricity

    def _response(self, gradients: list[list[float]], first: int, turn: float = 0) -> tuple[complex, complex]:
        """The change of load for a unit motion along x, and along y."""
        along = across = 0j
        for each, line in zip(gradients, self.pose.directions, strict=True):
            direction = line * cmath.rect(1, turn)
            rr, rt, tr, tt = each[first : first + 4]
            radial, tangential = complex(rr, tr) * direction, complex(rt, tt) * direction
            along += radial * direction.real - tangential * direction.imag
            across += radial * direction.imag + tangential * direction.real
        return _LOAD * along, _LOAD * across


class Balanced(NamedTuple):
    """Placed within a small `turn` of where the load has no part across the x axis."""

    placed: Placed
    turn: float

    @property
    def angle(self) -> float:
        return self.placed.pose.angle + self.turn

    @property
    def load(self) -> float:
        growth = 0 if self.placed.pose.onward is None else self.placed.rates[1].real
        return abs(self.placed.load) * math.exp(growth * self.turn)

    @property
    def accuracy(self) -> Accuracy:
        return Accuracy(abs(self.turn) * self.placed.sensitivity, self.placed.borrowed)


class Placer:
    """Places one journal or pad again and again, each time with the help of the times before."""

    def __init__(self, grids: Grids) -> None:
        self._grids = grids
        self._latest: Placed | None = None
        self._refined: list[Placed] = []
        self.balanced: dict[float, Balanced] = {}
        """By position."""

    def place(self, pose: Pose, accuracy: Accuracy) -> Placed:
        placed = self._latest
        if placed is None or pose.distance_to(placed.pose):
            near = placed.pair if placed and pose.distance_to(placed.pose) < _NEAR else None
            guide = placed and (placed.guide or placed)
            guide = guide if guide and pose.distance_to(guide.pose) < _NEAR else None
            placed = self._latest = Placed(pose, Pair(self._grids, pose.wedges, near), guide)
        if placed.borrowed > accuracy.reach:
            lender = min(self._refined, key=lambda each: pose.distance_to(each.pose), default=None)
            if lender and placed.may_borrow(lender, accuracy.reach):
                placed.borrow(lender)
            else:
                placed.refine()
                self._refined.append(placed)
        return placed

    def balance(
        self, pose_at: Callable[[float], Pose], guess: float, limits: tuple[float, float], accuracy: Accuracy
    ) -> Balanced | None:
        """None where no angle within the limits will do."""
        pose = pose_at(min(max(guess, limits[0]), limits[1]))
        # No fine grid is spent on a guess.
        is_guess = accuracy.reach < math.inf and all(abs(known - pose.position) > _FAR for known in self.balanced)
        if is_guess and (rough := self.balance(pose_at, guess, limits, SKETCH)):
            pose = rough.placed.pose if rough.accuracy.turn < accuracy.turn else pose_at(rough.angle)
        tried = {pose.angle: self.place(pose, accuracy)}

        def misalignment(angle: float) -> float:
            if angle not in tried:
                tried[angle] = self.place(pose_at(angle), accuracy)
            return cmath.phase(tried[angle].load)

        first = tried[pose.angle]
        slope, tolerance = first.rates[1].imag, accuracy.turn / first.sensitivity
        root = rising_root(misalignment, pose.angle, slope if slope > 0 else 0.2, limits, tolerance)
        if not root.found:
            return None
        placed = tried[root.at]
        slope = placed.rates[1].imag
        turn = -misalignment(root.at) / (slope if slope > 0 else root.slope)
        balanced = self.balanced[pose.position] = Balanced(placed, min(max(turn, -tolerance), tolerance))
        return balanced

    def likely_angle(self, position: float, rough: Callable[[float], float], accuracy: Accuracy) -> float:
        """A `rough` angle by position, bent to meet the nearest balance and its tangent."""
        if not self.balanced:
            return rough(position)
        known = min(self.balanced, key=lambda each: abs(each - position) + abs(self.balanced[each].turn) / 2)
        balanced = self.balanced[known]
        if abs(known - position) < ROUNDING and balanced.accuracy.turn < accuracy.turn:
            return balanced.placed.pose.angle
        by_position, by_angle = balanced.placed.rates
        there = rough(known)
        drift = -by_position.imag / by_angle.imag - (rough(known + 1e-4) - there) * 1e4 if by_angle.imag > 0 else 0
        return balanced.angle + rough(position) - there + min(max(drift, -1), 1) * math.tanh(position - known)
