"""Bad terminals: input that survives wrong bytes and a dropped line."""

import codecs
import locale
import os
import re
import select

from textual.driver import Driver
from textual.message import Message

HUNG_UP = 129
"""What a shell reports for a process that SIGHUP ended."""
_KITTY_REQUEST = re.compile(r"\x1b\[(>\d+|<)u")


class WrongEncoding(Message):
    """The terminal sent bytes that are not in the locale's encoding."""


def _input_encoding() -> str:
    name = codecs.lookup(locale.getpreferredencoding(False)).name
    return "utf-8" if name == "ascii" else name


def sturdy_driver() -> type[Driver]:
    from textual._xterm_parser import XTermParser
    from textual.drivers.linux_driver import LinuxDriver

    class SturdyDriver(LinuxDriver):
        """Textual's own loop dies on a byte that is not UTF-8, and spins once the terminal is gone."""

        def write(self, data: str) -> None:
            # Under the kitty protocol Ctrl+U arrives as Ctrl+Г on a Russian layout, so it is never asked
            # for. TEXTUAL_DISABLE_KITTY_KEY would also make garbage of the keys of a terminal left in it.
            if not _KITTY_REQUEST.fullmatch(data):
                super().write(data)

        def run_input_thread(self) -> None:
            parser = XTermParser(self._debug)
            decode = codecs.getincrementaldecoder(_input_encoding())(errors="replace").decode
            while not self.exit_event.is_set():
                if select.select([self.fileno], [], [], 0.1)[0]:
                    text = decode(self._read())
                    if "\ufffd" in text:
                        self.send_message(WrongEncoding())
                    if text := text.replace("\ufffd", ""):
                        for event in parser.feed(text):
                            self.process_message(event)
                for event in parser.tick():
                    self.process_message(event)

        def _read(self) -> bytes:
            try:
                received = os.read(self.fileno, 4096)
            except OSError:
                received = b""
            if not received:
                # Every answer is on disk already, and there is no terminal left to restore.
                os._exit(HUNG_UP)
            return received

    return SturdyDriver
