"""A bore of fixed pads: two grooves, elliptical, lobed, or offset halves."""

import cmath
import math
from functools import partial

from machine_elements.mechanics.sliding.oil_film.bore import (
    CLOSE,
    REPORTED,
    SKETCH,
    Accuracy,
    logit,
    rough_attitude,
    travel_at,
)
from machine_elements.mechanics.sliding.oil_film.forms import Layout
from machine_elements.mechanics.sliding.oil_film.grid import likely_rupture
from machine_elements.mechanics.sliding.oil_film.pad import Gap
from machine_elements.mechanics.sliding.oil_film.pad_bore import PadBore, Seat
from machine_elements.mechanics.sliding.oil_film.placing import Balanced, Placed, Placer, Pose
from machine_elements.mechanics.sliding.oil_film.secant import Root, rising_root
from machine_elements.mechanics.sliding.oil_film.solution import Coefficients, Film

_ATTITUDES = (-math.pi / 2, math.pi)  # under a light load, a slightly preloaded bore lifts its journal
_LONGEST_STEP, _LONGEST_TURN = 1.5, 0.4
_MOST_NEWTON_STEPS = 20
# On 1,800 seeded bores, every second window of whirl lay within these bounds.
_WINDOW_FROM, _WINDOW_ARC, _WINDOW_PRELOAD = 0.6, math.radians(95), 0.55
_FULL = 1.13  # the film reaches the trailing edge when that lies at so many times the likely rupture


class LobedBore(PadBore):
    def __init__(self, length_ratio: float, layout: Layout, cells: tuple[int, int]) -> None:
        super().__init__(length_ratio, layout, cells)
        self._pads = [(cmath.rect(layout.preload, pivot), pivot - layout.lead) for pivot in layout.pivots]
        self._placer = Placer(self._grids)
        self._placed: dict[float, Placed] = {}
        is_narrow = self.arc - 0.4 * layout.lead < _WINDOW_ARC
        self.has_narrow_lobe = layout.on_pad and is_narrow and layout.preload < _WINDOW_PRELOAD
        self._filled: Film | None = None

    def start_for(self, sommerfeld: float) -> Root:
        return self._newton(sommerfeld, super().start_for(sommerfeld), SKETCH)

    def film_for(self, sommerfeld: float) -> Film:
        return self.film_at(self._newton(sommerfeld, self.start_for(sommerfeld), REPORTED).at)

    def filled_lobe(self, position: float) -> Film | None:
        if self.has_narrow_lobe and self._filled is None and position > _WINDOW_FROM:
            self._filled = self._find_filled(position)
        return self._filled if self._filled and logit(self._filled.travel) < position else None

    def _find_filled(self, beyond: float) -> Film | None:
        sketches = []

        def dry_arc(travel: float, attitude: float) -> float:
            gap = self._gaps(cmath.rect(travel * self._reach(attitude)[0], attitude))[0]
            return gap.trailing - _FULL * likely_rupture(self.length_ratio, gap.eccentricity, -gap.leading)

        def likely(position: float) -> float:
            return dry_arc(travel_at(position), self._likely_attitude(position, SKETCH))

        def sketched(position: float) -> float:
            sketches.append(self.balanced_sketch(position))
            return dry_arc(sketches[-1].travel, sketches[-1].attitude)

        limits = _WINDOW_FROM, beyond
        guess = rising_root(likely, beyond, 0.2, limits, CLOSE)
        return sketches[-1] if guess.found and rising_root(sketched, *guess[:2], limits, CLOSE).found else None

    def _newton(self, sommerfeld: float, start: Root, accuracy: Accuracy) -> Root:
        """In position and attitude at once. Where it settles, the search finds its film solved."""
        position, attitude = start.at, self._likely_attitude(start.at, accuracy)
        damping, last_excess = 1.0, math.inf
        for _ in range(_MOST_NEWTON_STEPS):
            travel = travel_at(position)
            placed = self._placer.place(self._pose_at(travel, attitude), accuracy)
            excess = cmath.log(placed.load * self._assembled**2 * sommerfeld)
            by_position, by_attitude = placed.rates
            determinant = (by_position.conjugate() * by_attitude).imag
            if determinant <= 0:
                break
            step = (by_attitude.conjugate() * excess).imag / determinant
            turn = -(by_position.conjugate() * excess).imag / determinant
            if abs(step) + abs(turn) < min(accuracy.turn, CLOSE):
                alone = -excess.imag / by_attitude.imag
                balanced = Balanced(placed, alone if abs(alone) < accuracy.turn else 0)
                self._placer.balanced[placed.pose.position] = balanced
                self._keep(self._settled(travel, balanced), balanced.accuracy, accuracy.whole)
                return Root(position, determinant / max(by_attitude.imag, determinant / 10), found=True)
            # Between two lobes, full steps may swing from one to the other for ever.
            damping, last_excess = damping if abs(excess) < last_excess else 2 * damping, abs(excess)
            share = 1 / max(1, damping * abs(step) / _LONGEST_STEP, damping * abs(turn) / _LONGEST_TURN)
            position, attitude = position + share * step, attitude + share * turn
            if not self.locus[0] < position < self.locus[1]:
                break
        return start

    def _coefficients(self, travel: float, *, rough: bool) -> Coefficients:
        placed = self._placed[travel]
        scale = self._assembled / abs(placed.load)
        return Coefficients(*[value * scale for value in placed.impedance(rough=rough)])

    def _film(self, travel: float, accuracy: Accuracy) -> tuple[Film, Accuracy]:
        """Turns the line of centres until the pads' forces add up along the load."""
        guess, pose_at = self._likely_attitude(logit(travel), accuracy), partial(self._pose_at, travel)
        near = max(guess - 1, _ATTITUDES[0]), min(guess + 1, _ATTITUDES[1])
        for limits in (near, _ATTITUDES):
            if balanced := self._placer.balance(pose_at, guess, limits, accuracy):
                return self._settled(travel, balanced), balanced.accuracy
        raise ArithmeticError("no attitude angle puts the pads' force along the load")

    def _settled(self, travel: float, balanced: Balanced) -> Film:
        placed = self._placed[travel] = balanced.placed
        journal, loaded = cmath.rect(travel * self._reach(balanced.angle)[0], balanced.angle), placed.pose.pads
        seats = [
            Seat(gap, placed, loaded.index(pad)) if pad in loaded else Seat(gap, None)
            for pad, gap in enumerate(self._gaps(journal))
        ]
        return self._seated(travel, journal / self._assembled, balanced.load, seats)

    def _pose_at(self, travel: float, attitude: float) -> Pose:
        reach, widening = self._reach(attitude)
        journal = cmath.rect(travel * reach, attitude)
        outward, onward = journal * (1 - travel), journal * (widening + 1j)
        return self._pose(logit(travel), attitude, self._gaps(journal), outward, onward)

    def _gaps(self, journal: complex) -> list[Gap]:
        return [Gap(journal + preload, middle, self.arc) for preload, middle in self._pads]

    def _reach(self, attitude: float) -> tuple[float, float]:
        """How far the journal can move that way, in the pads' clearance, before it touches a pad's face or edge.

        Also how the logarithm of that changes with the attitude.
        """
        way, reach, widening = cmath.rect(1, attitude), math.inf, 0.0
        for preload, middle in self._pads:
            along = (preload / way).real
            to_face = math.sqrt(1 - self.layout.preload**2 + along**2) - along
            beyond = math.remainder(cmath.phase(preload + to_face * way) - middle, 2 * math.pi)
            normal = cmath.rect(1, middle + min(max(beyond, -self.arc / 2), self.arc / 2))
            approach = way / normal
            if approach.real > 0 and (to_pad := (1 - (preload / normal).real) / approach.real) < reach:
                reach, widening = to_pad, approach.imag / approach.real
        return reach, widening

    def _likely_attitude(self, position: float, accuracy: Accuracy) -> float:
        guess = self._placer.likely_angle(position, self._rough_attitude, accuracy)
        return min(max(guess, _ATTITUDES[0]), _ATTITUDES[1])

    # First guesses: a round bore's, with the effect of preload fitted to this solver within about a fifth.

    def _rough_attitude(self, position: float) -> float:
        layout, round_bore = self.layout, rough_attitude(2 * self.arc, travel_at(position))
        steadied = 0.9 * layout.lead * (1 + round_bore) + (0.45 * round_bore**2 if layout.pads > 2 else 0)
        return round_bore + layout.preload * (0.65 * math.sin(2 * round_bore) - steadied)

    def rough_sommerfeld(self, position: float) -> float:
        gain = 0.5 + 1.1 * travel_at(position) + 0.5 * math.log(self.length_ratio)
        return super().rough_sommerfeld(position) * math.exp(self.layout.preload * gain)
