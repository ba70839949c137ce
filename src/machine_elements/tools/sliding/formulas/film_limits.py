"""The formulas for what a journal's film is held to: its pressures, its temperatures and laminar flow."""

import math
from dataclasses import replace

from machine_elements.mechanics.sliding.journal_failure_modes import HOTTEST_LIQUID
from machine_elements.mechanics.sliding.oil_film import heat, limits, steady
from machine_elements.tools.formulas import Call, Formula, Rule, Span, Subject, Variable
from machine_elements.tools.formulas.common import P, d, rho
from machine_elements.tools.formulas.listing import OR_ZERO
from machine_elements.tools.sliding.formulas import journal
from machine_elements.tools.sliding.formulas.journal import F_Q, F_mu, F_s, S, c, c_p, l, not_too_hot, oil_rise, p, t_a
from machine_elements.worksheet import Symbol, Term, Worksheet, units
from machine_elements.worksheet.units import CELSIUS, MEGAPASCAL, MILLIMETRE, NEWTON


def _in_a_housing(sheet: Worksheet, P: Term, t_a: Term, k: Term, A: Term) -> Symbol:
    return heat.mean_above_ambient(sheet, "mean_temperature", P, t_a, k * A, heat.HOUSING)


def _film_at_the_edge(sheet: Worksheet, c: Term, epsilon: Term, phi: Term, arc: Term) -> Symbol:
    return steady.min_film_thickness(sheet, c, epsilon, phi - arc / 2 if phi.value > arc.value / 2 else None)


W_s = Variable("W_s", "starting_load", NEWTON(5000), "W load")
p_s = Variable("p_s", "starting_pressure", MEGAPASCAL(0.5), "p")
STARTS = Rule(
    (p_s,),
    lambda p_s: p_s <= limits.GREATEST_STARTING_PRESSURE.value,
    "That is more than Trumpler allows at a start, before there is a film",
)

_phi = Variable("φ", "attitude_angle", units.DEGREE(50), span=Span(0, math.pi / 2, with_low=True, with_high=True))
_arc = Variable("β", "arc", units.DEGREE(60), span=Span(0, math.tau, with_high=True))
_F_p = Variable("F_p", "pressure_ratio", 0.4, "p/pmax", Span(0, 1))
_in_groove = replace(journal.p_f, others="p_s supply_pressure", without="no central groove", is_convention=True)
_S_lim = Variable("S_lim", "limiting_sommerfeld_number", 0.05, span=S.span)
_n_W = Variable("n_W", "load_margin", 4, "n design_factor")
_ADVISED = Rule(
    (_n_W,),
    lambda margin: margin >= limits.ADVISED_LOAD_MARGIN,
    f"Trumpler advises a margin of at least {limits.ADVISED_LOAD_MARGIN} on the load",
)
_R_j = Variable("R_j", "journal_roughness", MILLIMETRE(0.002), span=OR_ZERO)
_R_b = Variable("R_b", "bearing_roughness", MILLIMETRE(0.004), span=OR_ZERO)

_F_t = Variable("F_t", "pad_heating_variable", 1.5)
_t_m = Variable("t_m", "mean_temperature", CELSIUS(60), "t_0 oil_temperature film_temperature")
_t_out = Variable("t_out", "outlet_temperature", CELSIUS(65), "t_2 t_max")
_t_min = Variable("t_min", "least_outlet_temperature", CELSIUS(30))
_AREA = Call(heat.housing_area, d)
_k = Variable("k", "housing_coefficient", units.WATT_PER_SQUARE_METRE_KELVIN(20), "heat_transfer_coefficient")
_k = _k.or_from(Call(heat.housing_coefficient, journal.air))
_LIQUID = Rule(
    (_t_m,), lambda t: t <= HOTTEST_LIQUID.value, "the housing would be hotter than any oil survives", enforced=True
)

FILM_LIMITS = Subject(
    "Limits of an oil film",
    "solve_oil_film",
    (
        Formula(
            "partial_arc_film",
            "least film of a partial bearing",
            Call(_film_at_the_edge, c, journal.epsilon, _phi, _arc),
            remark="The load is central on the arc. ε and φ are from Raimondi and Boyd's charts for that arc, or from "
            "solve_oil_film.",
        ),
        Formula(
            "film_peak_pressure",
            "maximum film pressure, Raimondi Boyd pressure ratio",
            Call(steady.peak_of_ratio, p, _F_p, _in_groove),
            remark="F_p is the mean pressure over the peak, from Raimondi and Boyd's chart at this S and l/d, or from "
            "solve_oil_film. With a central groove, l is that of the two lands together.",
        ),
        Formula(
            "starting_pressure",
            "starting load, start-up pressure",
            Call(limits.starting_pressure, W_s, l, d, gives=p_s, rules=(STARTS,)),
        ),
        Formula(
            "film_load_margin",
            "Trumpler design factor",
            Call(limits.load_margin, S.or_from(journal.SOMMERFELD), _S_lim, gives=_n_W, rules=(_ADVISED,)),
            remark="S_lim is the Sommerfeld number at which the film is down to its limit, from Raimondi and Boyd's "
            "chart at this l/d, or from solve_oil_film.",
        ),
        Formula(
            "roughness_film_limit",
            "film at which the peaks touch",
            Call(limits.roughness_film_limit, _R_j, _R_b),
            remark="Each roughness is a height from peak to valley, Rz, and not the mean, Ra.",
        ),
        Formula(
            "laminar_limit",
            "Taylor vortices, critical Reynolds number, onset of turbulence",
            Call(limits.laminar_limit, d, c, only="laminar_limit"),
            remark="Compare it with film_reynolds_number.",
        ),
        Formula(
            "lobed_bore_temperature_rise",
            "tilting pad journal temperature rise",
            Call(
                heat.rise_on_pads,
                *(heat.MINERAL_OIL_FACTOR, p, F_mu, F_Q, F_s, _F_t),
                gives=oil_rise,
            ),
            Call(journal.of_any_oil(heat.rise_on_pads), rho, c_p, p, F_mu, F_Q, F_s, _F_t, gives=oil_rise),
            remark="F_t is F_μ/(F_Q·(1 − F_s/2)) of the hottest pad by itself. solve_oil_film gives all four for a "
            f"lobed or tilting-pad bore. {journal.MINERAL}",
        ),
        Formula(
            "outlet_temperature",
            "maximum oil temperature",
            Call(heat.outlet_temperature, _t_m, oil_rise, gives=_t_out, rules=(not_too_hot(_t_out),)),
        ),
        Formula(
            "least_outlet_temperature",
            "",
            Call(limits.coolest_outlet, oil_rise, gives=_t_min, rules=(not_too_hot(_t_min),)),
            remark="It is for oil that is fed at room temperature.",
        ),
        Formula("housing_area", "", _AREA, remark="It is an estimate for a housing whose area is not known."),
        Formula(
            "air_cooled_film_temperature",
            "steady temperature in a housing",
            Call(
                _in_a_housing,
                *(replace(P, example=units.WATT(200)), t_a, _k, journal.housing.or_from(_AREA)),
                gives=_t_m,
                rules=(_LIQUID, not_too_hot(_t_m)),
            ),
            remark="P is the power loss with the oil's viscosity at this temperature; solve_oil_film finds both.",
        ),
    ),
)
