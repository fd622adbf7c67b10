"""A problem's parts as polygons in the complex plane, in cm, integrated without the topic's code."""

import cmath
import math
from dataclasses import dataclass

from solvers.outlines import rolled

CHORDS = 720
FACING = {"top": "bottom", "bottom": "top", "left": "right", "right": "left"}


def cm(written):
    number, _, unit = str(written).partition(" ")
    return float(number) * {"cm": 1, "mm": 0.1, "": 0}[unit]


def integrate(points):
    """The area and the centroid, by the shoelace formula."""
    edges = list(zip(points, [*points[1:], points[0]], strict=True))
    doubled = [(a.conjugate() * b).imag for a, b in edges]
    moment = sum((a + b) * cross for (a, b), cross in zip(edges, doubled, strict=True))
    return abs(sum(doubled)) / 2, moment / sum(doubled) / 3


def box_point(points, name):
    if name == "centroid":
        return integrate(points)[1]
    xs, ys = [p.real for p in points], [p.imag for p in points]
    x = min(xs) if "left" in name else max(xs) if "right" in name else (min(xs) + max(xs)) / 2
    y = min(ys) if "bottom" in name else max(ys) if "top" in name else (min(ys) + max(ys)) / 2
    return complex(x, y)


def upright(part):
    if "circle" in part or "semicircle" in part:
        radius = cm(part.get("circle") or part["semicircle"]) / 2
        steps = range(CHORDS if "circle" in part else CHORDS // 2 + 1)
        return [cmath.rect(radius, math.tau * step / CHORDS) for step in steps]
    if "triangle" in part:
        base, height = map(cm, part["triangle"])
        return [0j, base + 0j, complex(cm(part.get("apex", 0)), height)]
    if "rectangle" in part:
        width, height = map(cm, part["rectangle"])
    elif part["profile"] == "plate":
        width, height = (float(side) / 10 for side in part["number"].split("x"))
    else:
        return [complex(x, y) * 100 for x, y in rolled(part["profile"], part["number"])]
    return [0j, width + 0j, complex(width, height), height * 1j]


@dataclass
class Body:
    written: dict
    shift: complex = 0j

    @property
    def sign(self):
        return -1 if self.written.get("hole") else 1

    def moved(self, point):
        """Where a point of the upright part ends up."""
        mirrored = -point.conjugate() if self.written.get("mirror") else point
        return mirrored * 1j ** (self.written.get("turn", 0) // 90) + self.shift

    @property
    def points(self):
        return [self.moved(point) for point in upright(self.written)]


def bodies(parts):
    """Parts that are put against earlier ones only."""
    placed = []
    for part in parts:
        body, target = Body(part), complex(*map(cm, part.get("at", (0, 0))))
        anchor = "center" if "circle" in part else "bottom-left"
        if "on" in part:
            point = part.get("point", "center" if body.sign < 0 else "top")
            target += box_point(placed[part["on"] - 1].points, point)
            side, *flush = point.split("-")
            if body.sign > 0:
                anchor = "-".join([FACING.get(side, side), *flush])
            elif "circle" not in part:
                anchor = point
        body.shift = target - box_point(body.points, part.get("anchor", anchor))
        placed.append(body)
    return placed


def whole(parts):
    pieces = [(body.sign, *integrate(body.points)) for body in bodies(parts)]
    area = sum(sign * own for sign, own, _ in pieces)
    return area, sum(sign * own * centre for sign, own, centre in pieces) / area
