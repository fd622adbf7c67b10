import subprocess
import sys
from pathlib import Path

# Asyncio's wake-up pipe is a local socket pair; what must never happen is a bind, a connect or a look-up.
WATCHED = """
import asyncio, sys
used = []
def watch(event, arguments):
    if event.startswith("socket.") and event != "socket.__new__":
        used.append(event)
sys.addaudithook(watch)
from tutor.cli import main
statuses = [main(words) for words in (
    ["solve", "beam/example-1"], ["check", "beam/example-1", "R_B = 73"],
    ["report", "beam/example-1", "-o", sys.argv[1]]
)]
from lessons.catalogue import load
from tutor.app.application import Epura

async def walk():
    async with Epura(mode="learn", problem=load("beam/example-1")).run_test() as pilot:
        await pilot.pause()
        await pilot.press("1", "0", "0", "enter")

asyncio.run(walk())
sys.exit(str((used, statuses)) if used or any(statuses) else 0)
"""


def test_no_command_and_no_screen_touches_the_network(tmp_path):
    command = [sys.executable, "-c", WATCHED, tmp_path / "note.pdf"]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
