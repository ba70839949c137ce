"""What solve_oil_film finds."""

from dataclasses import dataclass

from machine_elements.mechanics.sliding.oil_film.solution import PressureField
from machine_elements.tools.sliding.oil_film.case import Case
from machine_elements.tools.sliding.oil_film.operation import NoFilm, Operation, Peak
from machine_elements.tools.sliding.oil_film.unknowns import Found


@dataclass(frozen=True)
class OilFilm:
    case: Case
    found: Found
    operation: Operation
    peak: Peak

    def pressure_field(self) -> PressureField:
        """In multiples of the bearing pressure. Only a figure needs it, so it is made when asked for."""
        return self.case.bearing.pressure_field(self.operation.film.travel)


@dataclass(frozen=True)
class Overheated:
    """The film finds no steady temperature within the oil's data, or before the clearance closes."""

    seized: bool


OilFilmSolution = OilFilm | NoFilm | Overheated
