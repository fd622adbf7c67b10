"""The real program on a pseudo-terminal, with its screen read back by pyte."""

import fcntl
import os
import select
import signal
import struct
import subprocess
import sys
import termios
import time
from contextlib import contextmanager

import pyte

PATIENCE = 30


class Terminal:
    def __init__(self, arguments, environment, size):
        self.line, far_end = os.openpty()
        self.received = b""
        self._screen = pyte.Screen(*size)
        self._stream = pyte.ByteStream(self._screen)
        self._set_size(size)
        self.process = subprocess.Popen(
            [sys.executable, *arguments],
            stdin=far_end,
            stdout=far_end,
            stderr=far_end,
            env={name: value for name, value in {**os.environ, **environment}.items() if value is not None},
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        os.close(far_end)

    def _set_size(self, size):
        fcntl.ioctl(self.line, termios.TIOCSWINSZ, struct.pack("HHHH", size[1], size[0], 0, 0))

    def resize(self, *size):
        self._screen.resize(size[1], size[0])
        self._set_size(size)

    @property
    def screen(self):
        return "\n".join(self._screen.display)

    def send(self, keys):
        os.write(self.line, keys if isinstance(keys, bytes) else keys.encode())

    def _read(self, seconds):
        if not select.select([self.line], [], [], seconds)[0]:
            return 0
        try:
            chunk = os.read(self.line, 65536)
        except OSError:
            return 0
        self.received += chunk
        self._stream.feed(chunk)
        return len(chunk)

    def drain(self, quiet=0.3):
        """Reads until the program has been silent for a while; returns the number of bytes."""
        total = 0
        while count := self._read(quiet):
            total += count
        return total

    def expect(self, text):
        deadline = time.monotonic() + PATIENCE
        while text not in self.screen:
            alive = self._read(0.1) or self.process.poll() is None
            assert alive and time.monotonic() < deadline, f"no {text!r} in\n{self.screen}"

    def exit_status(self):
        self.drain(0.1)
        return self.process.wait(PATIENCE)

    def hang_up(self):
        os.close(self.line)
        self.line = None
        return self.process.wait(PATIENCE)


@contextmanager
def terminal(*arguments, size=(80, 24), program=("-m", "tutor"), **environment):
    opened = Terminal([*program, *arguments], environment, size)
    try:
        yield opened
    finally:
        if opened.process.poll() is None:
            opened.process.send_signal(signal.SIGKILL)
        opened.process.wait()
        if opened.line is not None:
            os.close(opened.line)
