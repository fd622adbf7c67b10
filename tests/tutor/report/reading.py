"""Reading a note back."""

import io
import re
import unicodedata

from pypdf import PdfReader

from lessons.problem.problem import read_problem


def pages(pdf):
    return PdfReader(io.BytesIO(pdf)).pages


def squeezed(text):
    """Plain letters for mathematical ones, and no spaces or hyphens, which depend on the layout."""
    return re.sub(r"[\s\u00ad\u200b-]", "", unicodedata.normalize("NFKC", text))


def text_of(pdf):
    return squeezed("".join(page.extract_text() for page in pages(pdf)))


def simple_beam(forces=1, **keys):
    loads = [
        {"force": 10 + number / 7, "dir": "down", "at": 6 * (number + 1) / (forces + 1)}
        for number in range(forces)
    ]
    supports = [{"type": "pin", "at": 0}, {"type": "roller", "at": 6}]
    return read_problem({"kind": "beam", "length": 6, "supports": supports, "loads": loads, **keys})
