import pytest

from lessons.topic import kinds
from tests.simulation.student import simulate


@pytest.mark.parametrize("kind", kinds())
def test_right_answers_pass_and_mistakes_are_named_rightly(kind):
    tally = simulate(kind, 9)
    assert min(tally.counts[key] for key in ("right", "off", "injected")) >= 30
    assert not tally.cases.get("rejected")
    assert not tally.cases.get("accepted")
    assert tally.share("named rightly") >= 0.9, tally.cases["not named"]
    assert tally.share("named wrongly") < 0.01, tally.cases["named wrongly"]
