"""Series of standard sizes, in metres. `docs/data.md` gives the basis of each."""

from functools import cache

_RA40 = (
    *(10, 10.5, 11, 11.5, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 28, 30, 32, 34, 36, 38),
    *(40, 42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95, 100, 105, 110, 120, 125, 130, 140),
    *(150, 160, 170, 180, 190, 200, 210, 220, 240, 250, 260, 280, 300, 320, 340, 360, 380, 400, 420, 450),
    *(480, 500),
)
_RA40_ADDITIONAL = (
    *(23, 27, 29, 31, 33, 35, 37, 39, 41, 44, 46, 49),
    *(52, 55, 58, 62, 65, 70, 73, 78, 82, 88, 92, 98),
)
_SEV = (20, 21, 22, 24, 25, 26, 28, 30, 32, 34, 35, 36, 38, 40, 42, 45, 48, 50, 55, 58, *range(60, 121, 5))

SERIES_MM: dict[str, tuple[float, ...]] = {
    "whole-mm": tuple(range(1, 2001)),
    "5-mm": tuple(range(5, 2001, 5)),
    "0258": tuple(size for size in range(2, 2001) if size % 10 in (0, 2, 5, 8)),
    "sev": _SEV,
    "ra40": _RA40,
    "ra40-extended": tuple(sorted(_RA40 + _RA40_ADDITIONAL)),
}
# A required size that is on the series up to float noise must not jump to the next one.
_NOISE = 1e-9


@cache
def series(name: str) -> tuple[float, ...]:
    return tuple(size / 1000 for size in SERIES_MM[name])


def round_up(required: float, name: str) -> float | None:
    """The least size of the series that suffices; None past its end."""
    return next((size for size in series(name) if size >= required * (1 - _NOISE)), None)


def nearest(required: float, name: str) -> float:
    return min(series(name), key=lambda size: abs(size - required))


def is_standard(size: float, name: str) -> bool:
    return abs(nearest(size, name) - size) <= _NOISE
