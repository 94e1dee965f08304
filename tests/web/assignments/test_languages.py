from tests.language.samples import english_in, russian_bank, text_of
from tests.web.support import words


def test_students_read_the_banks_language_and_instructors_english(open_school, tmp_path):
    school = open_school(russian_bank(tmp_path))
    teacher = school.assign(bank="bank", due="2099-07-02T16:00")
    student = school.student()
    queried, marked = student.hand_in(1, {"1a": "3 или 4"}), student.hand_in(1, {"1a": "-2 m/s"})
    assert "Попытка не потрачена." in words(queried)
    assert "2 июля 2099" in student.facts
    assert "Модуль верный" in words(student.post("open"))
    for page in (student.page, queried, marked, student.post("solutions")):
        assert english_in(text_of(page.text)) <= {"Sample", "activity", "link"}  # The LMS's title.
    assert '<html lang="en">' in teacher.post("open").text
