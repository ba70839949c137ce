"""Expressions that are evaluated as they are built, and keep their shape so that they can be printed."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from itertools import repeat
from typing import Any

from machine_elements.worksheet import dimensions
from machine_elements.worksheet.dimensions import DIMENSIONLESS, Dimension, require_same
from machine_elements.worksheet.units import NUMBER, Measure, Unit

# Rounding error must not push a size that is exactly 7 mm up to 8 mm, nor fail a value that sits on its limit.
SLACK = 1e-9


_value_of = operator.attrgetter("value")


class Term:
    """An SI value with its dimension."""

    __slots__ = ("dimension", "value")
    value: float
    dimension: Dimension

    @property
    def symbols(self) -> Sequence[Symbol]:
        """In the order in which they are printed."""
        return ()

    def __add__(self, other: Operand) -> Term:
        return _sum("+", self, as_term(other))

    def __radd__(self, other: Operand) -> Term:
        return _sum("+", as_term(other), self)

    def __sub__(self, other: Operand) -> Term:
        return _sum("-", self, as_term(other))

    def __rsub__(self, other: Operand) -> Term:
        return _sum("-", as_term(other), self)

    def __mul__(self, other: Operand) -> Term:
        right = as_term(other)
        return Operation("*", (self, right), dimensions.product(self.dimension, right.dimension))

    def __rmul__(self, other: Operand) -> Term:
        return as_term(other) * self

    def __truediv__(self, other: Operand) -> Term:
        right = as_term(other)
        return Operation("/", (self, right), dimensions.quotient(self.dimension, right.dimension))

    def __rtruediv__(self, other: Operand) -> Term:
        return as_term(other) / self

    def __neg__(self) -> Term:
        return Operation("neg", (self,), self.dimension)

    def __pow__(self, exponent: Operand) -> Term:
        """Only an exact exponent can raise a dimension; any other needs a pure number as its base."""
        raised = as_term(exponent)
        require_same(raised.dimension, DIMENSIONLESS, "an exponent")
        if isinstance(exponent, int | Fraction):
            return Operation("^", (self, raised), dimensions.power(self.dimension, exponent))
        require_same(self.dimension, DIMENSIONLESS, "the base of an inexact power")
        return Operation("^", (self, raised), DIMENSIONLESS)

    def __rpow__(self, base: Operand) -> Term:
        return as_term(base) ** self


Operand = Term | float | Fraction


class Constant(Term):
    """A number that belongs to the formula, so it looks the same before and after substitution."""

    __slots__ = ("number", "text", "unit")

    def __init__(self, number: float | Fraction, unit: Unit = NUMBER, text: str = "") -> None:
        self.number = number
        self.unit = unit
        self.text = text
        self.value = unit.to_si(float(number))
        self.dimension = unit.dimension


class Symbol(Term):
    """A named value: a letter in the formula, a number with its unit in the substitution.

    What follows an underscore in `symbol` is a subscript.
    """

    __slots__ = ("bound_to", "name", "symbol", "unit")

    def __init__(self, symbol: str, value: float, unit: Unit = NUMBER, name: str = "", bound_to: str = "") -> None:
        self.symbol = symbol
        self.value = value
        self.unit = unit
        self.name = name
        self.bound_to = bound_to
        self.dimension = unit.dimension

    @property
    def symbols(self) -> Sequence[Symbol]:
        return (self,)

    @property
    def measure(self) -> Measure:
        return Measure(self.value, self.unit)

    def number_in(self, unit: Unit) -> Symbol:
        """The bare number, for an empirical formula that holds in one set of units only."""
        require_same(self.dimension, unit.dimension, f"{self.symbol} in {unit.symbol}")
        return Symbol(self.symbol, unit.from_si(self.value), NUMBER, self.name, unit.symbol)


class Operation(Term):
    __slots__ = ("operands", "operator")

    def __init__(self, operator: str, operands: tuple[Term, ...], dimension: Dimension) -> None:
        self.operator = operator
        self.operands = operands
        self.dimension = dimension
        self.value = _OPERATORS[operator](*map(_value_of, operands))

    @property
    def symbols(self) -> Sequence[Symbol]:
        found: list[Symbol] = []
        for operand in self.operands:
            found += operand.symbols
        return found


PI = Constant(math.pi, text="π")


_constant = lru_cache(maxsize=512, typed=True)(Constant)


def as_term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else _constant(operand)


def evaluate(term: Term, value_of: Callable[[Symbol], float]) -> float:
    """The value of the same formula with other numbers put in for its symbols."""
    if not isinstance(term, Operation):
        return value_of(term) if isinstance(term, Symbol) else term.value
    return _OPERATORS[term.operator](*map(evaluate, term.operands, repeat(value_of)))


def sqrt(term: Operand) -> Term:
    radicand = as_term(term)
    return Operation("sqrt", (radicand,), dimensions.root(radicand.dimension))


def total(terms: Iterable[Term]) -> Term:
    return reduce(operator.add, terms)


def _of_pure_number(name: str) -> Callable[[Operand], Term]:
    def function(operand: Operand) -> Term:
        term = as_term(operand)
        require_same(term.dimension, DIMENSIONLESS, f"the argument of {name}")
        return Operation(name, (term,), DIMENSIONLESS)

    return function


def _among(name: str) -> Callable[..., Term]:
    def function(*operands: Operand) -> Term:
        first, *others = terms = tuple(as_term(operand) for operand in operands)
        for other in others:
            require_same(first.dimension, other.dimension, f"the arguments of {name}")
        return Operation(name, terms, first.dimension) if others else first

    return function


ln, log10, exp, ceil = map(_of_pure_number, ("ln", "log10", "exp", "ceil"))
sin, cos, tan, asin, acos, atan = map(_of_pure_number, ("sin", "cos", "tan", "asin", "acos", "atan"))
least, greatest = map(_among, ("min", "max"))


def _sum(sign: str, left: Term, right: Term) -> Term:
    require_same(left.dimension, right.dimension, "a sum")
    return Operation(sign, (left, right), left.dimension)


def _without_noise(result: float, scale: float) -> float:
    """Zero where only rounding error is left, so that cos 90° does not print as 6×10⁻¹⁷."""
    return 0.0 if type(result) is float and abs(result) < 1e-15 * abs(scale) else result


def _real_power(base: float, exponent: float) -> float:
    result = base**exponent
    if isinstance(result, complex):
        raise ArithmeticError("a negative number has no real fractional power")
    return float(result) if isinstance(result, int) else result


def _elementwise(scalar: Callable[..., float], numpy_name: str) -> Callable[..., float]:
    """A function of numbers that also takes columns of them, so that a search can try a whole catalogue at once."""

    def function(*values: Any) -> Any:
        if all(isinstance(value, float | int) for value in values):
            try:
                return scalar(*values)
            except ValueError as outside_domain:
                raise ArithmeticError(str(outside_domain)) from None
        import numpy

        columnwise = getattr(numpy, numpy_name)
        return reduce(columnwise, values) if len(values) > 1 else columnwise(values[0])

    return function


_OPERATORS: dict[str, Callable[..., float]] = {
    "+": lambda a, b: _without_noise(a + b, a),
    "-": lambda a, b: _without_noise(a - b, a),
    "*": operator.mul,
    "/": operator.truediv,
    "^": _real_power,
    "neg": operator.neg,
    "ceil": lambda value: float(math.ceil(value - SLACK * abs(value))),
    "sqrt": _elementwise(math.sqrt, "sqrt"),
    "ln": _elementwise(math.log, "log"),
    "log10": _elementwise(math.log10, "log10"),
    "exp": _elementwise(math.exp, "exp"),
    "sin": _elementwise(lambda angle: _without_noise(math.sin(angle), angle), "sin"),
    "cos": _elementwise(lambda angle: _without_noise(math.cos(angle), angle), "cos"),
    "tan": _elementwise(math.tan, "tan"),
    "asin": _elementwise(math.asin, "arcsin"),
    "acos": _elementwise(math.acos, "arccos"),
    "atan": _elementwise(math.atan, "arctan"),
    "min": _elementwise(min, "minimum"),
    "max": _elementwise(max, "maximum"),
}
