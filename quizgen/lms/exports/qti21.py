"""A QTI 2.1 package: an item for each variant, and a test whose sections each pick one."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import BinaryIO

from markupsafe import Markup

from quizgen.exams.exam import Exam, Item
from quizgen.lms.exports.answer_ranges import Window, windows, written
from quizgen.lms.exports.formats import Format
from quizgen.lms.exports.limitations import Feature, losses
from quizgen.lms.exports.prompt_units import Named
from quizgen.lms.exports.question_text import Wording
from quizgen.lms.exports.questions import Dealer, groups
from quizgen.lms.exports.rendering import render_each
from quizgen.lms.exports.xhtml import xhtml
from quizgen.lms.exports.zip_and_xml import (
    DECLARATION,
    Element,
    add_file,
    element,
    package_id,
    points_text,
    xml,
)
from quizgen.problems.template import NumericPart
from quizgen.render.media import MathML
from quizgen.render.problem_html import prose_html

_NAMESPACE = "http://www.imsglobal.org/xsd/imsqti_v2p1"
_KEPT = (
    Feature.MISTAKES,
    Feature.BANDS,
    Feature.PICTURES,
    Feature.INSTRUCTIONS,
    Feature.SHUFFLE,
    Feature.OPTION_FEEDBACK,
    Feature.OPTION_CREDIT,
    Feature.ALL_OR_NOTHING,
)
_STEPS = (
    "Import it as a QTI 2.1 test. For Canvas or Blackboard use their own formats: neither would mark this."
)


def _write(exam: Exam, stream: BinaryIO) -> None:
    id, resources, pictures = package_id(exam), [], dict[str, bytes]()
    items = render_each(exam.bank, exam.offered, lambda wording: xml(_item(wording)), MathML, "images")
    with zipfile.ZipFile(stream, "w") as archive:
        for offer, item, used in items:
            add_file(archive, f"{offer.code}.xml", [DECLARATION, item])
            files = [element("file", href=f"images/{name}") for name in used]
            resources.append(_resource(offer.code, "imsqti_item_xmlv2p1", files))
            pictures |= used
        for name, data in pictures.items():
            add_file(archive, f"images/{name}", [data])
        add_file(archive, f"{id}.xml", [DECLARATION, xml(_test(exam, id))])
        needs = [element("dependency", identifierref=offer.code) for offer in exam.offered]
        manifest = element(
            "manifest",
            element("metadata", element("schema", "QTIv2.1 Package"), element("schemaversion", "1.0.0")),
            element("organizations"),
            element("resources", _resource(id, "imsqti_test_xmlv2p1", needs), *resources),
            identifier=f"{id}_manifest",
            xmlns="http://www.imsglobal.org/xsd/imscp_v1p1",
        )
        add_file(archive, "imsmanifest.xml", [DECLARATION, xml(manifest)])


def _resource(id: str, kind: str, rest: Sequence[Element]) -> Element:
    href = f"{id}.xml"
    return element("resource", element("file", href=href), *rest, identifier=id, type=kind, href=href)


def _test(exam: Exam, id: str) -> Element:
    sections = [
        element(
            "assessmentSection",
            element("selection", select=1),
            *(element("assessmentItemRef", identifier=o.code, href=f"{o.code}.xml") for o in group.offers),
            identifier=f"problem{group.label}",
            title=group.title,
            visible="false",
        )
        for group in groups(exam)
    ]
    opening = [element("ordering", shuffle="true")] if exam.bank.shuffle else []
    if exam.bank.instructions:
        opening.append(
            element("rubricBlock", xhtml(prose_html(exam.bank.instructions, MathML())), view="candidate")
        )
    whole = element(
        "assessmentSection", *opening, *sections, identifier="problems", title=exam.bank.title, visible="true"
    )
    total = _set("SCORE", element("sum", element("testVariables", variableIdentifier="SCORE")))
    return element(
        "assessmentTest",
        _score("SCORE", 0),
        _score("MAXSCORE", sum(group.points for group in groups(exam))),
        element(
            "testPart", whole, identifier="part", navigationMode="nonlinear", submissionMode="individual"
        ),
        element("outcomeProcessing", total),
        xmlns=_NAMESPACE,
        identifier=id,
        title=exam.bank.title,
    )


@dataclass(frozen=True)
class _Rule:
    """An answer that passes `test` earns `credit`, and is told `say`."""

    test: Element
    credit: float
    say: Markup


@dataclass(frozen=True)
class _Response:
    declaration: Element
    interaction: Element
    conditions: Sequence[Sequence[_Rule]]
    """In each, the first rule that passes applies."""


def _item(wording: Wording) -> Element:
    items = wording.problem.items
    responses = [
        (_number if isinstance(item.part, NumericPart) else _choice)(wording, item) for item in items
    ]
    body = xhtml(wording.question(lambda _: Markup('<span class="box"></span>')))
    for box, response in zip(body.findall(".//span[@class='box']"), responses, strict=True):
        parent, response.interaction.tail = box.getparent(), box.tail
        assert parent is not None
        parent.replace(box, response.interaction)
    feedback = {"SOLUTION": wording.solution()}
    conditions = [
        element("responseCondition", *_branches(item, rules, feedback))
        for item, response in zip(items, responses, strict=True)
        for rules in response.conditions
    ]
    shown = _set("FEEDBACK", element("multiple", _value("SOLUTION", "identifier")))
    return element(
        "assessmentItem",
        *(response.declaration for response in responses),
        _score("SCORE", 0),
        _score("MAXSCORE", wording.problem.points),
        element("outcomeDeclaration", identifier="FEEDBACK", cardinality="multiple", baseType="identifier"),
        element("itemBody", body),
        element("responseProcessing", _set("SCORE", _value("0")), shown, *conditions),
        *(
            element(
                "modalFeedback", xhtml(html), outcomeIdentifier="FEEDBACK", identifier=name, showHide="show"
            )
            for name, html in reversed(feedback.items())
        ),
        xmlns=_NAMESPACE,
        identifier=wording.offer.code,
        title=wording.name,
        adaptive="false",
        timeDependent="false",
    )


def _branches(item: Item, rules: Sequence[_Rule], feedback: dict[str, Markup]) -> Iterator[Element]:
    """The branches of one part's condition. What they can tell a student is added to `feedback`."""
    for index, rule in enumerate(rules):
        earned = element("sum", _variable("SCORE"), _value(f"{item.points * rule.credit:.12g}"))
        actions = [_set("SCORE", earned)]
        if rule.say:
            name = f"NOTE_{item.letter}{len(feedback)}"
            feedback[name] = Markup("<strong>({})</strong> {}").format(item.letter, rule.say)
            actions.append(
                _set("FEEDBACK", element("multiple", _variable("FEEDBACK"), _value(name, "identifier")))
            )
        yield element("responseElseIf" if index else "responseIf", rule.test, *actions)


def _choice(wording: Wording, item: Item) -> _Response:
    name, is_many = _response_name(item), item.part.takes_many
    options = {f"{item.letter}{n}": option for n, option in enumerate(wording.options(item), 1)}
    choices = [(xhtml(option.html), ident) for ident, option in options.items()]
    interaction = element(
        "choiceInteraction",
        *(element("simpleChoice", html.text or "", *html, identifier=ident) for html, ident in choices),
        responseIdentifier=name,
        shuffle="false",
        maxChoices=0 if is_many else 1,
    )
    marks = _Rule(element("match", _variable(name), element("correct", identifier=name)), 1, Markup())
    remarks = (
        _Rule(
            element("member" if is_many else "match", _value(ident, "identifier"), _variable(name)),
            credit,
            option.say,
        )
        for ident, option in options.items()
        if (credit := 0 if option.is_right else option.credit) or option.say
    )
    right = [ident for ident, option in options.items() if option.is_right]
    return _Response(
        _declared(name, "identifier", right, is_many), interaction, [[marks], *([r] for r in remarks)]
    )


def _number(wording: Wording, item: Item) -> _Response:
    name, found = _response_name(item), windows(wording.problem, item)

    def rule(window: Window) -> _Rule:
        width = written(window.width)
        near = element(
            "equal",
            _variable(name),
            element("correct", identifier=name) if window is found[0] else _value(written(window.centre)),
            toleranceMode="absolute",
            tolerance=f"{width} {width}",
            includeLowerBound="true",
            includeUpperBound="true",
        )
        # The ends are written out too: some players ignore a tolerance, and floats can miss its very edge.
        ends = {"gte": window.centre - window.width, "lte": window.centre + window.width}
        between = (element(test, _variable(name), _value(written(end))) for test, end in ends.items())
        return _Rule(
            element("or", near, element("and", *between)), window.credit, wording.pieces.phrase(window.say)
        )

    interaction = element("textEntryInteraction", responseIdentifier=name, expectedLength=12)
    return _Response(_declared(name, "float", [written(found[0].centre)]), interaction, [[*map(rule, found)]])


def _response_name(item: Item) -> str:
    return f"RESPONSE_{item.letter}"


def _declared(name: str, kind: str, right: Sequence[str], is_many: bool = False) -> Element:
    correct = element("correctResponse", *(element("value", value) for value in right))
    number = "multiple" if is_many else "single"
    return element("responseDeclaration", correct, identifier=name, cardinality=number, baseType=kind)


def _score(name: str, value: float) -> Element:
    default = element("defaultValue", element("value", points_text(value)))
    return element("outcomeDeclaration", default, identifier=name, cardinality="single", baseType="float")


def _set(name: str, value: Element) -> Element:
    return element("setOutcomeValue", value, identifier=name)


def _variable(name: str) -> Element:
    return element("variable", identifier=name)


def _value(text: str, kind: str = "float") -> Element:
    return element("baseValue", text, baseType=kind)


def format_for(target: str) -> Format:
    deal = Dealer(target, one_box=False, naming=lambda answers: Named(answers.unit))
    return Format(deal, _write, lambda exam: losses(exam, "QTI 2.1", _KEPT), lambda _: _STEPS)
