"""A Canvas quiz as QTI 1.2: a group for each part, which picks one variant."""

from __future__ import annotations

import itertools
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import BinaryIO

from quizgen.errors import Fault
from quizgen.exams.exam import Exam, Item, Problem
from quizgen.lms.exports.answer_ranges import Window, windows
from quizgen.lms.exports.canvas_feedback import MAX_FEEDBACK, fitted
from quizgen.lms.exports.formats import Format
from quizgen.lms.exports.limitations import Feature, losses, wherever
from quizgen.lms.exports.mathjax import MathJax, check_maths, finished
from quizgen.lms.exports.prompt_units import for_four_decimals
from quizgen.lms.exports.question_text import Offered, Wording
from quizgen.lms.exports.questions import Dealer, Group, groups
from quizgen.lms.exports.rendering import render_each
from quizgen.lms.exports.zip_and_xml import (
    DECLARATION,
    Element,
    add_file,
    element,
    package_id,
    points_text,
    xml,
)
from quizgen.render.problem_html import prose_html

_RESPONSE = "response1"
_IMAGES = "%24IMS-CC-FILEBASE%24/images"
_KEPT = (Feature.PICTURES, Feature.INSTRUCTIONS, Feature.OPTION_FEEDBACK)
_STEPS = "Choose Import Course Content, then QTI .zip file. Check the quiz, and publish it."


def _write(exam: Exam, stream: BinaryIO) -> None:
    check_maths(exam)
    id, pictures = package_id(exam), dict[str, bytes]()
    with zipfile.ZipFile(stream, "w") as archive:
        add_file(archive, f"{id}/{id}.xml", _assessment(exam, id, pictures))
        add_file(archive, f"{id}/assessment_meta.xml", [DECLARATION, xml(_settings(exam, id))])
        for name, data in pictures.items():
            add_file(archive, f"images/{name}", [data])
        add_file(archive, "imsmanifest.xml", [DECLARATION, xml(_manifest(id, pictures))])


def _assessment(exam: Exam, id: str, pictures: dict[str, bytes]) -> Iterator[bytes]:
    """Item by item, so that a large quiz is never in memory. The items' pictures are added to `pictures`."""
    yield DECLARATION + _opening("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    yield _opening("assessment", ident=id, title=exam.bank.title) + _opening("section", ident="root_section")
    items = render_each(exam.bank, exam.offered, lambda wording: xml(_item(id, wording)), MathJax, _IMAGES)
    for group in groups(exam):
        yield _group_opening(id, group)
        for _, item, used in itertools.islice(items, len(group.offers)):
            pictures |= used
            yield item
        yield b"</section>\n"
    yield b"</section></assessment></questestinterop>\n"


def _opening(tag: str, **attributes: str) -> bytes:
    return xml(element(tag, **attributes)).removesuffix(b"/>\n") + b">\n"


def _group_opening(id: str, group: Group) -> bytes:
    points = element("selection_extension", element("points_per_item", points_text(group.points)))
    rule = element("selection_ordering", element("selection", element("selection_number", "1"), points))
    title = f"{group.label}. {group.title}"[:200]
    return _opening("section", ident=f"{id}_{group.label}", title=title) + xml(rule)


def _item(id: str, wording: Wording) -> Element:
    item = wording.problem.items[0]
    options = {f"option{number}": option for number, option in enumerate(wording.options(item), 1)}
    said = {ident: option.say for ident, option in options.items() if option.say}
    if options:
        kind = "multiple_answers_question" if item.part.takes_many else "multiple_choice_question"
        response, right = _choice(options, item.part.takes_many)
    else:
        kind, (response, right) = "numerical_question", _number(wording, item)
    fields = (
        element("qtimetadatafield", element("fieldlabel", label), element("fieldentry", entry))
        for label, entry in (("question_type", kind), ("points_possible", points_text(item.points)))
    )
    score = element("decvar", varname="SCORE", vartype="Decimal", minvalue=0, maxvalue=100)
    return element(
        "item",
        element("itemmetadata", element("qtimetadata", *fields)),
        element("presentation", _material(wording.question()), response),
        element(
            "resprocessing",
            element("outcomes", score),
            _showing("general", element("other")),
            *(_showing(ident, _chosen(ident)) for ident in said),
            *map(_full_marks, right),
        ),
        *(
            element("itemfeedback", element("flow_mat", _material(html)), ident=f"{name}_fb")
            for name, html in {"general": fitted(wording)[0], **said}.items()
        ),
        ident=f"{id}_{wording.offer.code}",
        title=wording.name,
    )


def _material(html: str) -> Element:
    return element("material", element("mattext", finished(html), texttype="text/html"))


def _full_marks(condition: Element) -> Element:
    score = element("setvar", "100", action="Set", varname="SCORE")
    return element("respcondition", condition, score, **{"continue": "No"})


def _showing(feedback: str, test: Element) -> Element:
    display = element("displayfeedback", feedbacktype="Response", linkrefid=f"{feedback}_fb")
    return element("respcondition", element("conditionvar", test), display, **{"continue": "Yes"})


def _chosen(ident: str) -> Element:
    return element("varequal", ident, respident=_RESPONSE)


def _choice(options: Mapping[str, Offered], is_many: bool) -> tuple[Element, list[Element]]:
    labels = (element("response_label", _material(o.html), ident=ident) for ident, o in options.items())
    number = "Multiple" if is_many else "Single"
    response = element(
        "response_lid", element("render_choice", *labels), ident=_RESPONSE, rcardinality=number
    )
    if is_many:
        tests = (_chosen(id) if o.is_right else element("not", _chosen(id)) for id, o in options.items())
        return response, [element("conditionvar", element("and", *tests))]
    return response, [element("conditionvar", _chosen(next(id for id, o in options.items() if o.is_right)))]


def _number(wording: Wording, item: Item) -> tuple[Element, list[Element]]:
    """Canvas gives full marks for every range that it imports, so only those that earn them are written."""
    blank = element("render_fib", element("response_label", ident="answer1"), fibtype="Decimal")
    ranges = [_range(window) for window in windows(wording.problem, item) if window.credit == 1]
    return element("response_str", blank, ident=_RESPONSE, rcardinality="Single"), ranges


def _range(window: Window) -> Element:
    """Canvas rounds what is typed to four decimals. The ends take in whatever a right answer rounds to."""
    low, high, half = window.centre - window.width, window.centre + window.width, Decimal("0.5")
    low = min(low, (low.scaleb(4) - half).to_integral_value(ROUND_CEILING).scaleb(-4))
    high = max(high, (high.scaleb(4) + half).to_integral_value(ROUND_FLOOR).scaleb(-4))
    ends = (element(tag, f"{end:f}", respident=_RESPONSE) for tag, end in (("vargte", low), ("varlte", high)))
    return element("conditionvar", *ends)


def _settings(exam: Exam, id: str) -> Element:
    title, points = exam.bank.title, points_text(sum(group.points for group in groups(exam)))
    assignment = {
        "title": title,
        "workflow_state": "unpublished",
        "quiz_identifierref": id,
        "points_possible": points,
        "grading_type": "points",
        "submission_types": "online_quiz",
    }
    quiz = {
        "title": title,
        "description": finished(prose_html(exam.bank.instructions, MathJax())),
        "shuffle_answers": "false",
        "scoring_policy": "keep_highest",
        "quiz_type": "assignment",
        "points_possible": points,
        "show_correct_answers": "true",
        "allowed_attempts": "1",
        "available": "false",
    }
    return element(
        "quiz",
        *(element(*setting) for setting in quiz.items()),
        element("assignment", *(element(*setting) for setting in assignment.items()), identifier=f"{id}_a"),
        identifier=id,
        xmlns="http://canvas.instructure.com/xsd/cccv1p0",
    )


def _manifest(id: str, pictures: Iterable[str]) -> Element:
    def resource(identifier: str, kind: str, href: str) -> Element:
        return element("resource", element("file", href=href), identifier=identifier, type=kind, href=href)

    files = (element("file", href=f"{id}/{id}.xml"), element("dependency", identifierref=f"{id}_meta"))
    settings = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    resources = element(
        "resources",
        element("resource", *files, identifier=id, type="imsqti_xmlv1p2"),
        resource(f"{id}_meta", settings, f"{id}/assessment_meta.xml"),
        *(resource(name.partition(".")[0], "webcontent", f"images/{name}") for name in pictures),
    )
    return element(
        "manifest",
        element("metadata", element("schema", "IMS Content"), element("schemaversion", "1.1.3")),
        element("organizations"),
        resources,
        identifier=f"{id}_manifest",
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )


def _losses(exam: Exam) -> list[Fault]:
    def is_cut(problem: Problem, _: Item) -> bool:
        return fitted(Wording(exam.bank, replace(exam.offered[0], problems=(problem,)), MathJax()))[1]

    cause = f"Canvas saves only {MAX_FEEDBACK:,} characters of feedback, so some working is left out"
    return [*losses(exam, "Canvas", _KEPT), *wherever(exam, is_cut, cause)]


def format_for(target: str) -> Format:
    return Format(Dealer(target, one_box=True, naming=for_four_decimals), _write, _losses, lambda _: _STEPS)
