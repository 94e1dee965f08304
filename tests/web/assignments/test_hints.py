from tests.web.support import velocity, words


def test_hints_are_off_unless_the_instructor_allows_them(school):
    school.assign()
    student = school.student()
    assert "Hint for" not in words(student.page)
    assert student.post("hint", part="1a", hint="idea").status_code == 403


def test_they_use_no_attempt_and_are_no_way_to_try_an_answer(school):
    school.assign(hints="on")
    student = school.student()
    assert "Hint for (a)" in words(student.page)
    before, key = student.facts, velocity(words(student.page))
    said = [
        words(student.post("hint", part=part, hint="check", **{"value-A": "0.00785", "value-V": f"{guess}"}))
        for part in ("1a", "1b")
        for guess in (key, 2 * key)
    ]
    assert said[0] == said[1] != said[2] == said[3]
    assert "You left the path at" in said[0]
    assert "diameter" not in said[0]
    assert student.facts == before
    assert student.post("hint", part="9z", hint="idea").status_code == 400
