"""The chart, formulas and tables that a bank attaches."""

import lxml.html
import pytest

from quizgen.exams.bank_schema import ATTACHMENTS
from tests.web.support import Student, words


def links(page):
    return lxml.html.fromstring(page.text).xpath("//p[contains(@class, 'references')]/a/@href")


def test_a_bundled_problem_served_alone_has_its_chart_and_formulas(open_site):
    client = open_site("moody-chart-reading", "two-source-circuit")
    sheet, chart = links(Student(client).start("moody-chart-reading"))
    assert "Colebrook" in words(client.get(sheet))
    assert "Reynolds number" in lxml.html.fromstring(client.get(chart).text).find(".//img").get("alt")
    assert links(Student(client).start("two-source-circuit")) == []


def test_a_table_follows_the_banks_decimal_mark(open_site, pipe):
    bank = pipe.with_name("bank.yaml")
    bank.write_text("title: T\nattach: [roughness]\ngrading: {decimal_mark: comma}\nquestions: [pipe.yaml]\n")
    client = open_site(bank)
    [table] = links(Student(client).start())
    assert "cast iron0,26 mm" in words(client.get(table))


@pytest.mark.parametrize("query", ["", "?mark=,"])
def test_every_attachment_has_a_page(open_site, query):
    client = open_site()
    assert {client.get(f"/reference/{name}{query}").status_code for name in ATTACHMENTS} == {200}
    assert client.get("/reference/nothing").status_code == 404
