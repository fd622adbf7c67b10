import sys
import time
from pathlib import Path

import pytest

from tests.lab.openssh import AVAILABLE, processes_of, sshd

pytestmark = pytest.mark.skipif(
    not AVAILABLE or not Path("/proc/self/environ").exists(), reason="needs OpenSSH's sshd and ssh, on Linux"
)
EPURA = Path(sys.executable).with_name("epura")


def wait_until_gone(home):
    deadline = time.monotonic() + 30
    while processes_of(home) and time.monotonic() < deadline:
        time.sleep(0.1)
    return processes_of(home)


def test_a_student_resumes_after_a_dropped_connection_and_leaves_no_process(tmp_path):
    home = tmp_path / "data"
    forced = f"ForceCommand env LANG=C.UTF-8 EPURA_HOME={home} EPURA_CONFINE=1 {EPURA} learn beam/example-1"
    with sshd(tmp_path, forced) as log_in:
        with log_in() as student:
            student.expect("name")
            student.send("Анна Петрова\r")
            student.expect("Анна Петрова")
            student.drain()
            student.send("\r")
            for question, answer in (
                ("resultant of", "100"),
                ("arm about", "7,5"),
                ("moments about A", "10RB = 730"),
            ):
                student.expect(question)
                student.send(f"{answer}\r")
            student.expect("vertical reaction at B")
            assert processes_of(home)
            student.process.kill()
        assert not wait_until_gone(home)

        with log_in() as student:
            student.expect("name")
            student.send("анна петрова\r")
            student.expect("vertical reaction at B")
            student.send("73 кН\r")
            student.expect("moments about B")
            student.send("\x11")
            assert student.exit_status() == 0
        assert not wait_until_gone(home)
    assert [path.parent.parent.name for path in home.rglob("*.jsonl")] == ["анна петрова"]
