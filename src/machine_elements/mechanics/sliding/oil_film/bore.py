"""What every form of bore offers the searches and the checks.

A film is named by the journal's travel: the share of the way from the centre to where it would touch. In a round bore
that is the eccentricity ratio. Searches run in its logit, the position, against which log S is nearly straight.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from machine_elements.mechanics.sliding.oil_film import interpolation
from machine_elements.mechanics.sliding.oil_film.interpolation import Solved
from machine_elements.mechanics.sliding.oil_film.secant import Root, carried_over, rising_root
from machine_elements.mechanics.sliding.oil_film.solution import (
    GREATEST_ECCENTRICITY,
    Coefficients,
    Film,
    PressureField,
)


def logit(travel: float) -> float:
    return math.log(travel / (1 - travel))


def travel_at(position: float) -> float:
    return 1 / (1 + math.exp(-position))


class Accuracy(NamedTuple):
    """How far a film may be turned from its balance, and how far away the fine grid that corrects it may lie."""

    turn: float
    reach: float
    whole: bool = False
    """Whether the film may be reported, and so needs its losses and its peak pressure."""

    def times(self, slack: float) -> "Accuracy":
        return Accuracy(slack * self.turn, slack * self.reach, self.whole and slack <= 1)


REPORTED = Accuracy(2e-4, 0.03, whole=True)
"""Either costs a film about 10⁻⁴."""
OWN_GRIDS = Accuracy(2e-5, 0, whole=True)
ADVICE_SLACK = 10
"""For a film that is not reported whole, and may err as much as the grids do."""
SKETCH = Accuracy(0.1, math.inf)
"""On the coarse grid alone, for a search's first steps."""
CLOSE = 0.02
"""Sketches lead so near to a root."""
ROUNDING = 1e-12
"""Two positions so near are the same."""
LOCUS = (-200.0, logit(GREATEST_ECCENTRICITY))

# Slacks. The least keeps a line through two close films from being carried far.
_LEAST, _WITHOUT_PEAK, _REFINED, _COARSE, _SKETCHED = 0.2, 1.6, 5, 35, 200
_AT_AN_END = 3  # of a tolerance; it mostly leaves the least film within 10⁻⁴
_TURN_TO_REFINE = 1.5 * CLOSE


class Bore(ABC):
    """Each solution starts from those before, so an instance serves one calculation and is not shared between threads.

    `arc` is that of each pad, and `cells` are those of its coarse grid.
    """

    locus = LOCUS
    is_plain = False
    can_whirl = True
    has_narrow_lobe = False
    """Under the load. Such a bore may whirl in a second window of speed, with stable speeds to either side."""

    def __init__(self, length_ratio: float, arc: float, cells: tuple[int, int]) -> None:
        self.length_ratio = length_ratio
        self.arc = arc
        self.cells = cells
        self.is_heated = False
        self.slack = 1.0
        """That of a search for a running film."""
        self._solved: dict[float, Solved] = {}
        self._interpolated: dict[float, dict[float, float]] = {}
        self._perturbed: dict[float, Coefficients] = {}
        self._sommerfeld_errors: dict[float, float] = {}

    @contextmanager
    def heated(self) -> Iterator[None]:
        """For a search that reads the friction and flow of each film that it tries."""
        outer, self.is_heated = self.is_heated, True
        try:
            yield
        finally:
            self.is_heated = outer

    @contextmanager
    def without_peaks(self) -> Iterator[None]:
        """For running films whose pressure is not reported."""
        outer, self.slack = self.slack, _AT_AN_END
        try:
            with self.heated():
                yield
        finally:
            self.slack = outer

    def film(self, travel: float) -> Film:
        known = self._solved.get(travel)
        return known.film if known and known.slack <= 1 else self.solve(travel, REPORTED if known else OWN_GRIDS)

    def film_at(self, position: float, slack: float = 1) -> Film:
        """For a search's last steps. `slack` is how many times the usual error will do."""
        return self._at_hand(position, slack) or self.solve(travel_at(position), REPORTED.times(slack))

    def sketch(self, position: float, *, perturbed: bool = False) -> Film:
        """Within a few per cent. One that is to be `perturbed` for its coefficients is not drawn through far films."""
        film = self._at_hand(position, _COARSE if perturbed else _SKETCHED)
        if film is None and self.is_plain and not perturbed:
            film = interpolation.sketch_through(self._usable(), position, travel_at(position))
        return film or self.solve(travel_at(position), SKETCH)

    def balanced_sketch(self, position: float) -> Film:
        """For coefficients that change sharply with the attitude."""
        return self._at_hand(position, _COARSE) or self.solve(travel_at(position), SKETCH._replace(turn=3e-3))

    def refined(self, position: float, slack: float) -> Film:
        """A sketch with a fine grid so near that it serves the films close by too. Its load is as good as theirs."""
        accuracy = Accuracy(_TURN_TO_REFINE, slack * REPORTED.reach / 3, whole=slack <= 1)
        return self._at_hand(position, _REFINED) or self.solve(travel_at(position), accuracy)

    def can_refine(self, sketch: Film) -> bool:
        """Whether `refined` at its position would need no new coarse grid."""
        known = self._solved.get(sketch.travel)
        return known is not None and known.slack * REPORTED.turn < _TURN_TO_REFINE

    def solve(self, travel: float, accuracy: Accuracy) -> Film:
        return self._keep(*self._film(travel, accuracy), accuracy.whole)

    def _keep(self, film: Film, reached: Accuracy, whole: bool) -> Film:
        if whole or self.is_heated:
            film = Film._make((*film[:6], *self._losses(film), *(self._peak(film) if whole else (0, 0, 0))))
        position = logit(film.travel)
        slack = max(reached.turn / REPORTED.turn, min(reached.reach / REPORTED.reach, _COARSE))
        self._solved[film.travel] = Solved(film, position, max(slack, _LEAST if whole else _WITHOUT_PEAK))
        self._sommerfeld_errors[position] = math.log(film.sommerfeld / self.rough_sommerfeld(position))
        self._interpolated.pop(film.travel, None)
        self._perturbed.pop(film.travel, None)
        return film

    def _usable(self) -> list[Solved]:
        return [each for each in self._solved.values() if each.film.friction or not self.is_heated]

    def _at_hand(self, position: float, slack: float) -> Film | None:
        """A film that has been solved, or one on the line through the best two."""
        first, second = interpolation.best_two(self._usable(), position, slack)
        if first and abs(first.position - position) < ROUNDING and first.slack <= slack:
            return first.film
        if first is None or second is None:
            return None
        share = interpolation.share_on_line(first, second, position, slack, smooth=self.is_plain)
        if share is None:
            return None
        travel = travel_at(position)
        alone = abs(first.position - position) < interpolation.SAME_POSITION
        shares = {first.film.travel: 1 - share, second.film.travel: share}
        self._interpolated[travel] = {first.film.travel: 1} if alone else shares
        return interpolation.blend([first.film, second.film], [1 - share, share], travel)

    def coefficients(self, travel: float) -> Coefficients:
        """As good as the film of that travel."""
        shares = self._shares(travel)
        for each in shares:
            if each not in self._perturbed:
                self._perturbed[each] = self._coefficients(each, rough=False)
        first, *second = [self._perturbed[each] for each in shares]
        if not second:
            return first
        _, share = shares.values()
        return Coefficients(*[a + share * (b - a) for a, b in zip(first, second[0], strict=True)])

    def rough_coefficients(self, travel: float) -> Coefficients:
        """Within a few per cent, from a coarse grid close by."""
        return self._coefficients(next(iter(self._shares(travel))), rough=True)

    def filled_lobe(self, position: float) -> Film | None:
        """A sketch short of that position, in which a narrow lobe's film just reaches its end. Whirl peaks there."""
        return None

    def end_angle(self, travel: float) -> float:
        """Where the pressure that has the peak ends in the middle plane, from the load line."""
        return sum(share * self._end_angle(each) for each, share in self._shares(travel).items())

    def _shares(self, travel: float) -> dict[float, float]:
        """The solved films that make up this one, the nearest first."""
        if travel not in self._interpolated and travel not in self._solved:
            self.film(travel)
        return self._interpolated.get(travel) or {travel: 1}

    def films_with_coefficients(self) -> list[Film]:
        """The latest first. Some may be sketches."""
        return [self._solved[travel].film for travel in reversed(self._perturbed)]

    def start_for(self, sommerfeld: float) -> Root:
        """Where a search for that Sommerfeld number may start: a rough locus, corrected by the films already solved."""

        def start(guess: Root) -> Root:
            rough = sommerfeld / math.exp(carried_over(self._sommerfeld_errors, guess.at, 0))
            return rising_root(
                lambda x: math.log(rough / self.rough_sommerfeld(x)), guess.at, guess.slope, self.locus, 2e-3
            )

        films = self._solved.values()
        nearest = min(films, key=lambda each: abs(math.log(each.film.sommerfeld / sommerfeld)), default=None)
        first = start(Root(nearest.position if nearest else 0, 1.3, found=False))
        return start(first) if len(films) > 1 else first

    def rough_film(self, position: float) -> Film:
        """With no solution, for a first guess at the heat: Petroff's friction, and about a full bearing's flow."""
        e, S = travel_at(position), self.rough_sommerfeld(position)
        side_flow_ratio = (0.2 + 0.8 * e) / (1 + 0.3 * self.length_ratio)
        friction, flow = 2 * math.pi**2 * S / math.sqrt(1 - e * e), math.pi * (1 + e / 2)
        return Film(e, e, S, 0, 1 - e, 0, friction, flow, side_flow_ratio)

    def film_for(self, sommerfeld: float) -> Film:
        """Near that Sommerfeld number, with no search along the locus."""
        return self.film_at(self.start_for(sommerfeld).at)

    def rough_sommerfeld(self, position: float) -> float:
        """Short-bearing theory, plus terms shaped like a long bearing's and a narrow pad's."""
        e = travel_at(position)
        room = 1 - e * e
        short = room**2 / (math.pi * self.length_ratio**2 * math.sqrt(math.pi**2 * room + 16 * e * e))
        long = 1.25 * room * (0.024 + 0.04 * e * e)
        pad: float = (1 - e) ** 2 * (1 + 0.6 * self.arc / self.length_ratio) / self.arc**3.5
        return (short + long + pad) / e

    @property
    @abstractmethod
    def description(self) -> str: ...

    @abstractmethod
    def pressure_field(self, travel: float) -> PressureField:
        """The fine grid's pressures over the whole length. Outside its angles there is no pressure."""

    @abstractmethod
    def _film(self, travel: float, accuracy: Accuracy) -> tuple[Film, Accuracy]:
        """Where the journal stands and what it carries, with the accuracy that this has."""

    @abstractmethod
    def _losses(self, film: Film) -> tuple[float, float, float, float]:
        """Its friction, flow, side flow ratio and pad heating."""

    @abstractmethod
    def _peak(self, film: Film) -> tuple[float, float, float]:
        """Its pressure ratio, peak angle and error."""

    @abstractmethod
    def _coefficients(self, travel: float, *, rough: bool) -> Coefficients:
        """Of a film that has been solved."""

    @abstractmethod
    def _end_angle(self, travel: float) -> float:
        """Of a film that has been solved."""


def rough_attitude(arc: float, eccentricity: float) -> float:
    return math.atan2(min(0.8, 0.25 * arc) * math.sqrt(1 - eccentricity**2), eccentricity)
