"""The running viscosity. Where it depends on the film's own heat, it is found together with the film."""

import math
from collections.abc import Callable
from typing import NamedTuple

from machine_elements.mechanics.lubricants.oil import plain_density
from machine_elements.mechanics.sliding.journal_failure_modes import HEAT_BALANCE
from machine_elements.mechanics.sliding.oil_film import steady
from machine_elements.mechanics.sliding.oil_film.equilibrium import balance
from machine_elements.mechanics.sliding.oil_film.secant import Root, rising_root
from machine_elements.mechanics.sliding.oil_film.solution import GREATEST_ECCENTRICITY, Film
from machine_elements.tools.lubricants.oil import Oil, Viscosity
from machine_elements.tools.sliding.journal.checks import FEED_MORE, leave_running
from machine_elements.tools.sliding.journal.settling import Kelvins, settle_oil
from machine_elements.tools.sliding.oil_film.case import Case, Duty
from machine_elements.tools.sliding.oil_film.cooling import Housing, Sink
from machine_elements.worksheet import InputError, Measure, Symbol, Worksheet
from machine_elements.worksheet.units import CELSIUS, PASCAL_SECOND

# Searches work in plain SI numbers, for speed. The worksheet's own formulas confirm where they end.
ViscosityWith = Callable[[Film], float]
DutyWith = Callable[[Film, float, float], tuple[float, float]]
"""The load and the clearance that go with a film, a viscosity and a temperature."""
Search = Callable[[ViscosityWith], Film]

_KELVIN_TOLERANCE = 2e-4  # 10⁻⁵ of the viscosity


class Running(NamedTuple):
    """The viscosity to run at, and the film that a search ended on, if there was a search."""

    viscosity: Viscosity
    film: Film | None


def running_viscosity(sheet: Worksheet, case: Case, duty: Duty, near: Running | None = None) -> Running | None:
    """For a given load and clearance. None, with a failed check, where the oil runs too hot for its data."""
    if _sink_that_sets_viscosity(case) is None:
        return Running(case.oil.viscosity(sheet, case.cooling.mean), None)
    W, c = duty.W.value, duty.c.value

    def search(viscosity_with: ViscosityWith) -> Film:
        return _carry(case, W, lambda film: viscosity_with(film) / c**2, near)

    return settle(sheet, case, search, lambda *_: (W, c), near.viscosity.t if near else None)


def warm_up(
    case: Case, sink: Sink, W: float, clearance_at: Callable[[float], float], near: Running | None
) -> Running | None:
    """The film and its temperature in one search, where the clearance too follows that. None where none is found."""
    films = []

    def search_with(oil: Oil, temperatures: Kelvins) -> Root:
        heat = _HeatBalance(case, sink, oil, temperatures, lambda _, __, t: (W, clearance_at(t)), None)

        def over_clearance_squared(film: Film) -> float:
            return heat.viscosity(film) / clearance_at(heat.temperature(film).at) ** 2

        films.append(_carry(case, W, over_clearance_squared, near))
        return heat.temperature(films[-1])

    with case.bearing.heated():
        settled = settle_oil(case.oil, search_with)
    t, carried = Symbol("t", settled.t.value, CELSIUS), films[-1].travel != GREATEST_ECCENTRICITY
    return Running(settled.oil.viscosity(Worksheet(), t), films[-1]) if settled.found and carried else None


def _carry(
    case: Case, W: float, viscosity_over_clearance_squared: Callable[[Film], float], near: Running | None
) -> Film:
    """The solver's last film, where none carries the load."""
    scale = case.d.value**3 * case.l.value * case.N.value / W

    def sommerfeld_with(film: Film) -> float:
        return scale * viscosity_over_clearance_squared(film)

    film = balance(case.bearing, sommerfeld_with, near.film if near else None)
    return film or case.bearing.film(GREATEST_ECCENTRICITY)


def settle(
    sheet: Worksheet, case: Case, search: Search, duty_with: DutyWith, guess: Symbol | None = None
) -> Running | None:
    """Runs a search in which each film tried has the viscosity of its own heat, then writes that viscosity."""
    sink = _sink_that_sets_viscosity(case)
    if sink is None:
        # A search that gives up must leave nothing on the sheet, so it runs before the viscosity is written.
        trial = case.oil.dynamic(sheet.scratch(), case.cooling.mean).value
        film = search(lambda _: trial)
        return Running(case.oil.viscosity(sheet, case.cooling.mean), film)
    films = []

    def search_with(oil: Oil, temperatures: Kelvins) -> Root:
        heat_balance = _HeatBalance(case, sink, oil, temperatures, duty_with, guess)
        films.append(search(heat_balance.viscosity))
        return heat_balance.temperature(films[-1])

    with case.bearing.heated():
        settled = settle_oil(case.oil, search_with)
    if not settled.found:
        _report_beyond_data(sheet, case, sink, settled.t, settled.too_hot)
        return None
    rule = "the temperature at which the oil's viscosity makes the heat that keeps it there"
    reading = "found together with the film; confirmed below"
    t = sheet.read("mean_temperature", "t_m", settled.t, rule, reading, source=steady.SOLVER)
    return Running(settled.oil.viscosity(sheet, t), films[-1])


def _sink_that_sets_viscosity(case: Case) -> Sink | None:
    """None where the temperature or the dynamic viscosity is given, so that the film's own heat does not bear on it."""
    given = case.request.viscosity
    return None if case.cooling.mean or (given and given.unit is PASCAL_SECOND) else case.cooling.sink


class _HeatBalance:
    """Beyond the oil's data it holds the end's viscosity, so that a search can pass through, and says `not found`."""

    def __init__(
        self,
        case: Case,
        sink: Sink,
        oil: Oil,
        temperatures: tuple[float, float],
        duty_with: DutyWith,
        guess: Symbol | None,
    ) -> None:
        self._case, self._sink, self._viscosity_at = case, sink, _viscosity_law(oil)
        self._temperatures, self._duty_with = temperatures, duty_with
        self._roots: dict[Film, Root] = {}
        self._last = Root(guess.value if guess else sum(temperatures) / 2, 1, found=False)

    def viscosity(self, film: Film) -> float:
        return self._viscosity_at(self.temperature(film).at)

    def temperature(self, film: Film) -> Root:
        def excess(kelvins: float) -> float:
            Z = self._viscosity_at(kelvins)
            return kelvins - self._heated_to(film, *self._duty_with(film, Z, kelvins), Z)

        if film not in self._roots:
            self._last = rising_root(excess, self._last.at, self._last.slope, self._temperatures, _KELVIN_TOLERANCE)
            self._roots[film] = self._last
        return self._roots[film]

    def _heated_to(self, film: Film, W: float, c: float, Z: float) -> float:
        case, sink = self._case, self._sink
        d, l, N = case.d.value, case.l.value, case.N.value
        power = math.pi * film.friction * W * c * N
        if isinstance(sink, Housing):
            return sink.ambient.value + power / sink.conductance.value
        if case.feed:
            flow = case.feed.cooling_flow(film.side_flow_ratio * film.flow * d * c * N * l / 4, c, Z, film.eccentricity)
            rise = power / (case.feed.heat_capacity.value * flow)
        else:
            heating = max(film.friction / (film.flow * (1 - film.side_flow_ratio / 2)), film.pad_heating)
            rise = case.cooling.heating_factor.value * W / (l * d) * heating
        return sink.temperature.value + rise / 2


def _viscosity_law(oil: Oil) -> Callable[[float], float]:
    """The dynamic viscosity by the temperature, of an oil with one curve or one viscosity."""
    rho_15 = oil.density(Worksheet(), None).value
    given = None if oil.varies else oil.viscosity(Worksheet(), None)

    def viscosity_at(kelvins: float) -> float:
        if given is None:
            Z = oil.curves[0].dynamic_at(kelvins, rho_15)
        else:
            Z = given.nu.value * plain_density(rho_15, kelvins) if given.nu else given.Z.value
        # The worksheet says why there is no such oil.
        return Z if Z > 0 else oil.dynamic(Worksheet(), Symbol("t", kelvins, CELSIUS)).value

    return viscosity_at


def _report_beyond_data(sheet: Worksheet, case: Case, sink: Sink, end: Measure, too_hot: bool) -> None:
    if case.table_only or not too_hot:
        fix = 'Set viscosity_source to "fit", or give' if case.table_only else "Give"
        raise InputError(
            f"{case.oil.temperature_argument}: the film settles {'above' if too_hot else 'below'} {sheet.show(end)}, "
            f"where the data for this oil end. {fix} its running viscosity."
        )
    fail_heat_balance(sheet, sink, end, fed=case.feed is not None)
    leave_running(sheet, "a heat balance")


def fail_heat_balance(sheet: Worksheet, sink: Sink, end: Measure, *, fed: bool = False) -> None:
    cure = (
        "Feed it with cooled oil (inlet_temperature), or blow air over it"
        if isinstance(sink, Housing)
        else "Cool the oil"
    )
    remedy = f"{cure}; or lessen the heat with a lower speed or a lighter load."
    sheet.require(
        HEAT_BALANCE,
        False,
        f"the film must settle below {sheet.show(end)}, where the data for this oil end",
        source=steady.SOLVER,
        remedy=f"{FEED_MORE} {remedy}" if fed and not isinstance(sink, Housing) else remedy,
    )
