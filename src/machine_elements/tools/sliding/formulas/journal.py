"""The formulas for journal bearings: the handbook's, the film's, and those of heat."""

from collections.abc import Callable
from dataclasses import replace

from machine_elements.mechanics.sliding import cooling, journal, proportions, viscous_torque
from machine_elements.mechanics.sliding.journal_failure_modes import ROUGH_RISE
from machine_elements.mechanics.sliding.oil_film import feed, heat, limits, steady
from machine_elements.tools.formulas import Call, Formula, Rule, Span, Subject, Variable
from machine_elements.tools.formulas.common import N, P, T, V, W, Z, d, defined_as, mu, nu, omega, rho
from machine_elements.tools.formulas.listing import OR_ZERO
from machine_elements.worksheet import Citation, Constant, Symbol, Term, Worksheet, units
from machine_elements.worksheet.units import CELSIUS, KELVIN, MEGAPASCAL, MILLIMETRE, WATT

_TIGHTEST, _WIDEST = proportions.PLAUSIBLE_CLEARANCE_RATIOS
_ODD_CLEARANCE = "The clearance is far from the usual 0.001 of the diameter. Check each unit"


def _is_plausible(c: float, d: float = 1) -> bool:
    return _TIGHTEST <= round(c / d, 12) <= _WIDEST


def not_too_hot(t: Variable) -> Rule:
    return Rule((t,), lambda t: t <= limits.HOTTEST_OIL.value, "That is hotter than Trumpler allows the oil")


def of_oil(t: Variable) -> Variable:
    return replace(t, rules=(not_too_hot(t),))


def of_one_viscosity(rise: Variable) -> Variable:
    text = "The oil warms so much that one mean viscosity describes the film only roughly"
    return rise.doubted_unless(lambda rise: rise <= ROUGH_RISE, text)


_length_ratio = Variable("λ", "length_ratio", 1.2, "l/d")
l = Variable("l", "length", MILLIMETRE(120), "bearing_length width")
l = l.or_from(defined_as(l, lambda ratio, d: ratio * d, _length_ratio, d))
p = Variable("p", "bearing_pressure", MEGAPASCAL(1.5), "pressure unit_load mean_pressure")
_PRESSURE = Call(journal.bearing_pressure, W, l, d, gives=p)
p = p.or_from(_PRESSURE)
_W = W.or_from(Call(journal.load_at_pressure, replace(p, ways=()), l, d))

_psi = Variable("ψ", "clearance_ratio", 0.001, "c/d c/r", Span(high=1))
_psi = _psi.or_from(
    defined_as(_psi, lambda ratio: 1 / ratio, Variable("k_c", "diameter_over_clearance", 1000, "d/c r/c"))
).doubted_unless(_is_plausible, _ODD_CLEARANCE)
_DIAMETRAL = "Here c is the diametral clearance, c_d. A radial clearance, which is Shigley's c, is c_r"
c = Variable(
    "c", "diametral_clearance", MILLIMETRE(0.1), "c_d", below="diameter", caution=_DIAMETRAL, doubtful_beside="radius"
)
c = c.or_from(
    defined_as(c, lambda c_r: 2 * c_r, Variable("c_r", "radial_clearance", MILLIMETRE(0.05))),
    defined_as(c, lambda psi, d: psi * d, _psi, d),
    defined_as(c, lambda D, d: D - d, Variable("D_b", "bearing_diameter", MILLIMETRE(100.1)), d),
).doubted_unless(_is_plausible, _ODD_CLEARANCE, d)
# Where only d/c enters a formula, 1/ψ stands for it, and no diameter is needed.
_ONE = Constant(1)

S = Variable("S", "sommerfeld_number", 0.2, "bearing_characteristic_number", Span(high=1e5))
SOMMERFELD = Call(steady.sommerfeld_number, d, c, Z, N, p, gives=S)
G = Variable("G", "characteristic_number", 12, "ZN/p bearing_characteristic_number")
_NUMBER = Call(journal.characteristic_number, Z, N, p, gives=G)
_MODULUS = Call(journal.bearing_modulus, G)
_k = Variable("k", "end_leakage", 0.002, "leakage_factor", OR_ZERO, default=journal.END_LEAKAGE, is_convention=True)
_SHORTEST, _LONGEST = journal.MCKEE_LENGTH_RATIOS
_MCKEE_RULES = (
    Rule((l, d), lambda l, d: _SHORTEST <= l / d <= _LONGEST, "McKee's k of 0.002 holds for l/d from 0.75 to 2.8"),
    Rule(
        (mu,),
        lambda mu: mu <= 0.1,
        "Only a very light load gives a film so much friction. A data book's ZN/p, in cP and kgf/cm², is 98 times G",
    ),
)
_MCKEE = Call(journal.mckee_friction, G.or_from(_NUMBER), d, c, _k, gives=mu, rules=_MCKEE_RULES)
_PETROFF = Call(journal.petroff_torque, Z, omega, d, l, c, gives=replace(T, name="friction_torque"))
_CENTRED = "It holds for a centred journal: under more than a light load the friction is greater."

epsilon = Variable("ε", "eccentricity_ratio", 0.6, "attitude", Span(0, 1, with_low=True))
_e = Variable("e", "eccentricity", MILLIMETRE(0.03))
epsilon = epsilon.or_from(defined_as(epsilon, lambda e, c: e / (c / 2), _e, c))
_h_0 = Variable("h_0", "min_film_thickness", MILLIMETRE(0.02), "h h_min minimum_film_thickness")
_F_h = Variable("F_h", "film_thickness_ratio", 0.4, "h0/c", Span(0, 1, with_high=True))
F_mu = Variable("F_μ", "friction_variable", 3.5, "(r/c)f fr/c")
F_Q = Variable("F_Q", "flow_variable", 4.3, "Q/rcNl")
F_s = Variable("F_s", "side_flow_ratio", 0.65, "Qs/Q", Span(0, 1, with_low=True, with_high=True))
# A step that is picked with `only` does not depend on what its function needs for the steps after it.
_ANY_LOAD, _ANY_SPEED, _ANY_SHARE = Symbol("W", 1, units.NEWTON), Symbol("N", 1, units.RPM), Symbol("F_s", 1)
Q_p = Variable("Q_p", "feed_flow", units.LITRE_PER_MINUTE(2), "Q Q_s oil_flow side_flow")
p_f = Variable("p_f", "feed_pressure", MEGAPASCAL(0.3), "p p_s supply_pressure")
_land = Variable("l_1", "land_length", MILLIMETRE(40), "l'")
_GROOVE_FLOW = Call(feed.groove_flow, p_f, d, _land, c, Z, epsilon, gives=Q_p)

_t_0 = of_oil(Variable("t_0", "oil_temperature", CELSIUS(70), "t_o film_temperature"))
_t_b = Variable("t_b", "surface_temperature", CELSIUS(50), "bearing_temperature")
t_a = Variable("t_a", "ambient_temperature", CELSIUS(25), "air_temperature room_temperature")
_rise = Variable("Δt", "surface_temperature_rise", KELVIN(20)).or_from(
    Call(cooling.rise_from_oil, _t_0, t_a), Call(cooling.rise_from_surface, _t_b, t_a)
)
_C = Variable("C", "heat_dissipation_coefficient", units.WATT_PER_SQUARE_METRE_KELVIN(280), "h")
_A = Variable("A", "projected_area", units.SQUARE_METRE(0.012))
_A = _A.or_from(defined_as(_A, lambda l, d: l * d, l, d))
_K = Variable("K", "pederson_constant", 0.484, default=cooling.PEDERSON_CONSTANT)
_Q_g = Variable("Q_g", "heat_generated", WATT(400), "H_g P power power_loss")
_Q_d = Variable("Q_d", "heat_dissipated", WATT(150), "H_d")
_Q_c = Variable("Q_c", "cooling_required", WATT(250), "Q heat", OR_ZERO)
_GENERATED, _LASCHE = Call(journal.heat_generated, mu, _W, V, gives=_Q_g), Call(cooling.lasche_heat, _C, _A, _rise)
_COOLING = Call(cooling.cooling_required, _Q_g.or_from(_GENERATED), _Q_d.or_from(_LASCHE), gives=_Q_c)
c_p = Variable("c_p", "specific_heat", units.JOULE_PER_KILOGRAM_KELVIN(1900), "S c oil_specific_heat")
_coolant_rise = Variable(
    "Δt",
    "temperature_rise",
    KELVIN(10),
    "oil_temperature_rise",
    caution="The temperature is taken as the oil's rise, from inlet to outlet",
    doubtful_keys="temperature",
)
oil_rise = of_one_viscosity(_coolant_rise)
_whole_rise = of_one_viscosity(Variable("Δt_Q", "whole_flow_temperature_rise", KELVIN(10)))
_t_m = of_oil(Variable("t_m", "mean_temperature", CELSIUS(50)))
_t_in = Variable("t_in", "inlet_temperature", CELSIUS(45), "t_1")
air = Variable("v", "air_speed", units.METRE_PER_SECOND(1), span=OR_ZERO)
housing = Variable("A", "housing_area", units.SQUARE_METRE(0.2))
MINERAL = "Without ρ and c_p, the leading factor is that of a mineral oil."
_CHARTS = "Each F is read from Raimondi and Boyd's charts at this S and l/d, or comes from solve_oil_film."
_SURFACE = "Δt is the housing's rise above the air, which is about half the oil's."
_Re = Variable("Re", "reynolds_number", 10)
_LAMINAR = (
    Rule(
        (_Re,),
        lambda Re: Re <= limits.TURBULENT_REYNOLDS_NUMBER,
        "The film is turbulent, so laminar formulas understate its friction and heat",
    ),
)


def of_any_oil(rise: Callable[..., Symbol]) -> Callable[..., Symbol]:
    """A film's rise in temperature, with ρ and c_p in place of its leading factor."""

    def with_properties(sheet: Worksheet, rho: Term, c_p: Term, *of_the_film: Term) -> Symbol:
        return rise(sheet, heat.heating_factor(rho, c_p), *of_the_film)

    return with_properties


def fed_rise_of_any_oil(sheet: Worksheet, P: Term, rho: Term, c_p: Term, Q: Term, source: Citation) -> Symbol:
    return feed.temperature_rise(sheet, P, rho * c_p, Q, source)


def _housing_loss(sheet: Worksheet, C: Term, A: Term, t_0: Term, t_a: Term) -> Symbol:
    return heat.heat_dissipated(sheet, t_0, t_a, heat.lasche_conductance(C, A), journal.HEAT)


JOURNALS = Subject(
    "Journal bearings",
    "analyze_journal_bearing",
    (
        Formula("bearing_pressure", "unit load, projected area, pin pressure, bush pressure", _PRESSURE),
        Formula("characteristic_number", "ZN/p, bearing characteristic number", _NUMBER),
        Formula(
            "bearing_modulus",
            "",
            _MODULUS,
            remark="K is the ZN/p at which the film breaks down, and G the ZN/p that is usual for the machine.",
        ),
        Formula(
            "shock_characteristic_number",
            "ZN/p for shock, ZN/p for heavy impact",
            Call(journal.number_for_shock, Variable("K", "bearing_modulus", 4).or_from(_MODULUS)),
            remark="K is a third of the ZN/p that Khurmi lists for the machine. Without shock, aim at 3K.",
        ),
        Formula(
            "film_thickness_estimate",
            "c/4 rule, rule of thumb for the film",
            Call(journal.film_estimate, c),
            remark="It takes no account of the load, so the true film may be far thinner: solve_oil_film finds that.",
        ),
        Formula(
            "mckee_friction",
            "McKee, friction coefficient, coefficient of friction",
            _MCKEE,
            Call(journal.mckee_friction, G.or_from(_NUMBER), _ONE, _psi, _k, gives=mu, rules=_MCKEE_RULES),
            remark="It holds for a full film.",
        ),
        Formula(
            "petroff_friction",
            "Petroff, Petrov, friction coefficient, coefficient of friction",
            Call(viscous_torque.petroff_friction, Z, N, p, d, c, gives=mu),
            Call(viscous_torque.petroff_friction, Z, N, p, _ONE, _psi, gives=mu),
            remark=_CENTRED,
        ),
        Formula("petroff_torque", "Petroff, Petrov, concentric cylinders, viscometer", _PETROFF, remark=_CENTRED),
        Formula(
            "petroff_power",
            "Petroff power loss",
            Call(journal.heat_of_torque, _PETROFF, omega, gives=_Q_g),
            remark=_CENTRED,
        ),
        Formula(
            "friction_torque",
            "journal friction torque, friction moment",
            Call(journal.torque_of_friction, mu, _W, d, gives=_PETROFF.gives),
        ),
        Formula(
            "critical_pressure",
            "minimum operating pressure",
            Call(journal.critical_pressure, Z, N, d, l, c),
            remark="It is an empirical estimate of the pressure at which the film breaks down.",
        ),
    ),
)
FILMS = Subject(
    "Oil films",
    "solve_oil_film",
    (
        Formula(
            "sommerfeld_number",
            "Sommerfeld, bearing characteristic number",
            SOMMERFELD,
            Call(steady.sommerfeld_number, _ONE, _psi, Z, N, p, gives=S),
            remark="S is a pure number: Khurmi's 14.3×10⁶, for his units, is 0.2383.",
        ),
        Formula("din_sommerfeld_number", "So, ISO 7902", Call(steady.din_sommerfeld_number, S.or_from(SOMMERFELD))),
        Formula(
            "min_film_thickness",
            "minimum film thickness, eccentricity ratio, eccentricity",
            Call(steady.min_film_thickness, c, epsilon, gives=_h_0),
        ),
        Formula("film_thickness_ratio", "h0/c, film variable", Call(steady.film_thickness_ratio, _h_0, c, gives=_F_h)),
        Formula(
            "film_friction",
            "friction variable, friction coefficient, Raimondi Boyd friction",
            Call(steady.power_loss, F_mu, _ANY_LOAD, d, c, _ANY_SPEED, only="friction_coefficient", gives=mu),
            remark=_CHARTS,
        ),
        Formula(
            "film_power_loss",
            "",
            Call(steady.power_loss, F_mu, _W, d, c, N, gives=replace(P, name="power_loss")),
            remark=_CHARTS,
        ),
        Formula(
            "film_oil_flow",
            "flow variable, Raimondi Boyd flow",
            Call(steady.oil_flows, F_Q, _ANY_SHARE, d, l, c, N, only="oil_flow"),
            remark=_CHARTS,
        ),
        Formula(
            "side_flow", "side leakage", Call(steady.oil_flows, F_Q, F_s, d, l, c, N, only="side_flow"), remark=_CHARTS
        ),
        Formula(
            "film_temperature_rise",
            "temperature rise variable",
            Call(heat.temperature_rise, heat.MINERAL_OIL_FACTOR, p, F_mu, F_Q, F_s, gives=oil_rise),
            Call(of_any_oil(heat.temperature_rise), rho, c_p, p, F_mu, F_Q, F_s, gives=oil_rise),
            remark=MINERAL,
        ),
        Formula(
            "whole_flow_temperature_rise",
            "temperature rise on the total flow",
            Call(heat.whole_flow_rise, heat.MINERAL_OIL_FACTOR, p, F_mu, F_Q, gives=_whole_rise),
            Call(of_any_oil(heat.whole_flow_rise), rho, c_p, p, F_mu, F_Q, gives=_whole_rise),
            remark=MINERAL,
        ),
        Formula(
            "mean_film_temperature",
            "average temperature",
            Call(heat.mean_above_inlet, "mean_temperature", _t_in, oil_rise, gives=_t_m),
        ),
        Formula(
            "groove_flow",
            "pressure fed bearing, central groove flow",
            _GROOVE_FLOW,
            remark="It is for a groove right round the middle. l_1 is one land's length, and Q_p the flow from both.",
        ),
        Formula(
            "fed_oil_temperature_rise",
            "pressure fed temperature rise",
            Call(
                feed.temperature_rise,
                P,
                feed.SHIGLEY_HEAT_CAPACITY,
                Q_p.or_from(_GROOVE_FLOW),
                feed.GROOVE,
                gives=oil_rise,
            ),
            Call(fed_rise_of_any_oil, P, rho, c_p, Q_p.or_from(_GROOVE_FLOW), feed.GROOVE, gives=oil_rise),
            remark="Without ρ and c_p, the heat capacity is that of a mineral oil.",
        ),
        Formula("trumpler_film_limit", "Trumpler, least film allowed, film limit", Call(limits.trumpler_film_limit, d)),
        Formula("film_reynolds_number", "Reynolds number", Call(limits.reynolds_number, V, c, nu, rules=_LAMINAR)),
    ),
)
HEAT = Subject(
    "Heat of a journal bearing",
    "analyze_journal_bearing",
    (
        Formula(
            "heat_generated",
            "friction power, power lost in friction, power loss",
            _GENERATED,
            Call(journal.heat_generated, _MCKEE, W, V, gives=_Q_g),
        ),
        Formula(
            "lasche_heat",
            "Lasche, heat dissipated, heat dissipation",
            Call(cooling.lasche_heat, _C, _A, _rise, gives=_Q_d),
            remark=_SURFACE,
        ),
        Formula(
            "pederson_heat",
            "Pederson, heat dissipated, heat dissipation",
            Call(cooling.pederson_heat, _K, l, d, _rise, gives=_Q_d),
            remark=_SURFACE,
        ),
        Formula(
            "oil_temperature",
            "surface temperature",
            Call(cooling.oil_temperature, _t_b, replace(t_a, below=_t_b.name), gives=_t_0),
        ),
        Formula("cooling_required", "artificial cooling, heat balance", _COOLING),
        Formula(
            "cooling_oil_flow",
            "mass of oil, oil mass flow",
            Call(cooling.oil_flows, _Q_c, _Q_c, c_p, _coolant_rise, only="cooling_oil_flow"),
        ),
        Formula(
            "housing_heat_loss",
            "heat balance of a self-contained bearing",
            Call(_housing_loss, _C, housing, _t_0, t_a, gives=_Q_d),
            remark="The housing lies midway in temperature between the film and the air.",
        ),
        Formula("housing_coefficient", "heat transfer in moving air", Call(heat.housing_coefficient, air)),
    ),
)
