"""The order of the working, and its summary."""

from machine_elements.mechanics.sliding import proportions
from machine_elements.mechanics.sliding.journal_failure_modes import RUNNING_CLEARANCE
from machine_elements.schemas.sliding.oil_film import OilFilmRequest
from machine_elements.tools.lubricants.oil import OIL_ARGUMENTS
from machine_elements.tools.sliding.journal.geometry import Clearance
from machine_elements.tools.sliding.oil_film.case import Case, read_case, refuse_faults
from machine_elements.tools.sliding.oil_film.checks import check_application, check_pads, check_running, check_start
from machine_elements.tools.sliding.oil_film.operation import NoFilm, Operation, find_peak, operate
from machine_elements.tools.sliding.oil_film.solution import OilFilm, OilFilmSolution, Overheated
from machine_elements.tools.sliding.oil_film.tolerance import check_tolerance
from machine_elements.tools.sliding.oil_film.unknowns import UNKNOWNS, Found
from machine_elements.tools.tool import Context
from machine_elements.worksheet import Show, Worksheet


def solve(sheet: Worksheet, request: OilFilmRequest, _: Context) -> OilFilmSolution:
    unknown = UNKNOWNS[request.solve_for]
    refuse_faults(request, unknown.clashes, unknown.needs_wanted_film)
    case, given = read_case(sheet, request)
    check_start(sheet, case)

    sheet.section("Running conditions")
    found = unknown.find(sheet, case, given)
    if found is None:
        seized = any(check.mode is RUNNING_CLEARANCE for check in sheet.failed_checks)
        return _give_up(sheet, Overheated(seized))
    cold = given.clearance or Clearance(found.duty.c)
    if cold.radial is None:
        proportions.radial_clearance(sheet, cold.c)
    operation = operate(sheet, case, found.duty, found.p, found.running)
    if isinstance(operation, NoFilm):
        _check_nominal(sheet, case, found, operation)
        return _give_up(sheet, operation)
    peak = find_peak(sheet, case, operation)
    _check_nominal(sheet, case, found, operation)
    check_pads(sheet, case, operation)
    check_tolerance(sheet, case, found, operation, cold)
    return OilFilm(case, found, operation, peak)


def _check_nominal(sheet: Worksheet, case: Case, found: Found, run: Operation | NoFilm) -> None:
    check_application(sheet, case, found, run)
    check_running(sheet, case, found, run, nominal=True)


def _give_up(sheet: Worksheet, outcome: NoFilm | Overheated) -> NoFilm | Overheated:
    """The arguments for the later checks were not at fault, so they draw no warning."""
    sheet.use("clearance_tolerance", "journal_roughness", "bearing_roughness", "oil_density", "specific_gravity")
    sheet.use(*OIL_ARGUMENTS)
    return outcome


def summarise(solution: OilFilmSolution, show: Show) -> str:
    if isinstance(solution, Overheated):
        limit = "before the clearance closes" if solution.seized else "within the oil's data"
        return f"The film finds no steady temperature {limit}."
    if isinstance(solution, NoFilm):
        return f"No oil film carries this load at a Sommerfeld number of {show(solution.S, 3)}."
    sentences = (
        UNKNOWNS[solution.case.request.solve_for].words(solution.found, show),
        _how_it_runs(solution.operation, show),
        f"Warm, the diametral clearance is {show(solution.found.duty.c)}." if solution.case.expansion else "",
    )
    return " ".join(filter(None, sentences))


def _how_it_runs(operation: Operation, show: Show) -> str:
    h_0, epsilon, P = show(operation.h_0), show(operation.epsilon, 3), show(operation.power_loss)
    temperature = f" at {show(operation.heat.mean, 3)}" if operation.heat.mean else ""
    return f"The least film is {h_0}, at an eccentricity ratio of {epsilon}, and friction takes {P}{temperature}."
