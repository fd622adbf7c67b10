"""Mistakes in centroids, worked out on polygons."""

from solvers.profiles import profiles
from tests.lessons.topics.centroid.reference import bodies, box_point, integrate, upright
from tests.simulation.injection import Injection


def injections(problem, random):
    placed = bodies(problem.raw["parts"])
    pieces = [(body.sign * area, centre) for body in placed for area, centre in [integrate(body.points)]]
    pieces = [_tabulated(body) or piece for body, piece in zip(placed, pieces, strict=True)]
    for number, (body, (area, centre)) in enumerate(zip(placed, pieces, strict=True), 1):
        part = f"part-{number}"
        for cause, factor in _area_faults(body.written):
            yield Injection(f"A_{number}", f"{area * factor:.4f}", cause, part)
        for cause, spot in _misplaced(body):
            yield from _coordinates(number, body.moved(spot), centre, cause, part)
        others = [*pieces[: number - 1], *pieces[number:]]
        yield Injection("A", f"{sum(own for own, _ in others):.4f}", "term_missing", part)
        if area < 0:
            added = [*others, (-area, centre)]
            yield Injection("A", f"{sum(own for own, _ in added):.4f}", "hole_added", part)
            yield Injection("S_x", f"{sum(own * at.imag for own, at in added):.4f}", "hole_added", part)
            yield from _coordinates("C", _centroid(added), _centroid(pieces), "hole_added", part)
    if sum(area < 0 for area, _ in pieces) > 1:
        gross = _centroid([(abs(area), centre) for area, centre in pieces])
        yield from _coordinates("C", gross, _centroid(pieces), "hole_added")
    mean = sum(centre for _, centre in pieces) / len(pieces)
    yield from _coordinates("C", mean, _centroid(pieces), "not_weighted")


def _centroid(pieces):
    return sum(area * centre for area, centre in pieces) / sum(area for area, _ in pieces)


def _coordinates(index, wrong, right, cause, source=None):
    for axis, mine, true in (("x", wrong.real, right.real), ("y", wrong.imag, right.imag)):
        if abs(mine - true) > 1e-3:
            yield Injection(f"{axis}_{index}", f"{mine:.4f}", cause, source)


def _row(written):
    family = written.get("profile", "plate")
    return None if family == "plate" else profiles(family)[written["number"]].properties


def _own_centroid(row):
    x = row.get("z0") or row.get("x0") or row["b"] / 2
    return complex(x, row["h"] / 2 if "h" in row else row.get("y0", x)) * 100


def _tabulated(body):
    row = _row(body.written)
    return row and (row["A"] * 1e4, body.moved(_own_centroid(row)))


def _area_faults(written):
    if "triangle" in written or "semicircle" in written:
        yield "area_not_halved", 2
    if "circle" in written or "semicircle" in written:
        yield "radius_for_diameter", 4


def _misplaced(body):
    """Wrong centroids of the upright part."""
    written, row = body.written, _row(body.written)
    points = upright(written)
    middle = box_point(points, "center")
    if "triangle" in written:
        yield "wrong_third", 2 * middle - sum(points) / 3
        yield "middle_for_centroid", middle
    elif "semicircle" in written:
        yield "semicircle_offset", 2 * middle - integrate(points)[1]
    elif row and written["profile"] != "i-beam":
        own = _own_centroid(row)
        yield "z0_wrong_face", 2 * middle - own
        yield "z0_outward", -own.conjugate() if "h" in row else -own
        yield "middle_for_centroid", middle
        if "x0" in row:
            yield "offsets_swapped", complex(own.imag, own.real)
