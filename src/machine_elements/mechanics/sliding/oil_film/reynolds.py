"""The steady Reynolds equation on one grid, with Swift-Stieber cavitation.

    ∂/∂θ (h³ ∂p/∂θ) + (D/L)² ∂/∂z (h³ ∂p/∂z) = (1/ε) ∂h/∂θ,   p ≥ 0

The pressure is in units of 6 μ ω (r/c)² ε, which keeps it near 1 however light the load.
"""

import math
from functools import cache
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from machine_elements.mechanics.sliding.oil_film.grid import Array, Grid, Wedge, likely_rupture
from machine_elements.mechanics.sliding.oil_film.lapack import dpbsv
from machine_elements.mechanics.sliding.oil_film.secant import weights
from machine_elements.mechanics.sliding.oil_film.solution import PressureField

Mask = NDArray[np.bool_]

# Added to a cavitated node's diagonal. Its pressure becomes its net inflow over PENALTY: nothing, but with the sign
# that says whether the node should fill again.
PENALTY = 1e20


# The first axial cosine modes of a uniform source: each one's share, and the angle over which it builds up from an
# edge, in units of L/D. The last stands for all the higher ones.
_MODES = [(2 / ((m + 0.5) * math.pi) ** 2, 1 / ((m + 0.5) * math.pi)) for m in range(4)]
_MODES.append((1 - sum(share for share, _ in _MODES), 1 / (10 * math.pi)))


class GridFilm:
    """The pressure between two angles at one eccentricity. `cavitated` is a first guess at the ruptured nodes.

    The films of `other` pads join the same system, since NumPy's calls cost more than their arithmetic. Each array
    then has a first axis for the pad, and results are listed by pad.
    """

    def __init__(
        self, grid: Grid, eccentricity: float, start: float, end: float, cavitated: Mask | None, *other: Wedge
    ) -> None:
        self.grid = grid
        self.wedges = [Wedge(eccentricity, start, end), *other]
        self._diverges_at_first = min([wedge.start for wedge in self.wedges]) < -math.pi
        self.eccentricity, middle, spread, first, span = self._by_pad(
            [(wedge.eccentricity, *grid.stretch(wedge)) for wedge in self.wedges]
        )
        self.angles: Array = middle + spread * np.sinh(first + span * grid.fractions)
        self.circle: Array = np.empty((2, *self.angles.shape))
        np.sin(self.angles, self.circle[1])
        self.thickness: Array = 1.0 - self.eccentricity * np.cos(self.angles, self.circle[0])
        # At each face for the flow round the film, and at each node for the flow along it.
        spans = self.angles[..., 2:] - self.angles[..., :-2]
        np.reciprocal(spans[..., ::2], spans[..., ::2])
        self.conductances: Array = spans * (self.thickness * self.thickness * self.thickness)[..., 1:-1]
        rings = self.conductances.take(_about_nodes(grid.around), -1).reshape(-1, 3)
        self.band = rings.dot(grid.stencil).reshape(-1, grid.along + 1)
        if other:
            self.band.reshape(len(self.wedges), -1, grid.along + 1)[:, -grid.along :, -1] = 0
        # The integrals of −sin and of cos over each ring of cells. The first is also the wedge that drives the film.
        integrals = self.circle[..., 3::2] - self.circle[..., 1:-2:2]
        self.wedge, self.ring_cosines = integrals[0], integrals[1]
        self.sources: Array = integrals.reshape(-1, 1).dot(grid.widths[None]).reshape(2, -1)
        self.source = self.sources[0]
        self.pressure, self.cavitated = self._cavitate(self._likely_cavitated() if cavitated is None else cavitated)
        count = len(self.wedges)
        tangential, radial = np.vecdot(self.sources.reshape(2, count, -1), self.pressure.reshape(count, -1)).tolist()
        self.forces = [complex(along, -across) for along, across in zip(radial, tangential, strict=True)]
        """Radial less i times tangential."""

    def _by_pad(self, rows: list[tuple[float, ...]]) -> Any:
        """The columns, each shaped to scale an array of this film."""
        return np.array(rows).T[:, :, None] if len(rows) > 1 else rows[0]

    def _likely_cavitated(self) -> Mask:
        """Beyond the thinnest film; and on a pad whose film diverges at first, short of the thickest."""
        ratio, nodes = self.grid.length_ratio, self.angles[..., 2:-1:2]
        (beyond,) = self._by_pad([(likely_rupture(ratio, e, -start),) for e, start, _ in self.wedges])
        overrun: Array = nodes / beyond
        if self._diverges_at_first:
            (short,) = self._by_pad([(likely_rupture(ratio, 0, end + math.pi),) for *_, end in self.wedges])
            overrun = np.maximum(overrun, (-math.pi - nodes) / short)
        return (overrun.reshape(-1, 1) > self.grid.rupture_shape).ravel()

    def _cavitate(self, cavitated: Mask) -> tuple[Array, Mask]:
        """The active-set iteration. On an M-matrix it always ends: in one or two passes, from a fair guess."""
        pressure, per_pad = self.solve(cavitated * PENALTY, self.source), self.source.size // len(self.wedges)
        for _ in range(self.source.size):
            found = pressure < 0
            if found.tobytes() == cavitated.tobytes():
                return pressure.reshape(-1, self.grid.along), found
            # Pads do not touch, so only those whose rupture has moved are solved again.
            moved = (found ^ cavitated).tobytes()
            nodes = slice(moved.find(1) // per_pad * per_pad, (moved.rfind(1) // per_pad + 1) * per_pad)
            pressure[nodes], cavitated = self.solve(found[nodes] * PENALTY, self.source[nodes], nodes), found
        raise ArithmeticError("the boundary of the cavitated film did not settle")

    def solve(self, extra_diagonal: Array, sources: Array, nodes: slice = slice(None)) -> Array:
        """Banded Cholesky. LAPACK is called directly since `solveh_banded` spends longer checking than solving."""
        band = self.band[nodes].copy()
        band[:, 0] += extra_diagonal
        _, solution, failed = dpbsv(band.T, sources, lower=1, overwrite_ab=1)
        if failed:
            raise ArithmeticError("the film's matrix is not positive definite")
        return cast(Array, solution)

    def unfilled(self) -> Array:
        """The share of each cell that its neighbours leave empty."""
        # Only a cell that diverges can be cavitated.
        return cast(Array, np.minimum(self.pressure.ravel(), 0.0) / np.minimum(self.source / PENALTY, -1e-300))

    def refined_rupture(self) -> Mask:
        """A first guess for a grid twice as fine, from the empty cells at each end of each row."""
        around, along = self.grid.around, self.grid.along
        unfilled, from_start = self.unfilled().reshape(-1, around - 1, along), np.arange(1.0, 2 * around)[:, None]

        def cells(empty: Array) -> Array:
            """Counted from the edge's node, to the first fine node whose cell is not full."""
            return cast(Array, (2 * empty + 1.5 * np.sign(empty)).dot(_between_rows(along))[:, None])

        if not self._diverges_at_first:
            return (from_start[::-1] < cells(unfilled.sum(axis=1))).ravel()
        leading = (unfilled * (self.angles[..., 2:-1:2, None] < -math.pi / 2)).sum(axis=1)
        return ((from_start < cells(leading)) | (from_start[::-1] < cells(unfilled.sum(axis=1) - leading))).ravel()

    def flows(self) -> list[tuple[float, float]]:
        """In at the start of the film, and out by its ends, in units of r·c·N·L."""
        grid, count = self.grid, len(self.wedges)
        # What leaves by the ends: the flow into the half cells along the edge, and what their own wedge drives out.
        outermost = self.conductances[..., 1::2].ravel() * self.pressure[:, -1]
        leaks = outermost * grid.conductances.item(-1) + self.wedge.ravel() * grid.edge_width
        lost = np.add.reduce(np.maximum(leaks, 0.0).reshape(count, -1), 1).tolist()
        first_rings = self.pressure[:: grid.around - 1].dot(grid.widths).tolist()
        flows, points = [], 2 * grid.around + 1
        for pad, (e, _, _) in enumerate(self.wedges):
            first, last = pad * points, (pad + 1) * points - 1
            back_flow = self.conductances.item(pad * (points - 2)) * first_rings[pad]
            leading, trailing = self._corner_leak(first, first + 1), self._corner_leak(last - 1, last)
            inflow = self.thickness.item(first + 1) + e * (leading - back_flow)
            flows.append((math.pi * inflow, math.pi * e * (lost[pad] + leading + trailing)))
        return flows

    def _corner_leak(self, first: int, second: int) -> float:
        """The side flow from the half cells along the leading or trailing edge, which the grid takes for none.

        In a short bearing the pressure builds up within those cells. For each axial mode this is the difference
        between the exact flow through the edge and the one that the difference equations give.
        """
        wedge = self.circle.item(second) - self.circle.item(first)
        if wedge <= 0:
            return 0
        reach = self.grid.length_ratio / (self.angles.item(second) - self.angles.item(first))
        missed = 0.0
        for share, build_up in _MODES:
            missed += share * (math.hypot(1, reach * build_up) - reach * build_up)
        return wedge * missed

    def _of_pad(self, pad: int) -> tuple[Array, Array]:
        """Its angles, and its pressures."""
        rings = self.grid.around - 1
        return self.angles[pad] if self.angles.ndim > 1 else self.angles, self.pressure[pad * rings : (pad + 1) * rings]

    def highest(self, pad: int) -> float:
        """The greatest pressure at a node."""
        middle: list[float] = self._of_pad(pad)[1][:, 0].tolist()
        return max(middle)

    def peak(self, pad: int) -> tuple[float, float]:
        """The top of the quartic through the five highest nodes of the mid-plane, by Newton's method; and its angle."""
        angles, pressure = self._of_pad(pad)
        middle = [0.0, *pressure[:, 0].tolist(), 0.0]
        top = min(max(middle.index(max(middle)), 2), len(middle) - 3)
        a, b, c, d, e = middle[top - 2 : top + 3]
        slope, curve = (a - e + 8 * (d - b)) / 12, (16 * (b + d) - a - e - 30 * c) / 24
        cubic, quartic = (e - a + 2 * (b - d)) / 12, (a + e - 4 * (b + d) + 6 * c) / 24
        t = 0.0
        for _ in range(3):
            t -= (slope + t * (2 * curve + t * (3 * cubic + 4 * t * quartic))) / (
                2 * curve + t * (6 * cubic + 12 * t * quartic)
            )
        before, at, after = angles[2 * top - 1 : 2 * top + 2].tolist()
        angle = at + t * (after - before) + 2 * t * t * (after - 2 * at + before)
        return c + t * (slope + t * (curve + t * (cubic + t * quartic))), angle

    def end_angle(self, pad: int) -> float:
        """The pressure meets the rupture line as a parabola does, so its square root runs straight to zero there."""
        angles, pressure = self._of_pad(pad)
        middle: list[float] = pressure[:, 0].tolist()
        last, edge = len(middle) - 1, angles.item(-1)
        if middle[last] > 0:
            return edge
        while middle[last] <= 0:
            last -= 1
        before, at = math.sqrt(middle[last - 1]), math.sqrt(middle[last])
        node, step = angles.item(2 * last + 2), angles.item(2 * last + 2) - angles.item(2 * last)
        return min(node + step * at / (before - at), edge)

    def field(self, pad: int, scale: float, turn: float) -> PressureField:
        """Over the whole length, with the pressures times `scale` and `turn` added to the angles."""
        angles, pressure = self._of_pad(pad)
        half = np.pad(np.maximum(pressure, 0) * scale, ((1, 1), (0, 1)))
        positions = self.grid.positions / 2
        return PressureField(
            (angles[::2] + turn).tolist(),
            np.concatenate((-positions[:0:-1], positions)).tolist(),
            np.hstack((half[:, :0:-1], half)).tolist(),
        )


@cache
def _about_nodes(around: int) -> NDArray[np.intp]:
    """Picks each ring's upstream, downstream and axial conductance."""
    return (2 * np.arange(around - 1)[:, None] + (0, 2, 1)).ravel()


@cache
def _between_rows(along: int) -> Array:
    """Takes what is known on the axial rows to twice as many, by the cubic through the nearest four."""
    matrix = np.zeros((along, 2 * along))
    for row in range(2 * along):
        first = max(min(row // 2 - 1, along - 4), 0)
        nearest = range(first, min(first + 4, along))
        matrix[nearest, row] = weights(list(nearest), row / 2)
    return matrix
