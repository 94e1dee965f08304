import re

import pytest

from tests.language.samples import PIPE, english_in, russian_bank, text_of
from tests.lms.exports.exporting import bank_in
from tests.web.support import Student, words


def test_no_page_has_english_on_it(open_site, tmp_path):
    student = Student(open_site(russian_bank(tmp_path)))
    client, pages = student.client, [student.start("a")]
    pages.append(marked := student.submit({"1a": "-2 m/s", "1b": "3 или 4", "1c": "{{ wall }}"}))
    assert all(said in words(marked) for said in ("Модуль верный", "Не удалось прочитать", "1 из 3 баллов"))
    pages += [student.post(f"{student.path}/hints", part="1b", hint="check", **{"value-f": "9"})]
    pages += [student.submit({}, steps="9999")]
    links = re.findall(r'href="(/reference/[^"]+)"', marked.text)
    assert len(links) == 3
    pages += map(client.get, ["/", "/progress", "/topics/трубы", "/nowhere", "/attempts/none", *links])
    for page in pages:
        assert '<html lang="ru">' in page.text, page.url
        assert english_in(text_of(page.text)) == set(), page.url
    assert student.post(f"{student.path}/reading", **{"1a": "2 m/s"}).json()["1a"] == "Прочитано как 2\xa0m/s"
    id = client.post("/api/v1/variants", json={"template": "a"}).json()["id"]
    grades = client.post(f"/api/v1/variants/{id}/grades", json={"answers": {"a": "2 m/s"}}).json()
    assert grades["parts"][0]["message"] == "Верно."


def test_each_problem_is_in_its_own_banks_language(open_site, tmp_path, pipe):
    student = Student(open_site(bank_in(tmp_path, "{language: ar, questions: [a.yaml]}", a=PIPE), pipe))
    assert '<html lang="ar" dir="rtl">' in student.client.get("/").text
    assert "حديد زهر" in words(student.start("a"))
    assert "Check answers" in words(student.start("pipe"))
    assert "cast iron" in words(student.client.get("/reference/roughness"))
    assert "حديد زهر" in words(student.client.get("/reference/roughness?lang=ar"))


@pytest.mark.parametrize("tag", ["", "xx", "<b>", "../de", "a" * 5000])
def test_a_reference_page_in_no_language(open_site, tag):
    assert open_site().get("/reference/water", params={"lang": tag}).status_code == 404
