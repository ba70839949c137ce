"""Each saved film and design call, and further mixes of searches, in round trips of an empty server in the same run."""

import json
import statistics
import sys
from pathlib import Path

from stdio_client import EMPTY, OURS, connected

SAMPLES = Path(__file__).parent.parent / "tests" / "samples"
LIMIT, LIMIT_ON_TILTING_PADS = 10, 15
GROUPS = (
    ("solve_oil_film", SAMPLES / "solve_oil_film.jsonl", LIMIT),
    ("solve_oil_film", Path(__file__).with_suffix(".jsonl"), LIMIT),
    ("design_journal_bearing", SAMPLES / "design_journal_bearing.jsonl", 15),
)
ROUNDS, OWN_BURST, EMPTY_BURST = 25, 6, 40
SIZES = ("diameter", "length", "radial_clearance")


def burst(connection, tool, calls):
    """The median of the later half, by which time the process is warm."""
    return statistics.median([connection.time_call(tool, arguments) for arguments in calls][len(calls) // 2 :])


def faster(arguments, number):
    """No two calls are alike, so that no number has been formatted before."""
    speed, unit = arguments["speed"].split()
    return arguments | {"speed": f"{float(speed) * (1 + 1e-5 * number):.3f} {unit}"}


def ratio_in_round(ours, empty, tool, arguments, round_number):
    """A shared machine's speed drifts within seconds, so each short burst is held against the empty one next to it."""
    first = round_number * OWN_BURST
    own = burst(ours, tool, [faster(arguments, first + number) for number in range(OWN_BURST)])
    return own / burst(empty, "nothing", [{"number": first}] * EMPTY_BURST)


def main():
    cases = [
        (tool, arguments, LIMIT_ON_TILTING_PADS if arguments.get("form") == "tilting_pad" else limit)
        for tool, path, limit in GROUPS
        for arguments in map(json.loads, path.read_text(encoding="utf-8").splitlines())
    ]
    ratios = [[] for _ in cases]
    with connected(OURS) as ours, connected(EMPTY) as empty:
        for round_number in range(ROUNDS):
            for (tool, arguments, _), found in zip(cases, ratios, strict=True):
                found.append(ratio_in_round(ours, empty, tool, arguments, round_number))
    held = True
    print("ratio limit")
    for (_, arguments, limit), ratio in zip(cases, map(statistics.median, ratios), strict=True):
        shown = ", ".join(str(value) for name, value in arguments.items() if name not in SIZES)
        print(f"{ratio:5.1f} {limit:5} {'*' if ratio > limit else ' '} {shown}")
        held &= ratio <= limit
    return 0 if held else 1


if __name__ == "__main__":
    sys.exit(main())
