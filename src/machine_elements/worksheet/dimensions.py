"""Physical dimensions, as exponents of mass, length, time and temperature."""

from fractions import Fraction
from functools import cache

Exponent = int | Fraction
Dimension = tuple[Exponent, Exponent, Exponent, Exponent]

DIMENSIONLESS: Dimension = (0, 0, 0, 0)


class DimensionError(TypeError):
    """A formula mixes dimensions: a fault of the formula, never of the input."""


def product(a: Dimension, b: Dimension) -> Dimension:
    return (a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3])


def quotient(a: Dimension, b: Dimension) -> Dimension:
    return (a[0] - b[0], a[1] - b[1], a[2] - b[2], a[3] - b[3])


@cache
def power(base: Dimension, exponent: Exponent) -> Dimension:
    # Whole exponents go back to int, which adds far faster than Fraction.
    mass, length, time, temperature = (
        int(raised) if (raised := part * exponent).denominator == 1 else raised for part in base
    )
    return (mass, length, time, temperature)


@cache
def root(square: Dimension) -> Dimension:
    """Cached by itself, since a Fraction is slow to make and to hash."""
    return power(square, Fraction(1, 2))


def describe(dimension: Dimension) -> str:
    parts = [f"{letter}^{exponent}" for letter, exponent in zip("MLTΘ", dimension, strict=True) if exponent]
    return " ".join(parts) or "a pure number"


def require_same(a: Dimension, b: Dimension, what: str) -> None:
    if a != b:
        raise DimensionError(f"{what}: {describe(a)} against {describe(b)}")
