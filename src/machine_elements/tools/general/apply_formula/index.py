"""Every listed formula, and finding one by a name as loose as people use."""

import re
from difflib import get_close_matches
from functools import cache

from machine_elements.quantities.names import simplified
from machine_elements.tools.engine import formulas as engine
from machine_elements.tools.formulas import Formula
from machine_elements.tools.formulas.common import ROTATION
from machine_elements.tools.lubricants.formulas import OILS
from machine_elements.tools.rolling import formulas as rolling
from machine_elements.tools.sliding import formulas as sliding

SUBJECTS = (ROTATION, OILS, *sliding.SUBJECTS, *rolling.SUBJECTS, *engine.SUBJECTS)
SUBJECT_OF = {formula: subject for subject in SUBJECTS for formula in subject.formulas}

_IDLE = "a an and at by equation for formula formulae from in is law of on or relation s the to what with"
_SAME_WORD = {"bushing": "bush", "bushe": "bush", "live": "life", "disk": "disc", "frictional": "friction"}

Words = frozenset[str]


def words_of(text: str) -> Words:
    stems = (re.sub(r"(?<=..[^su])s$", "", word) for word in re.findall(r"[^\W_]+", text.lower()))
    return frozenset(_SAME_WORD.get(stem, stem) for stem in stems) - set(_IDLE.split())


def named(text: str) -> list[Formula]:
    """The formula of just this name, or else those that have it among their other names."""
    asked = words_of(text)
    for names_of in (lambda formula: (formula.name,), lambda formula: formula.other_names):
        found = [
            formula
            for formula in SUBJECT_OF
            if any(simplified(name) == simplified(text) or words_of(name) == asked for name in names_of(formula))
        ]
        if found:
            return found
    return []


def meant_by(text: str) -> list[Formula]:
    """Those of this name; or else those whose names, or failing that whose subjects too, hold every word of it."""
    asked = words_of(text)
    if not asked:
        return []
    return named(text) or with_words_of(text) or [formula for formula in SUBJECT_OF if asked <= _all_words(formula)]


def with_words_of(text: str) -> list[Formula]:
    asked = words_of(text)
    return [formula for formula in SUBJECT_OF if asked and asked <= _own_words(formula)]


def nearest_to(text: str) -> list[Formula]:
    """Those that share a word with it, spelt rightly or nearly so. A rare word counts for more."""
    known = sorted(frozenset().union(*map(_all_words, SUBJECT_OF)))
    asked = {close for word in sorted(words_of(text))[:12] for close in get_close_matches(word, known, 1, 0.8)}
    weights = {word: 1 / sum(word in _all_words(formula) for formula in SUBJECT_OF) for word in sorted(asked)}
    scores = {
        formula: sum(
            weight * ((word in _all_words(formula)) + (word in _own_words(formula))) for word, weight in weights.items()
        )
        for formula in SUBJECT_OF
    }
    return sorted((formula for formula in scores if scores[formula]), key=lambda formula: -scores[formula])


@cache
def _own_words(formula: Formula) -> Words:
    return words_of(" ".join([formula.name, *formula.other_names]))


@cache
def _all_words(formula: Formula) -> Words:
    return _own_words(formula) | words_of(SUBJECT_OF[formula].title)
