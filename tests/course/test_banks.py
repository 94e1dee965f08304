"""The course's practice set leaves no problem out."""

import yaml

from quizgen.problems.library import built_in


def test_the_practice_set_has_each_problem_of_the_course_once():
    course = [name for name, path in built_in("templates").items() if path.parent.name != "other-subjects"]
    practice = yaml.safe_load(built_in("banks")["practice"].read_bytes())
    assert sorted(practice["questions"]) == sorted(course)
