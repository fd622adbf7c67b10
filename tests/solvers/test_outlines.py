import pytest

from solvers.outlines import rolled
from solvers.profiles import FAMILIES, profiles
from tests.lessons.topics.centroid.reference import integrate


@pytest.mark.parametrize("family", FAMILIES)
def test_every_outline_has_the_area_and_centroid_of_its_table_row(family):
    for designation, profile in profiles(family).items():
        area, centre = integrate([complex(*point) for point in rolled(family, designation)])
        row = profile.properties
        x = row.get("z0") or row.get("x0") or row["b"] / 2
        y = row["h"] / 2 if "h" in row else row.get("y0", x)
        assert area == pytest.approx(row["A"], rel=0.006), designation
        assert (centre.real, centre.imag) == pytest.approx((x, y), rel=0.006, abs=6e-5), designation
