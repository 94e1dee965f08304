"""The course's practice set leaves no problem out, and its other banks give no answer away."""

import re

import pytest
import yaml

from quizgen.problems.library import built_in

GIVE_EACH_OTHER_AWAY = [
    {"pressure-drop-and-loss", "laminar-velocity-profile"},
    {"pressure-drop-and-loss", "kinetic-energy-factor"},
    {"turbulent-stress-reasoning", "kinetic-energy-factor"},
    {"diffuser-and-nozzle", "gradual-expansion"},
]


def test_the_practice_set_has_each_problem_of_the_course_once():
    course = [name for name, path in built_in("templates").items() if path.parent.name != "other-subjects"]
    practice = yaml.safe_load(built_in("banks")["practice"].read_bytes())
    assert sorted(practice["questions"]) == sorted(course)


@pytest.mark.parametrize("name", sorted(set(built_in("banks")) - {"practice"}))
def test_no_bank_for_marks_has_two_problems_that_give_each_other_away(name):
    ids = set(re.findall(r"[\w-]+", built_in("banks")[name].read_text(encoding="utf-8")))
    assert set().union(*GIVE_EACH_OTHER_AWAY) <= set(built_in("templates"))
    assert [pair for pair in GIVE_EACH_OTHER_AWAY if pair <= ids] == []
