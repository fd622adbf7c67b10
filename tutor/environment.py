"""The language and the glyphs that the locale and the terminal suggest, where no setting names them."""

import os
import sys

from lessons.text import Lang
from tutor.drawing.glyphs import Glyphs


def locale_language() -> Lang:
    name = next((value for key in ("LC_ALL", "LC_MESSAGES", "LANG") if (value := os.environ.get(key))), "")
    return "ru" if name.lower().startswith("ru") else "en"


def safe_glyphs() -> Glyphs:
    """ASCII unless the locale is UTF-8 and the terminal is likely to have a full font."""
    if sys.platform == "win32":
        return "blocks"
    # Python turns the C locale into UTF-8 by itself, and then sets LC_CTYPE and the UTF-8 mode.
    named = os.environ.get("LC_ALL") or ("" if sys.flags.utf8_mode else os.environ.get("LC_CTYPE"))
    unicode = "utf8" in (named or os.environ.get("LANG", "")).lower().replace("-", "")
    poor = os.environ.get("TERM", "").startswith(("linux", "vt", "ansi", "cons"))
    return "blocks" if unicode and not poor else "ascii"
