"""Both ends of a clearance tolerance: a tight bearing runs hot, and a loose one may run thin."""

from dataclasses import replace

from machine_elements.mechanics.sliding import proportions
from machine_elements.mechanics.sliding.oil_film import steady
from machine_elements.tools.sliding.journal.geometry import Clearance
from machine_elements.tools.sliding.oil_film.case import Case, Duty
from machine_elements.tools.sliding.oil_film.checks import check_running
from machine_elements.tools.sliding.oil_film.expansion import warmed
from machine_elements.tools.sliding.oil_film.operation import NoFilm, Operation, operate
from machine_elements.tools.sliding.oil_film.unknowns import Found
from machine_elements.tools.sliding.oil_film.viscosity import running_viscosity
from machine_elements.worksheet import Cell, InputError, Symbol, Term, Worksheet
from machine_elements.worksheet.verdicts import NotChecked, labelled

_ENDS = ("tight", "loose")
_COLUMNS = ("End", "Diametral clearance", "S", "ε", "Least film", "Power loss", "Temperature rise", "Outlet")


def check_tolerance(sheet: Worksheet, case: Case, found: Found, nominal: Operation, cold: Clearance) -> None:
    """`cold` is the clearance as it is made, before any warming."""
    c = cold.c
    sheet.section("The ends of the tolerance")
    ends = (case.fit.tight, case.fit.loose) if case.fit else _ends(sheet, case, cold)
    if ends is None:
        return
    if case.pads and case.pads.layout.preload:
        reason = "the pads' own clearance is taken to vary in step with the assembled one"
        sheet.assume("preload_at_the_ends", "as at the nominal clearance", steady.SOLVER, reason)
    rows = []
    for end, c_end in zip(_ENDS, ends, strict=True):
        with sheet.part(end), case.bearing.without_peaks():
            rows.append(_row(end, c_end, _run_at(sheet, case, Duty(found.duty.W, c_end), found, end)))
    rows.insert(1, _row("nominal", c, nominal))
    columns = _COLUMNS if nominal.heat.outlet else _COLUMNS[:-1]
    sheet.table("tolerance", "Across the clearance tolerance", columns, [row[: len(columns)] for row in rows])


def _ends(sheet: Worksheet, case: Case, cold: Clearance) -> tuple[Symbol, ...] | None:
    tolerance = sheet.given_if("clearance_tolerance", "Δc", case.request.clearance_tolerance)
    if tolerance is None:
        return None
    spread: Term = 2 * tolerance if cold.radial else tolerance
    if spread.value >= cold.c.value * (1 - 1e-9):
        named, clearance = ("radial", cold.radial) if cold.radial else ("diametral", cold.c)
        raise InputError(
            f"clearance_tolerance: ± {sheet.show(tolerance)} leaves nothing of the {named} clearance, "
            f'{sheet.show(clearance)}. Give the half width of the band. Example: "0.01 mm".'
        )
    ends = []
    for end in _ENDS:
        with sheet.part(end):
            ends.append(proportions.clearance_at_end(sheet, cold.c, spread, loose=end == "loose"))
    return tuple(ends)


def _row(end: str, c: Symbol, run: Operation | NoFilm | None) -> list[Cell]:
    if isinstance(run, Operation):
        return [end, c, run.S, run.epsilon, run.h_0, run.power_loss, run.heat.rise, run.heat.outlet]
    return [end, c, run.S if run else None, None, None, None, None, None]


def _run_at(sheet: Worksheet, case: Case, cold: Duty, nominal: Found, end: str) -> Operation | NoFilm | None:
    """Works the bearing out again on a scratch sheet, and brings back its film and its checks. None if it overheats."""
    trial = sheet.scratch()
    # An end that runs hotter than the oil's table is a failure of that end, and no fault of the call.
    case = replace(case, table_only=False) if case.table_only else case
    p = steady.bearing_pressure(trial, cold.W, case.l, case.d)
    operation = None
    duty, near = warmed(trial, case, cold, nominal.running)
    running = nominal.running if nominal.viscosity_is_fixed or not duty else running_viscosity(trial, case, duty, near)
    if duty and running:
        operation = operate(trial, case, duty, p, running)
        trial.warnings.clear()  # Those of the working repeat the nominal bearing's.
        check_running(trial, case, replace(nominal, duty=duty, running=running), operation, nominal=False)
    if operation is None:
        trial.warnings.clear()
    if isinstance(operation, Operation):
        rule, reading = f"the same working at the {end} end", f"ε = {operation.film.eccentricity:.4g}"
        sheet.read("min_film_thickness", "h_0", operation.h_0.measure, rule, reading, source=steady.SOLVER)
    sheet.checks += [replace(check, label=end) for check in trial.checks]
    left = {entry.name for entry in sheet.not_checked}
    sheet.inherit(
        NotChecked(labelled(each.name, end), each.needs) for each in trial.not_checked if each.name not in left
    )
    for warning in trial.warnings:
        if warning not in sheet.warnings:
            sheet.warn(f"At the {end} end: {warning[0].lower()}{warning[1:]}")
    return operation
