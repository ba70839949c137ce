"""Stiffness, damping and the stability of a rigid rotor."""

import math

from machine_elements.data.sources import DEFINITION
from machine_elements.mechanics import rotation
from machine_elements.mechanics.sliding.journal_failure_modes import STABILITY
from machine_elements.mechanics.sliding.oil_film import dynamics, stability
from machine_elements.tools.sliding.journal.running import Carried, Conditions
from machine_elements.tools.sliding.journal.steadier import steadier_bore
from machine_elements.worksheet import Symbol, Worksheet
from machine_elements.worksheet.units import KILOGRAM, METRE_PER_SQUARE_SECOND, STANDARD_GRAVITY

_GRAVITY = Symbol("g", STANDARD_GRAVITY, METRE_PER_SQUARE_SECOND)
# The share of the threshold speed from which whirl is warned of: feed grooves lower the threshold by about a tenth.
_NEAR = 0.8
# From this eccentricity the critical mass rises with it. Short of it, it is the clearance that tells.
_RISING_IF_SHORT, _RISING_IF_LONG = 0.5, 0.3
# The squared whirl ratio is good to about 0.002, and the critical mass goes as its inverse.
_DYING_OUT = 0.02
_LOWERED_IF_PLAIN = (
    "The grooves of a split bearing lower that by about a tenth, and a flexible shaft lowers it further."
)
_FOLDED = 'detail="all" shows the working'


def judge_whirl(sheet: Worksheet, at: Conditions, carried: Carried, turbulence: float, coefficients: bool) -> bool:
    """Whether the rotor is well clear of whirl. `turbulence` is the Reynolds number as a share of its limit.

    Whirl fails a rotor whose mass is known, and is a warning where the load may be something other than its weight.
    """
    if not (at.steady or at.M or coefficients):
        sheet.rule_out(STABILITY)
        return True
    if carried.film.eccentricity < dynamics.LEAST_ECCENTRICITY:
        sheet.warn("The load is so light that the journal runs centred: expect whirl. No coefficients are given.")
        sheet.leave(STABILITY, "a load that moves the journal off centre")
        return False
    sheet.section("Stiffness, damping and whirl")
    with sheet.folded():
        omega = at.omega or rotation.angular_speed(sheet, at.N)
        bearing, film = carried.bearing, carried.film
        mass_number = stability.mass_number(at.M or carried.W / _GRAVITY, carried.W, at.c, omega)
        rotor = stability.Rotor(bearing, film, mass_number)
        if bearing.can_whirl and not at.advises and _passes_at_a_glance(sheet, at, rotor):
            return True
        # Where those of tilting pads are not shown, only the sign of one stiffness is read.
        found = (bearing.coefficients if at.advises or bearing.can_whirl else bearing.rough_coefficients)(film.travel)
        symbols = dynamics.as_symbols(found)
        if coefficients:
            dynamics.tabulate(sheet, symbols, _FOLDED)
            dynamics.stiffness_and_damping(sheet, symbols, carried.W, at.c, omega)
        if not bearing.can_whirl:
            return _check_tilting_pads(sheet, held_sideways=found.kyy > 0)
        M = at.M or _mass_of_load(sheet, carried.W)
        M_cr = _critical_mass(sheet, symbols, carried.W, at.c, omega, reported=coefficients)
        stable = _check_mass(sheet, at, carried, M, M_cr)
        if not coefficients and not (stable and rotor.may_whirl(1 / _NEAR)):
            return stable
        threshold = rotor.threshold()
        if threshold is None:
            sheet.warn("The threshold of whirl lies beyond the solver's range, so no speed is given for it.")
            return stable
        N_th = dynamics.threshold_speed(sheet, threshold, at.N)
    near = stable and _NEAR * threshold.speed_ratio < 1 and (at.steady or at.M is not None)
    if near:
        lowered = _LOWERED_IF_PLAIN if bearing.is_plain else "A flexible shaft lowers that."
        sheet.warn(f"The speed is within 20 % of the threshold of whirl, {sheet.show(N_th)}. {lowered}")
    if turbulence * threshold.speed_ratio > 1:
        sheet.warn(f"The threshold speed, {sheet.show(N_th)}, is rough, since the film is no longer laminar there.")
    return stable and not near


def _passes_at_a_glance(sheet: Worksheet, at: Conditions, rotor: stability.Rotor) -> bool:
    """On a scratch sheet, close coefficients are not worth finding unless a check or a warning would show them."""
    bearing, film, _ = rotor
    if bearing.is_plain and film.eccentricity <= stability.SOME_MASS_WHIRLS:
        return not (_is_checked(at) or rotor.may_whirl(1 / _NEAR))
    heaviest = stability.surely_critical_above(bearing, film)
    if heaviest == math.inf:
        return not rotor.may_whirl(1 / _NEAR) and _pass_every_rotor(sheet)
    return bool(heaviest and rotor.mass_number < heaviest) and not (_is_checked(at) or rotor.may_whirl(1 / _NEAR))


def _pass_every_rotor(sheet: Worksheet) -> bool:
    return sheet.require(STABILITY, True, "at this eccentricity no rigid rotor whirls", remedy="")


def _is_checked(at: Conditions) -> bool:
    """Whether the rotor's mass is known."""
    return bool(at.M or (at.row and at.row.carries_rotor))


def _check_tilting_pads(sheet: Worksheet, *, held_sideways: bool) -> bool:
    if held_sideways:
        return sheet.require(STABILITY, True, "pads that tilt freely drive no whirl", remedy="")
    condition = "a pad to either side must carry load, or nothing holds the rotor across the load"
    return sheet.require(STABILITY, False, condition, remedy="Use more preload, or put the load between two pads.")


def _critical_mass(
    sheet: Worksheet, symbols: list[Symbol], W: Symbol, c: Symbol, omega: Symbol, *, reported: bool
) -> Symbol | None:
    """None where no rigid rotor whirls."""
    K, square = dynamics.whirl_criterion(sheet, symbols)
    if K.value <= 0:
        rule, reading = "no rotor is stable", "the film does not push the journal back"
        return sheet.read("critical_mass", "M_cr", KILOGRAM(0), rule, reading, source=dynamics.LUND)
    if not sheet.branch("can_whirl", square, ">", 0, source=dynamics.LUND):
        return None
    if reported and square.value < _DYING_OUT:
        sheet.warn(
            "The critical mass is rough, since it grows without limit as whirl dies out. Go by the threshold speed."
        )
    return dynamics.critical_mass(sheet, K, dynamics.whirl_ratio(sheet, square), W, c, omega)


def _check_mass(sheet: Worksheet, at: Conditions, carried: Carried, M: Symbol, M_cr: Symbol | None) -> bool:
    if not (at.steady or at.M):
        sheet.rule_out(STABILITY)
        return True
    if M_cr is None:
        return _pass_every_rotor(sheet)
    cure = _cure(carried)
    if _is_checked(at):
        bore = steadier_bore(sheet, at, carried, M) if M.value > M_cr.value and at.advises else ""
        lighter = "" if at.M else "If the rotor weighs less than the load, give its rotor_mass to solve_oil_film."
        return sheet.check(STABILITY, M, "≤", M_cr, remedy=" ".join(filter(None, (cure, bore, lighter))))
    if M.value > M_cr.value:
        sheet.warn(
            f"If the load is the rotor's weight, the rotor whirls: at most {sheet.show(M_cr)} is stable at this "
            f"speed. Give rotor_mass to solve_oil_film to have it checked. {cure}"
        )
    return M.value <= M_cr.value


def _cure(carried: Carried) -> str:
    if not carried.bearing.is_plain:
        return "Use a lower speed, more preload or another bore."
    rising = carried.film.eccentricity > (_RISING_IF_LONG if carried.bearing.length_ratio > 1.5 else _RISING_IF_SHORT)
    change = "a thinner oil, a shorter bearing" if rising else "a smaller clearance"
    return f"Use {change} or a lower speed; lobes or tilting pads do better."


def _mass_of_load(sheet: Worksheet, W: Symbol) -> Symbol:
    M = sheet.step("rotor_mass", "M", W / _GRAVITY, unit=KILOGRAM, source=DEFINITION.at("weight"))
    sheet.assume("rotor_mass", M, dynamics.LUND, f"a rigid rotor whose weight is the load; for whirl, {_FOLDED}")
    return M
