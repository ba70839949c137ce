"""The oil film: the journal in its bearing with the pressure around it, and the map of that pressure."""

import cmath
from collections.abc import Callable
from dataclasses import replace
from typing import cast

from machine_elements.mechanics.sliding.oil_film.solution import PadShape
from machine_elements.render.figures.data import Axis, Figure, Journal, Map, Marks, Pad
from machine_elements.render.figures.sampling import evenly
from machine_elements.schemas.sliding.oil_film import OilFilmRequest
from machine_elements.tools.sliding.journal.solution import JournalSolution, NoBalance, Partial
from machine_elements.tools.sliding.oil_film.case import Case
from machine_elements.tools.sliding.oil_film.solution import OilFilm, OilFilmSolution
from machine_elements.tools.sliding.toolset import SOLVE_OIL_FILM
from machine_elements.tools.tool import Context
from machine_elements.worksheet import InputError, Measure, Show, Worksheet
from machine_elements.worksheet.units import DEGREE, MEGAPASCAL, MILLIMETRE

NEEDS = "an oil film that carries the load, at an l/d that the solver covers"

_POINTS_ON_A_PAD = 33

Drawing = Callable[[OilFilm, Show], Figure]


def journal(film: OilFilm, show: Show) -> Figure:
    case, operation, field = film.case, film.operation, film.pressure_field()
    pads = case.pads
    body = Journal(
        diameter=case.d,
        radial_clearance=Measure(operation.duty.c.value / 2, MILLIMETRE),
        load=operation.duty.W,
        speed=case.N,
        arc=case.arc.value,
        eccentricity_ratio=operation.epsilon.value,
        attitude=operation.attitude,
        least_film=operation.h_0,
        least_film_angle=operation.film.thinnest_angle,
        peak_pressure=film.peak.pressure,
        peak_angle=film.peak.angle,
        angles=field.angles,
        pressures=[row[len(row) // 2] for row in field.pressures],
        pads=[_pad(shape, pads.layout.tilts) for shape in pads.shapes(operation.film.travel)] if pads else (),
        remarks=_remarks(case, show),
    )
    plane = "the middle of each land" if case.lands else "the middle plane"
    caption = f"The pressure is that in {plane}, drawn to scale outward from the bearing. The clearance is enlarged."
    return Figure("The journal in its bearing, and the film's pressure", caption + _about_the_groove(case, show), body)


def _pad(shape: PadShape, tilts: bool) -> Pad:
    angles = evenly(shape.leading, shape.trailing, _POINTS_ON_A_PAD)
    gaps = [shape.clearance + (shape.centre * cmath.rect(1, -angle)).real for angle in angles]
    return Pad(shape.leading, shape.trailing, gaps, shape.pivot if tilts else None)


def _remarks(case: Case, show: Show) -> list[str]:
    if case.pads:
        layout = case.pads.layout
        pads = f"{layout.pads} {'tilting' if layout.tilts else 'fixed'} pads of {show(case.arc, 3)}"
        return [pads, f"Preload {layout.preload:g}, offset {layout.offset:g}"]
    return [f"Two lands of {show(case.lands.each)}"] if case.lands else []


def _about_the_groove(case: Case, show: Show) -> str:
    if case.lands and case.feed:
        return f" The feed's {show(case.feed.pressure, 3)} is not drawn, but is added to the peak."
    return ""


def pressure_map(film: OilFilm, show: Show) -> Figure:
    case, field = film.case, film.pressure_field()
    mean, peak, angle = film.operation.p, *film.peak
    land = case.lands.each.value if case.lands else case.length.value
    aside = (case.length.value - land) / 2
    middles = (-aside, aside) if case.lands else (0,)
    body = Map(
        x=Axis("Angle from the load line, in the direction of rotation", DEGREE),
        y=Axis("Distance from the middle plane", MILLIMETRE),
        z=Axis("Pressure", MEGAPASCAL),
        xs=field.angles,
        ys=[middle + position * land for middle in middles for position in field.positions],
        values=[[pressure * mean.value for pressure in row] * len(middles) for row in field.pressures],
        marks=[Marks(f"Peak: {show(peak)} at {show(angle, 3)}", [(angle.value, middle) for middle in middles])],
    )
    area = "the lands' area" if case.lands else "l × d"
    caption = f"The film unrolled; at other angles it has no pressure. The load over {area} is {show(mean)}."
    return Figure("Pressure in the oil film", caption + _about_the_groove(case, show), body)


def of_film(draw: Drawing) -> Callable[[OilFilmSolution, Show], Figure | None]:
    return lambda solution, show: draw(solution, show) if isinstance(solution, OilFilm) else None


def of_handbook(draw: Drawing) -> Callable[[JournalSolution, Show], Figure | None]:
    """Draws the film that solve_oil_film finds for the same bearing, and says so."""

    def make(solution: JournalSolution, show: Show) -> Figure | None:
        film = _solve_film(solution)
        if not isinstance(film, OilFilm):
            return None
        origin = " The film is solve_oil_film's for this bearing."
        figure = draw(film, show)
        return replace(figure, caption=figure.caption + origin)

    return make


def _solve_film(solution: JournalSolution) -> OilFilmSolution | None:
    if isinstance(solution, NoBalance | Partial) or (duty := solution.performance.duty).load is None:
        return None
    bearing = {
        "diameter": duty.bearing.d,
        "length": duty.bearing.l,
        "diametral_clearance": duty.bearing.c,
        "load": duty.load.W,
        "speed": duty.N,
        "viscosity": solution.performance.Z,
    }
    arguments = {name: f"{x.unit.from_si(x.value)!r} {x.unit.symbol}" for name, x in bearing.items()}
    try:
        return cast(OilFilmSolution, SOLVE_OIL_FILM.work(Worksheet(), OilFilmRequest.read(arguments), Context()))
    except InputError:
        return None
