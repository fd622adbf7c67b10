"""A stock sshd of our own on loopback, with throwaway keys, and terminals that log in to it."""

import getpass
import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

from tests.tutor.app.pty_terminal import terminal

SSHD = shutil.which("sshd", path=f"{os.environ.get('PATH', '')}:/usr/sbin:/usr/local/sbin")
AVAILABLE = bool(SSHD and shutil.which("ssh") and shutil.which("ssh-keygen"))
_BECOME = ("-c", "import os, sys; os.execvp(sys.argv[1], sys.argv[1:])")


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def sshd(folder, *settings):
    """Yields `log_in(*command)`, which opens a terminal on the server."""
    for name in ("host", "client"):
        subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", folder / name], check=True)
    port, log = _free_port(), folder / "sshd.log"
    lines = [
        f"ListenAddress 127.0.0.1:{port}",
        f"HostKey {folder / 'host'}",
        f"AuthorizedKeysFile {folder / 'client.pub'}",
        *("PidFile none", "StrictModes no", "UsePAM no", "MaxStartups 100", "DisableForwarding yes"),
        *("PasswordAuthentication no", "KbdInteractiveAuthentication no"),
        *settings,
    ]
    (folder / "sshd_config").write_text("\n".join(lines) + "\n")
    if os.geteuid() == 0:
        Path("/run/sshd").mkdir(exist_ok=True)  # sshd insists on it, and only its service creates it
    log.touch()
    server = subprocess.Popen([SSHD, "-D", "-f", folder / "sshd_config", "-E", log])
    options = (
        "StrictHostKeyChecking=no",
        f"UserKnownHostsFile={folder / 'known'}",
        "IdentitiesOnly=yes",
        "LogLevel=ERROR",
    )
    client = ["ssh", "-F", os.devnull, "-tt", "-p", str(port), "-i", str(folder / "client")]
    client += [f"-o{option}" for option in options]
    try:
        while "Server listening" not in log.read_text():
            assert server.poll() is None, log.read_text()
            time.sleep(0.05)
        yield lambda *command: terminal(*client, f"{getpass.getuser()}@127.0.0.1", *command, program=_BECOME)
    finally:
        server.terminate()
        server.wait()


def processes_of(home):
    """The ids of the processes that keep their data in this folder."""
    found = []
    for entry in Path("/proc").glob("[0-9]*/environ"):
        try:
            if f"EPURA_HOME={home}\0".encode() in entry.read_bytes():
                found.append(int(entry.parent.name))
        except OSError:
            continue
    return found
