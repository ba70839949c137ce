"""For a rotor that whirls: the simplest bore in which it would not."""

import math

from machine_elements.mechanics.sliding.oil_film import limits, stability, steady
from machine_elements.mechanics.sliding.oil_film.equilibrium import carry
from machine_elements.mechanics.sliding.oil_film.forms import FORMS
from machine_elements.tools.sliding.journal.running import Carried, Conditions
from machine_elements.worksheet import PI, Measure, Symbol, Worksheet
from machine_elements.worksheet.units import KILOGRAM, MILLIMETRE

_SIMPLEST_FIRST = ("elliptical", "offset_halves", "tilting_pad")
# The critical mass goes about as 1/speed², so this leaves a fifth of the speed in hand.
_SHARE_OF_CRITICAL_MASS = 0.64


def steadier_bore(sheet: Worksheet, at: Conditions, carried: Carried, M: Symbol) -> str:
    """A sentence for the remedy. Each bore is solved at the same area, clearance and viscosity."""
    c_r, h_lim = at.c.value / 2, limits.trumpler_film_limit(sheet.scratch(), at.d)
    S, mass_number = carried.S.value, stability.mass_number(M, carried.W, at.c, 2 * PI * at.N)
    needed = mass_number / _SHARE_OF_CRITICAL_MASS
    too_thin = ""
    for name in _SIMPLEST_FIRST:
        form = FORMS[name]
        bore = steady.new_pad_bore(carried.bearing.length_ratio * carried.lands, form.usual)
        is_hopeless = S >= steady.GREATEST_PAD_SOMMERFELD or stability.surely_whirls(bore, S, needed)
        film = None if is_hopeless else carry(bore, S)
        if film is None:
            continue
        critical = stability.critical_mass_number(bore, film) * M.value / mass_number
        if M.value > _SHARE_OF_CRITICAL_MASS * critical:
            continue
        h_0 = Measure(film.thickness * c_r, MILLIMETRE)
        holds = (
            f"is stable up to {sheet.show(Measure(critical, KILOGRAM), 3)}" if critical < math.inf else "does not whirl"
        )
        grooves = ", no central groove" if carried.lands > 1 else ""
        how = f'form "{name}" in solve_oil_film: {form.usual.pads} pads, preload {form.usual.preload:g}{grooves}'
        words = f"At this speed, clearance and viscosity, {form.words} ({how}) {holds}"
        if h_0.value >= h_lim.value:
            return f"{words}, on a film of {sheet.show(h_0, 3)}."
        too_thin = too_thin or f"{words}, but its film of {sheet.show(h_0, 3)} is too thin."
    return too_thin
