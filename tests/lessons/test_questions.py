"""A review question must not be answerable from the look of its options."""

import pytest

from lessons.text import LANGUAGES
from lessons.theory import questions
from lessons.topic import kinds

UNNOTICED = 4
"""Characters by which the right option may be the longest."""


def lead_of_right_option(question, lang):
    right, *wrong = (
        len(reply.text.of(lang)) for reply in sorted(question.replies, key=lambda r: not r.right)
    )
    return right - max(wrong)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("kind", kinds())
def test_the_right_option_does_not_stand_out_by_its_length(kind, lang):
    leads = {question.id: lead_of_right_option(question, lang) for question in questions(kind)}
    assert {name for name, lead in leads.items() if lead > UNNOTICED} == set()
    assert sum(lead > 0 for lead in leads.values()) <= len(leads) / 2


@pytest.mark.parametrize("kind", kinds())
def test_every_question_has_three_different_options(kind):
    for question in questions(kind):
        assert len({reply.text.of("ru") for reply in question.replies}) == 3, question.id
