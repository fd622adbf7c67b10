"""`python -m tests.simulation [PROBLEMS [KIND ...]] [-v]` prints the table of `docs/accuracy.md`."""

import sys

from lessons.topic import kinds
from tests.simulation.student import Tally, simulate


def row(name, tally):
    counts = tally.counts
    cells = [name, *(counts[key] for key in ("right", "rejected", "off", "accepted", "injected"))]
    cells += [f"{tally.share(key):.1%}" for key in ("named rightly", "named wrongly")]
    return "| " + " | ".join(map(str, cells)) + " |"


def main(words):
    count, *chosen = [word for word in words if word != "-v"] or ["100"]
    print(
        "| Kind | Right answers | Rejected | Answers off | Accepted | Mistakes | Named rightly | Named wrongly |"
    )
    print("|---" * 8 + "|")
    everything = Tally()
    for kind in chosen or kinds():
        tally = simulate(kind, int(count), seed=2026)
        everything.counts += tally.counts
        print(row(kind, tally), flush=True)
        for outcome, cases in tally.cases.items() if "-v" in words else ():
            print(f"{outcome}: {len(cases)}", *cases[:: len(cases) // 12 + 1], sep="\n    ")
    print(row("all", everything))
    for outcome in ("excused", "blamed by chance", "harmless"):
        print(f"{outcome}: {everything.counts[outcome]}")


main(sys.argv[1:])
