"""Kills at random moments: no answer whose verdict was shown may be missing afterwards.

`python -m tests.lab.kills` does it to the real app on a terminal, 200 times.
"""

import re
import signal
import sys
import tempfile
import time
from pathlib import Path
from random import Random

from tests.tutor.app.pty_terminal import terminal
from tutor.attempt.attempt import replay


def stored_answers(home):
    """A kill between creating a file and writing its first answer leaves it empty, which the app ignores."""
    written = (path for path in Path(home).rglob("*.jsonl") if path.stat().st_size)
    return {event.text for path in written for event in replay(path).history}


def kill_the_app(home, first_number, random):
    """Types distinct wrong answers ahead of the app, kills it, and returns those whose verdicts got out."""
    with terminal("learn", "beam/example-1", "--lang", "en", EPURA_HOME=str(home), LC_ALL="C.UTF-8") as app:
        app.expect("resultant of")
        app.drain(0.05)
        deadline = time.monotonic() + random.uniform(0.02, 0.4)
        for number in range(first_number, first_number + 100):
            app.send(f"{number}\r")
            time.sleep(random.uniform(0, 0.06))
            if time.monotonic() > deadline:
                break
            app.drain(0)
        app.process.send_signal(signal.SIGKILL)
        app.process.wait()
        app.drain(0.05)
        plain = re.sub(r"\x1b\[[\d;?]*\w", "", app.received.decode(errors="replace"))
    return set(re.findall(r"✗ Q_q = (\d+) kN", plain))


def main(kills):
    random, shown, missing = Random(0), set(), set()
    with tempfile.TemporaryDirectory() as folder:
        for number in range(kills):
            home = Path(folder, str(number // 10))  # so that most starts resume a killed attempt
            now_shown = kill_the_app(home, 200_000 + 100 * number, random)
            shown |= now_shown
            missing |= now_shown - stored_answers(home)
    print(f"{kills} kills, {len(shown)} verdicts shown, {len(missing)} answers missing")
    return int(bool(missing) or not shown)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 200))
