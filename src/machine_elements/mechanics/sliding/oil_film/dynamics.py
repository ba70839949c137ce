"""The film as a spring and a damper, and the whirl of a rigid rotor on it. c is the diametral clearance."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from machine_elements.data.sources import journal as works
from machine_elements.mechanics.sliding.oil_film.solution import Coefficients
from machine_elements.mechanics.sliding.oil_film.steady import SOLVER
from machine_elements.worksheet import Cell, Symbol, Term, Worksheet
from machine_elements.worksheet.terms import sqrt
from machine_elements.worksheet.units import KILOGRAM, NEWTON_PER_MILLIMETRE, NEWTON_SECOND_PER_MILLIMETRE, RPM

LUND = works.LUND.at("stability criterion")
AXES = "x along the load, y 90° ahead of it in the direction of rotation; ΔF_x = −k_xx·Δx − k_xy·Δy − b_xx·ẋ − b_xy·ẏ"
# The criterion is a small difference of coefficients that grow as 1/ε, and rounding swamps it on a centred journal.
LEAST_ECCENTRICITY = 1e-9

_Number = TypeVar("_Number", Term, float)
_SCALING = works.LUND.at("dimensionless coefficients")
_SYMBOLS = [f"{name[0].upper()}_{name[1:]}" for name in Coefficients._fields]


class Threshold(NamedTuple):
    """Where whirl sets in. `speed_ratio` is that speed over the running speed."""

    speed_ratio: float
    eccentricity: float
    whirl_ratio: float


def as_symbols(coefficients: Coefficients) -> list[Symbol]:
    return [Symbol(symbol, value) for symbol, value in zip(_SYMBOLS, coefficients, strict=True)]


def tabulate(sheet: Worksheet, symbols: list[Symbol], remark: str) -> None:
    title = f"Coefficients, from the perturbed Reynolds equation ({remark})"
    rows: list[list[Cell]] = [["K = k·c_r/W", *symbols[:4]], ["B = b·c_r·ω/W", *symbols[4:]]]
    sheet.table("coefficients", title, ["Dimensionless", "xx", "xy", "yx", "yy"], rows)
    sheet.assume("axes", AXES, _SCALING, "for small motions, with the film's edges held still")


def stiffness_and_damping(sheet: Worksheet, coefficients: list[Symbol], W: Term, c: Term, omega: Term) -> None:
    for K in coefficients[:4]:
        film_stiffness(sheet, K, W, c)
    for B in coefficients[4:]:
        film_damping(sheet, B, W, c, omega)


def film_stiffness(sheet: Worksheet, K: Symbol, W: Term, c: Term) -> Symbol:
    """It takes the subscript of K."""
    name, formula = f"stiffness{K.symbol[1:]}", K * W / (c / 2)
    return sheet.step(name, K.symbol.lower(), formula, unit=NEWTON_PER_MILLIMETRE, source=_SCALING)


def film_damping(sheet: Worksheet, B: Symbol, W: Term, c: Term, omega: Term) -> Symbol:
    """It takes the subscript of B."""
    name, formula = f"damping{B.symbol[1:]}", B * W / (c / 2 * omega)
    return sheet.step(name, B.symbol.lower(), formula, unit=NEWTON_SECOND_PER_MILLIMETRE, source=_SCALING)


def whirl_criterion(sheet: Worksheet, coefficients: list[Symbol]) -> tuple[Symbol, Symbol]:
    """The stiffness that a whirling rotor feels, and the square of its whirl ratio: negative if it cannot whirl."""
    K = sheet.step("equivalent_stiffness", "K_eq", _equivalent_stiffness(coefficients), source=LUND)
    return K, sheet.step("whirl_ratio_squared", "Γ", _whirl_ratio_squared(K, coefficients), source=LUND)


def criterion_in_numbers(coefficients: Coefficients) -> tuple[float, float]:
    """`whirl_criterion` without its steps, for a search."""
    K = _equivalent_stiffness(coefficients)
    return K, _whirl_ratio_squared(K, coefficients)


def _equivalent_stiffness(coefficients: Sequence[_Number]) -> _Number:
    K_xx, K_xy, K_yx, K_yy, B_xx, B_xy, B_yx, B_yy = coefficients
    return (K_xx * B_yy + K_yy * B_xx - K_xy * B_yx - K_yx * B_xy) / (B_xx + B_yy)


def _whirl_ratio_squared(K: _Number, coefficients: Sequence[_Number]) -> _Number:
    K_xx, K_xy, K_yx, K_yy, B_xx, B_xy, B_yx, B_yy = coefficients
    return ((K - K_xx) * (K - K_yy) - K_xy * K_yx) / (B_xx * B_yy - B_xy * B_yx)


def whirl_ratio(sheet: Worksheet, square: Term) -> Symbol:
    return sheet.step("whirl_ratio", "γ", sqrt(square), source=LUND, note="whirl speed over shaft speed")


def critical_mass(sheet: Worksheet, K: Term, gamma: Term, W: Term, c: Term, omega: Term) -> Symbol:
    formula = K * W / (c / 2 * (gamma * omega) ** 2)
    note = "the heaviest rotor, on this bearing, that is stable at this speed"
    return sheet.step("critical_mass", "M_cr", formula, unit=KILOGRAM, source=LUND, note=note)


def threshold_speed(sheet: Worksheet, threshold: Threshold, N: Term) -> Symbol:
    rule = "threshold over running speed: where the critical mass equals the rotor's, at this load and viscosity"
    reading = f"the film solved again at each speed; there ε = {threshold.eccentricity:.3g}"
    ratio = sheet.read("threshold_speed_ratio", "n_th", threshold.speed_ratio, rule, reading, source=SOLVER)
    rule = "whirl speed over shaft speed, at the threshold"
    sheet.read("threshold_whirl_ratio", "γ_th", threshold.whirl_ratio, rule, "from the same solution", source=SOLVER)
    return speed_at_threshold(sheet, ratio, N)


def speed_at_threshold(sheet: Worksheet, ratio: Term, N: Term) -> Symbol:
    return sheet.step("threshold_speed", "N_th", ratio * N, unit=RPM, source=LUND)
