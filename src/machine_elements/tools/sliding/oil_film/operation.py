"""The bearing at one load, clearance and viscosity: its film, friction, flow and temperature."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from machine_elements.mechanics.sliding import journal_failure_modes as modes
from machine_elements.mechanics.sliding.oil_film import heat, steady
from machine_elements.mechanics.sliding.oil_film.equilibrium import carry
from machine_elements.mechanics.sliding.oil_film.solution import Film
from machine_elements.tools.lubricants.oil import Viscosity
from machine_elements.tools.sliding.journal.checks import fail_to_carry
from machine_elements.tools.sliding.journal.heat import account_for_cooling
from machine_elements.tools.sliding.journal.settling import LIQUID
from machine_elements.tools.sliding.oil_film.case import Case, Duty
from machine_elements.tools.sliding.oil_film.cooling import Housing, Inlet
from machine_elements.tools.sliding.oil_film.viscosity import Running, fail_heat_balance
from machine_elements.worksheet import Measure, Symbol, Worksheet
from machine_elements.worksheet.units import CELSIUS, WATT

_SAME_SOMMERFELD = 1e-4


class Heat(NamedTuple):
    """The temperatures are None where nothing sets them, and `dissipated` is None without a housing."""

    rise: Symbol
    mean: Symbol | None = None
    outlet: Symbol | None = None
    dissipated: Symbol | None = None


class Peak(NamedTuple):
    pressure: Symbol
    angle: Symbol


@dataclass(frozen=True)
class Operation:
    duty: Duty
    p: Symbol
    viscosity: Viscosity
    S: Symbol
    film: Film
    epsilon: Symbol
    attitude: Symbol
    h_0: Symbol
    power_loss: Symbol
    heat: Heat


@dataclass(frozen=True)
class NoFilm:
    """The Sommerfeld number is below the least at which a film carries the load."""

    S: Symbol
    S_min: Symbol


def operate(sheet: Worksheet, case: Case, duty: Duty, p: Symbol, running: Running) -> Operation | NoFilm:
    (W, c), viscosity = duty, running.viscosity
    sheet.section("The film")
    S = steady.sommerfeld_number(sheet, case.d, c, viscosity.Z, case.N, p)
    steady.din_sommerfeld_number(sheet, S)
    # A search has often found the film already, but someone's own numbers may have moved S since.
    film = running.film
    if film is None or not math.isclose(film.sommerfeld, S.value, rel_tol=_SAME_SOMMERFELD):
        film = carry(case.bearing, S.value)
    if film is None:
        return NoFilm(S, fail_to_carry(sheet, modes.FILM_FORMS, case.bearing, S))
    epsilon = steady.eccentricity_ratio(sheet, case.bearing, film)
    phi = steady.attitude_angle(sheet, film)
    if case.pads:
        h_0 = steady.min_film_on_pads(sheet, film, c)
    else:
        past_the_edge = phi - case.arc / 2 if film.attitude > case.bearing.arc / 2 else None
        h_0 = steady.min_film_thickness(sheet, c, epsilon, past_the_edge)
        steady.film_thickness_ratio(sheet, h_0, c)

    sheet.section("Friction, flow and heat")
    F_mu = steady.friction_variable(sheet, film)
    P = steady.power_loss(sheet, F_mu, W, case.d, c, case.N)
    sheet.alias("heat_generated", P)
    F_Q, F_s = steady.flow_variables(sheet, film)
    Q_s = steady.oil_flows(sheet, F_Q, F_s, case.d, case.l, c, case.N)
    if case.feed:
        supply_flow, rise = case.feed.cool(sheet, P, Q_s, c, viscosity.Z, epsilon)
        pump = f"{sheet.show(supply_flow, 3)} at {sheet.show(case.feed.pressure, 3)}"
        sheet.leave(modes.OIL_SUPPLY, f"a pump and filter that deliver {pump}")
    elif case.pads:
        sheet.assume("oil_renewal", "once a turn", heat.RENEWAL, heat.CARRIED_OVER)
        F_t = steady.pad_heating_variable(sheet, film)
        rise = heat.rise_on_pads(sheet, case.cooling.heating_factor, p, F_mu, F_Q, F_s, F_t)
    else:
        rise = heat.temperature_rise(sheet, case.cooling.heating_factor, p, F_mu, F_Q, F_s)
        with sheet.folded():
            heat.whole_flow_rise(sheet, case.cooling.heating_factor, p, F_mu, F_Q)
    warmth = _temperatures(sheet, case, viscosity.t, rise, P)
    return Operation(duty, p, viscosity, S, film, epsilon, phi, h_0, P, warmth)


def find_peak(sheet: Worksheet, case: Case, run: Operation) -> Peak:
    sheet.section("The film's pressure")
    in_groove = case.feed.pressure if case.feed and case.lands else None
    peak = Peak(*steady.peak_pressure(sheet, run.film, run.p, in_groove))
    steady.film_end_angle(sheet, case.bearing, run.film)
    return peak


def _temperatures(sheet: Worksheet, case: Case, settled: Symbol | None, rise: Symbol, P: Symbol) -> Heat:
    """`settled` is the temperature that the viscosity was taken at. One that a search found is confirmed here."""
    mean, sink, lost = case.cooling.mean, case.cooling.sink, None
    name = "confirmed_temperature" if settled else "mean_temperature"
    if mean:
        sheet.alias("mean_temperature", mean)
        lost = _loss_at(sheet, mean, sink, P) if isinstance(sink, Housing) else None
    elif isinstance(sink, Inlet):
        mean = heat.mean_above_inlet(sheet, name, sink.temperature, rise)
        sheet.rule_out(modes.HEAT_BALANCE)
    elif isinstance(sink, Housing):
        # An oil of one viscosity never thins, so nothing else stops it at a temperature that no oil survives.
        if not settled and heat.mean_above_ambient(sheet.scratch(), name, P, *sink).value > LIQUID[1]:
            fail_heat_balance(sheet, sink, Measure(LIQUID[1], CELSIUS))
            sheet.leave(modes.OIL_TEMPERATURE, "a heat balance")
            return Heat(rise)
        sheet.rule_out(modes.HEAT_BALANCE)
        sheet.alias("heat_dissipated", P)
        mean, lost = heat.mean_above_ambient(sheet, name, P, *sink), P
    else:
        return Heat(rise)
    return Heat(rise, settled or mean, heat.outlet_temperature(sheet, mean, rise), lost)


def _loss_at(sheet: Worksheet, mean: Symbol, housing: Housing, P: Symbol) -> Symbol:
    lost = heat.heat_dissipated(sheet, mean, *housing)
    account_for_cooling(sheet, Measure(P.value - lost.value, WATT))
    if lost.value < P.value:
        sheet.warn(
            f"At {sheet.show(mean)} the housing loses {sheet.show(lost)} of the {sheet.show(P)} "
            "generated, so the bearing needs cooling. Leave out oil_temperature to find where it settles without."
        )
    return lost
