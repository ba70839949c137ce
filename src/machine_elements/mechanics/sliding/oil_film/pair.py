"""One set of films on two grids. Their errors are as 4 to 1, which gives the values without error (Richardson).

The coarse grid's error changes slowly as the journal moves. So a pair may borrow that error from one nearby, and
spare its own fine grid; and with none to correct it, the coarse grid is still within about 1 %.
"""

from typing import NamedTuple, TypeVar

from machine_elements.mechanics.sliding.oil_film.grid import Grid, Wedge
from machine_elements.mechanics.sliding.oil_film.perturbation import force_gradients
from machine_elements.mechanics.sliding.oil_film.reynolds import GridFilm

Grids = tuple[Grid, Grid]
Number = TypeVar("Number", float, complex)

# Two grids can agree by chance, so the estimate is never put below the worst error of the load in the grid study.
_LEAST_ERROR = 0.001


def two_grids(kind: type[Grid], length_ratio: float, cells: tuple[int, int]) -> Grids:
    around, along = cells
    return kind(length_ratio, around, along), kind(length_ratio, 2 * around, 2 * along)


class _Film(GridFilm):
    """Keeps what is asked of it more than once. `cached_property` takes a lock, which costs as much as it saves."""

    _gradients: list[list[float]] | None = None
    _peak: tuple[int, tuple[float, float]] | None = None
    _flows: list[tuple[float, float]] | None = None

    def gradients(self) -> list[list[float]]:
        self._gradients = self._gradients or force_gradients(self)
        return self._gradients

    def peak(self, pad: int) -> tuple[float, float]:
        if self._peak is None or self._peak[0] != pad:
            self._peak = pad, super().peak(pad)
        return self._peak[1]

    def flows(self) -> list[tuple[float, float]]:
        self._flows = self._flows or super().flows()
        return self._flows


class Peak(NamedTuple):
    """`error` is the largest correction that extrapolation made to this pressure and to the pad's force."""

    pressure: float
    angle: float
    error: float


class Refinement(NamedTuple):
    coarse: _Film
    fine: _Film


class Pair:
    """`near` has the same pads nearly in the same place, and so nearly the same rupture."""

    def __init__(self, grids: Grids, wedges: list[Wedge], near: "Pair | None") -> None:
        self._fine_grid = grids[1]
        self.coarse: _Film = _Film(grids[0], *wedges[0], near.coarse.cavitated if near else None, *wedges[1:])
        self.refinement: Refinement | None = None

    def refine(self) -> Refinement:
        """Solves its own fine grid."""
        if self.refinement is None or self.refinement.coarse is not self.coarse:
            first, *others = self.coarse.wedges
            fine = _Film(self._fine_grid, *first, self.coarse.refined_rupture(), *others)
            self.refinement = Refinement(self.coarse, fine)
        return self.refinement

    def ruptures_as(self, other: "Pair") -> bool:
        return self.coarse.cavitated.tobytes() == other.coarse.cavitated.tobytes()

    def forces(self) -> list[complex]:
        if self.refinement is None:
            return self.coarse.forces
        coarse, fine = self.refinement
        return list(map(_corrected, self.coarse.forces, coarse.forces, fine.forces))

    def flows(self, pad: int) -> tuple[float, float]:
        if self.refinement is None:
            return self.coarse.flows()[pad]
        inflow, side_flow = map(_corrected, self.coarse.flows()[pad], *[film.flows()[pad] for film in self.refinement])
        return inflow, side_flow

    def peak(self, pad: int) -> Peak:
        coarse, fine = self.refinement or self.refine()
        (rough, rough_angle), (finer, finer_angle) = coarse.peak(pad), fine.peak(pad)
        pressure, angle = self.coarse.peak(pad)
        pairs = (coarse.forces[pad], fine.forces[pad]), (rough, finer)
        error = max(_LEAST_ERROR, *[abs((b - a) / (4 * b - a)) for a, b in pairs])
        return Peak(_corrected(pressure, rough, finer), angle + 4 / 3 * (finer_angle - rough_angle), error)

    def gradients(self) -> list[list[float]]:
        if self.refinement is None:
            return self.coarse.gradients()
        coarse, fine = self.refinement
        corrected = []
        for own, rough, finer in zip(self.coarse.gradients(), coarse.gradients(), fine.gradients(), strict=True):
            scale = 4 / 3 * (own[4] + own[7]) / (rough[4] + rough[7])
            corrected.append([value + scale * (b - a) for value, a, b in zip(own, rough, finer, strict=True)])
        return corrected

    def end_angle(self, pad: int) -> float:
        coarse, fine = self.refinement or self.refine()
        end, edge = fine.end_angle(pad), coarse.wedges[pad].end
        return self.coarse.wedges[pad].end * end / edge if edge > 0 else self.coarse.wedges[pad].end


def _corrected(own: Number, coarse: Number, fine: Number) -> Number:
    return own * (4 * fine / coarse - 1) / 3
