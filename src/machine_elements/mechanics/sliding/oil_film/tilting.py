"""A bore of tilting pads: thin and massless, on rigid pivots.

A pad tilts until its force passes through its pivot, so that force depends only on the gap at the pivot. The pivots
lie evenly about the load, so the journal moves straight along it, and the pads to either side are alike in pairs.
"""

import math

from machine_elements.mechanics.sliding.oil_film.bore import Accuracy, logit, travel_at
from machine_elements.mechanics.sliding.oil_film.forms import Layout
from machine_elements.mechanics.sliding.oil_film.pad import Gap
from machine_elements.mechanics.sliding.oil_film.pad_bore import PadBore, Seat
from machine_elements.mechanics.sliding.oil_film.placing import Balanced, Placer, Pose
from machine_elements.mechanics.sliding.oil_film.solution import TOO_LIGHT, Coefficients, Film
from machine_elements.worksheet import InputError

# Tilts are the logit of the share of the tilt at which the pad would touch.
_TILTS = (-14.0, 4.0)
_FLAT = 1e-12
_LIGHT = 0.2  # at less travel the load is a small difference between the pads' own, which must be the more accurate


class TiltingBore(PadBore):
    can_whirl = False

    def __init__(self, length_ratio: float, layout: Layout, cells: tuple[int, int]) -> None:
        super().__init__(length_ratio, layout, cells)
        # Rounded, so that the two pads of a pair are solved once.
        self._cosines = [round(math.cos(pivot), 12) for pivot in layout.pivots]
        self._placers = {cosine: Placer(self._grids) for cosine in self._cosines}
        # A flat pad on a central pivot carries nothing, and one that bulges away from the journal neither.
        self._idle_up_to = _FLAT if layout.offset <= 0.5 else -math.inf

    def _coefficients(self, travel: float, *, rough: bool) -> Coefficients:
        """For a vibration at the shaft's own speed, which the pads follow by tilting."""
        along, across, scale = 0j, 0j, self._solved[travel].film.sommerfeld * self._assembled**3
        pads = {cosine: seat.placed for cosine, seat in zip(self._cosines, self._seats[travel], strict=True)}
        for cosine, placed in pads.items():
            if placed:
                parts = placed.impedance(rough=rough)
                rr, rt, tr, tt = map(complex, parts[:4], parts[4:])
                impedance = (rr - rt * tr / tt) * scale * self._cosines.count(cosine)
                along += impedance * cosine**2
                across += impedance * (1 - cosine**2)
        return Coefficients(along.real, 0, 0, across.real, along.imag, 0, 0, across.imag)

    def _film(self, travel: float, accuracy: Accuracy) -> tuple[Film, Accuracy]:
        eccentricity, share = travel / max(self._cosines), min(max(travel / _LIGHT, 1e-3), 1)
        tilted = {cosine: self._tilt(travel, cosine, accuracy.times(share)) for cosine in self._placers}
        seats, load = [], 0.0
        for pivot, cosine in zip(self.layout.pivots, self._cosines, strict=True):
            pad, closure = tilted[cosine], self._closure(eccentricity, cosine)
            gap = Gap(self._centre(closure, pad.angle) if pad else closure, -self.layout.lead, self.arc)
            seats.append(Seat(gap, pad.placed if pad else None, turn=pivot))
            load += pad.load * cosine if pad else 0
        if load <= 0:
            # It is lost in the errors of the pads' forces against each other.
            raise InputError(TOO_LIGHT)
        reached = Accuracy(*map(max, zip(*[pad.accuracy for pad in tilted.values() if pad], strict=True)))
        return self._seated(travel, complex(eccentricity), load, seats), reached.times(1 / share)

    def _tilt(self, travel: float, cosine: float, accuracy: Accuracy) -> Balanced | None:
        """None for a pad that bears nothing. Angles here run from the pivot."""

        def closure_at(position: float) -> float:
            return self._closure(travel_at(position) / max(self._cosines), cosine)

        # A pad across the load has the same film wherever the journal is.
        position, closure = logit(travel) if cosine else 0, self._closure(travel / max(self._cosines), cosine)
        if closure <= self._idle_up_to:
            return None

        def pose_at(tilt: float) -> Pose:
            centre = self._centre(closure, tilt)
            outward = (self._centre(closure_at(position + 1e-5), tilt) - centre) * 1e5
            onward = 1j * centre.imag * (1 - travel_at(tilt))
            return self._pose(position, tilt, [Gap(centre, -self.layout.lead, self.arc)], outward, onward)

        def rough(position: float) -> float:
            return logit(max(self._rough_share(closure_at(position)), 1e-9))

        # A bulging pad has a second, unstable balance at less tilt, so the search keeps its whole film converging.
        least = -closure * math.tan(min(self.layout.offset * self.arc, 1.5)) / self._touching_tilt(closure)
        limits = logit(min(least, 0.5)) if least > travel_at(_TILTS[0]) else _TILTS[0], _TILTS[1]
        placer = self._placers[cosine]
        guess = min(max(placer.likely_angle(position, rough, accuracy), limits[0]), limits[1])
        first = placer.place(pose_at(guess), accuracy)
        if first.load.imag > 0 and first.rates[1].imag <= 0:
            guess = max(guess + 1, 0)
        balanced = placer.balance(pose_at, guess, limits, accuracy)
        if balanced is None:
            if closure > 1e-6:
                raise ArithmeticError("no tilt balances the pad on its pivot")
            self._idle_up_to = closure
        return balanced

    def _closure(self, eccentricity: float, cosine: float) -> float:
        """1 less the gap at a pivot."""
        return self.layout.preload + self._assembled * eccentricity * cosine

    def _centre(self, closure: float, tilt: float) -> complex:
        """The journal's, from the pad's centre of curvature."""
        return complex(closure, self._touching_tilt(closure) * travel_at(tilt))

    def _touching_tilt(self, closure: float) -> float:
        trailing = (1 - self.layout.offset) * self.arc
        if closure > math.cos(trailing):
            return math.sqrt(1 - closure**2)
        return (1 - closure * math.cos(trailing)) / math.sin(trailing)

    # First guesses, fitted to this solver within about 5 %. They do not change what the searches converge to.

    def rough_sommerfeld(self, position: float) -> float:
        eccentricity = travel_at(position) / max(self._cosines)
        load = sum(self._rough_load(self._closure(eccentricity, cosine)) * cosine for cosine in self._cosines)
        return 1 / (load * self._assembled**2)

    def _rough_load(self, closure: float) -> float:
        crown, slenderness = self._crown(closure), self.arc / self.length_ratio
        leakage = 1 + 0.25 * slenderness**2 / (1 + 1.1 * crown)
        return 2.77 * self.arc**2 * self._rough_share(closure) / ((1 - closure) ** 2 * (1 + 1.3 * crown) * leakage)

    def _rough_share(self, closure: float) -> float:
        """Of the tilt at which it would touch. A nearly flat pad tilts by its offset and by the root of its crown."""
        slenderness = (self.arc / self.length_ratio) ** 0.25
        offset = 2.13 * (self.layout.offset - 0.5) / slenderness
        share = offset + math.sqrt(offset**2 + 0.39 * self._crown(closure) * slenderness)
        return float(share / math.hypot(1, share / 0.71))

    def _crown(self, closure: float) -> float:
        """How much wider the gap is at an untilted pad's edges than at its middle, as a share of that."""
        return max(closure, 0) * self.arc**2 / (8 * (1 - closure))
