"""What a student must be told, and what must stay together, read back from the PDFs."""

import pytest

from quizgen.render.documents import paper_pdf, solution_pdf
from quizgen.render.print_medium import Print
from quizgen.render.problem_html import Pieces
from tests.render.pages import exam_of, page_texts, poppler, template_with, variant_with, word_boxes


def first_page(bank):
    exam = exam_of(bank)
    return page_texts(paper_pdf(exam.bank, exam.papers[0]))[0]


def test_a_lone_template_asks_for_units_and_three_figures(tmp_path):
    text = first_page(template_with(tmp_path, ""))
    assert "with its unit" in text
    assert "give at least three in your answers." in text
    assert "Attached" not in text


def test_pure_numbers_are_not_asked_for_a_unit():
    text = first_page("series-parallel-ratio")
    assert "at least three" in text
    assert "unit" not in text


def test_a_banks_own_instructions_stand_and_attachments_are_named(tmp_path):
    bank = tmp_path / "bank.yaml"
    bank.write_text(
        "title: Quiz\ninstructions: Use ink.\nattach: [formula-sheet, moody-chart]\nquestions: [pump-head]\n"
    )
    text = first_page(bank)
    assert "Use ink. Attached at the back: a formula sheet and a Moody chart." in text
    assert "significant" not in text


@pytest.mark.parametrize(
    ("source", "printed"),
    [("{{ V }}", "0.82 m/s"), ("$aL/D^5$", "aL/D⁵"), ("{{ water }}", "20 °C"), ("1.5 kg/s", "1.5 kg/s")],
)
def test_no_line_ends_inside_a_quantity(tmp_path, source, printed):
    path = template_with(tmp_path, " ".join(f"{'i' * (n % 7 + 1)} {source}," for n in range(40)))
    givens = "given: {V: 0.82 m/s, water: {table: water, columns: {rho: density}, only: [water at 20 °C]}, "
    path.write_text(path.read_text().replace("given: {", givens))
    medium = Print()
    html = Pieces(exam_of(path).papers[0].problems[0].variant, medium).statement()
    columns = "".join(f'<div style="width:{width}pt">{html}</div>' for width in (101, 137, 173))
    lines = poppler("pdftotext", medium.pdf(columns, "a4"), "-layout").decode().splitlines()
    assert sum(" ".join(line.split()).count(printed + ",") for line in lines) == 120


def test_an_italic_f_has_room_on_both_sides(tmp_path):
    def gaps(letter):
        medium = Print()
        html = Pieces(variant_with(tmp_path, f"factor ${letter}$ obeys"), medium).statement()
        boxes = {box[0]: box for box in word_boxes(medium.pdf(html, "a4"))}
        before, it, after = boxes["factor"], boxes[letter], boxes["obeys"]
        return it[1] - before[3], after[1] - it[3]

    assert all(wide > usual + 1 for wide, usual in zip(gaps("f"), gaps("a"), strict=True))


def test_running_heads_share_a_baseline_when_there_is_no_name():
    exam = exam_of("pump-head", name="")
    words = word_boxes(solution_pdf(exam.bank, exam.papers[0]))
    last = {word: bottom for word, _, _, _, bottom in words}
    assert last["Solutions"] == pytest.approx(last["Variant"], abs=0.5)


def test_a_part_found_on_the_way_says_where(tmp_path):
    path = tmp_path / "cube.yaml"
    path.write_text(
        "text: A cube of side {{ D }}.\ngiven: {D: 2 m}\nequations: [P = 4 * D, A = D^2, V = A * D]\n"
        "ask: {P: {unit: m}, V: {unit: m^3}, A: {unit: m^2}}\n"
    )
    exam = exam_of(path)
    (text,) = page_texts(solution_pdf(exam.bank, exam.papers[0]))
    assert text.count("This was found") == 1
    assert "This was found in the working for part (b). Answer: A = 4" in text
