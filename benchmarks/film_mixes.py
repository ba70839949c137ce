"""Seeded film calls that nobody picked, by kind of bore, in round trips of an empty server in the same run."""

import random
import statistics
import sys

from film_calls import LIMIT, LIMIT_ON_TILTING_PADS, ratio_in_round
from stdio_client import EMPTY, OURS, connected

CALLS_A_KIND, ROUNDS = 60, 5
BORES = {
    "plain": lambda rng: rng.choice([{}, {}, {"arc": f"{rng.uniform(60, 300):.0f} deg"}]),
    "lobes": lambda rng: {"form": rng.choice(["two_groove", "elliptical", "lobed", "offset_halves"])},
    "tilting pads": lambda rng: {"form": "tilting_pad", "pads": rng.choice([4, 5])},
}


def random_call(rng, bore, has_tolerance):
    """Most have a heat balance, and about half a search for an input or a clearance that changes with the heat."""

    def between(least, most):
        return least * (most / least) ** rng.random()

    d, length_ratio = between(30, 300), between(0.35, 1.5)
    c, W = d * between(0.0008, 0.003), between(0.3, 5) * d * d * length_ratio
    call = BORES[bore](rng) | {
        "diameter": f"{d:.4g} mm",
        "length_ratio": round(length_ratio, 3),
        "diametral_clearance": f"{c:.4g} mm",
        "load": f"{W:.4g} N",
        "speed": f"{between(300, 9000):.0f} rpm",
        "oil": rng.choice(["SAE 20", "SAE 30", "ISO VG 32", "ISO VG 46", "ISO VG 68"]),
        rng.choice(["inlet_temperature"] * 3 + ["oil_temperature"]): f"{rng.uniform(30, 60):.0f} degC",
    }
    if has_tolerance:
        call["clearance_tolerance"] = f"{c * rng.uniform(0.05, 0.2):.3g} mm"
    if rng.random() < 0.3:
        call["rotor_mass"] = f"{W / 9.81 * between(0.3, 2):.4g} kg"
    unknowns = {"load": "load", "viscosity": "oil"} | ({"clearance": "diametral_clearance"} if bore == "plain" else {})
    if (chance := rng.random()) < 0.3:
        call["solve_for"] = rng.choice(list(unknowns))
        call["min_film_thickness"] = f"{c / 2 * rng.uniform(0.1, 0.5):.3g} mm"
        del call[unknowns[call["solve_for"]]]
    elif chance < 0.5:
        call |= {"bearing_expansion": f"{rng.uniform(9, 23):.1f}e-6 1/K", "journal_expansion": "12e-6 1/K"}
    return call


def answered_calls(ours, bore, has_tolerance):
    rng, calls = random.Random(1), []
    while len(calls) < CALLS_A_KIND:
        call = random_call(rng, bore, has_tolerance)
        if not ours.ask("tools/call", {"name": "solve_oil_film", "arguments": call}).get("isError"):
            calls.append(call)
    return calls


def main():
    with connected(OURS) as ours, connected(EMPTY) as empty:
        kinds = {(bore, ends): answered_calls(ours, bore, ends) for bore in BORES for ends in (False, True)}
        ratios = {kind: [[] for _ in calls] for kind, calls in kinds.items()}
        for round_number in range(ROUNDS):
            for kind, calls in kinds.items():
                for call, found in zip(calls, ratios[kind], strict=True):
                    found.append(ratio_in_round(ours, empty, "solve_oil_film", call, round_number))
    held = True
    print("median worst limit within")
    for (bore, has_tolerance), found in ratios.items():
        each, limit = list(map(statistics.median, found)), LIMIT_ON_TILTING_PADS if bore == "tilting pads" else LIMIT
        median, within = statistics.median(each), sum(ratio <= limit for ratio in each) / len(each)
        print(f"{median:6.1f} {max(each):5.1f} {limit:5} {within:6.0%} {bore}{', with a tolerance' * has_tolerance}")
        held &= median <= limit
    return 0 if held else 1


if __name__ == "__main__":
    sys.exit(main())
