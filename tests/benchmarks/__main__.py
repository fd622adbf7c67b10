"""`make bench`, or `python -m tests.benchmarks [NAME ...]`: the table of `docs/speed.md`, in one run."""

import importlib
import os
import platform
import subprocess
import sys

NAMES = ("screen", "solving", "verdicts", "classroom", "growth", "review")

if sys.argv[1:2] == ["--one"]:
    for row in importlib.import_module(f"tests.benchmarks.{sys.argv[2]}").rows():
        print(row, flush=True)
else:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Figure | Measured | Reference | Target | |\n|---|---|---|---|---|", flush=True)
    # A process each, so that one benchmark's imports do not weigh on the next one's garbage collection.
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    for name in sys.argv[1:] or NAMES:
        subprocess.run([sys.executable, "-m", "tests.benchmarks", "--one", name], check=True, env=environment)
