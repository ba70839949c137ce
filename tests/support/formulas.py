"""The listed formulas by name."""

from machine_elements.tools.general.apply_formula.index import SUBJECT_OF

FORMULAS = {formula.name: formula for formula in SUBJECT_OF}
