"""Small models of how each platform reads and marks a question. They use nothing of quizgen's."""

import html
import io
import re
import zipfile
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from lxml import etree

MOODLE_FRACTIONS = {
    0, 5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80,
    83.33333, 90, 100,
}  # fmt: skip


def moodle_questions(data):
    return [question for question in etree.fromstring(data) if question.get("type") != "category"]


def _number_and_unit(typed):
    text = re.sub(r"(?:E|[x*×]10(?:\^|\*\*))([+-]?\d+)", r"e\1", typed.replace(" ", "")).replace(",", "")
    match = re.match(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?", text)
    return (float(match[0]), text[match.end() :]) if match else (None, "")


def _within(value, key, tolerance):
    reach = tolerance + 1e-14 * max(tolerance, abs(key), 1e-14)
    return key - reach <= value <= key + reach


def moodle_numerical(question, typed):
    """The share of the mark."""
    units = {
        u.findtext("unit_name"): round(float(u.findtext("multiplier")), 19) for u in question.iter("unit")
    }
    value, unit = _number_and_unit(typed)
    scaled = value / units[unit] if unit in units else value
    penalty = float(question.findtext("unitpenalty")) if question.findtext("unitgradingtype") == "1" else 0
    for answer in question.findall("answer"):
        assert float(answer.get("fraction")) in MOODLE_FRACTIONS
        key, tolerance = float(answer.findtext("text")), float(answer.findtext("tolerance"))
        for tried, is_unit_right in ((scaled, unit in units), (value, False)):
            if _within(tried, key, tolerance):
                return float(answer.get("fraction")) / 100 * (1 if is_unit_right else 1 - penalty)
    return 0


@dataclass
class Gap:
    weight: int
    kind: str
    answers: list

    def mark(self, typed):
        """The share of the mark, and the feedback."""
        for share, answer, feedback in self.answers:
            if self.kind == "MULTICHOICE":
                fits = html.unescape(re.sub("</?span>", "", answer)) == typed
            else:
                fits = _within(_number_and_unit(typed)[0], *map(float, answer.split(":")))
            if fits:
                return share, feedback
        return 0, ""


def cloze_gaps(text):
    def decoded(piece):
        return html.unescape(piece).replace(r"\}", "}").replace(r"\#", "#")

    gaps = []
    for weight, kind, body in re.findall(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", text, re.S):
        answers = []
        for alternative in body.split("~"):
            right, percent, rest = re.fullmatch(r"(?:(=)|%([\d.]+)%)(.*)", alternative, re.S).groups()
            answer, *feedback = re.split(r"(?<![\\&])(?<!&amp;)#", rest, maxsplit=1)
            answers.append(
                (1 if right else float(percent) / 100, decoded(answer), decoded("".join(feedback)))
            )
        gaps.append(Gap(int(weight or 1), kind, answers))
    return gaps


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def canvas_groups(data):
    """Each group's points and items, found through the manifest."""
    files = unzipped(data)
    quiz = etree.fromstring(files["imsmanifest.xml"]).find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file")
    sections = etree.fromstring(files[quiz.get("href")]).findall("{*}assessment/{*}section/{*}section")
    assert all(section.findtext(".//{*}selection_number") == "1" for section in sections)
    return [(float(s.findtext(".//{*}points_per_item")), s.findall("{*}item")) for s in sections]


def canvas_text(item):
    return item.findtext("{*}presentation/{*}material/{*}mattext")


def canvas_mark(item, typed):
    """Every imported answer earns full marks, and a number is first rounded to four decimals."""
    options = {
        html.unescape(o.findtext(".//{*}mattext") or ""): o.get("ident")
        for o in item.iter("{*}response_label")
    }
    if typed in options:
        return int(options[typed] in [test.text for test in item.iter("{*}varequal")])
    value = Decimal(typed).quantize(Decimal("0.0001"), ROUND_HALF_UP)
    ranges = zip(item.iter("{*}vargte"), item.iter("{*}varlte"), strict=True)
    return int(any(Decimal(low.text) <= value <= Decimal(high.text) for low, high in ranges))


def qti_play(item, **responses):
    """The outcomes of a QTI 2.1 item's response processing."""
    correct = {
        d.get("identifier"): set(values) if d.get("cardinality") == "multiple" else values[0]
        for d in item.findall("{*}responseDeclaration")
        for values in [[each.text for each in d.iter("{*}value")]]
    }
    state = {f"RESPONSE_{letter}": value for letter, value in responses.items()}

    def value(node):
        tag, operands = etree.QName(node).localname, [value(child) for child in node]
        if tag in ("variable", "correct"):
            return (state if tag == "variable" else correct).get(node.get("identifier"))
        if tag == "equal":
            below, above = map(float, node.get("tolerance").split())
            return (
                None not in operands
                and float(operands[0]) - below <= float(operands[1]) <= float(operands[0]) + above
            )
        return {
            "baseValue": lambda: node.text,
            "or": lambda: any(operands),
            "and": lambda: all(operands),
            "gte": lambda: None not in operands and float(operands[0]) >= float(operands[1]),
            "lte": lambda: None not in operands and float(operands[0]) <= float(operands[1]),
            "match": lambda: operands[0] == operands[1],
            "member": lambda: operands[0] in (operands[1] or ()),
            "sum": lambda: sum(map(float, operands)),
            "multiple": lambda: [
                x for each in operands for x in (each if isinstance(each, list) else [each])
            ],
        }[tag]()

    def run(rules):
        for rule in rules:
            if rule.tag.endswith("setOutcomeValue"):
                state[rule.get("identifier")] = value(rule[0])
            else:
                run(next((branch[1:] for branch in rule if value(branch[0])), []))

    run(item.find("{*}responseProcessing"))
    shown = [f for f in item.findall("{*}modalFeedback") if f.get("identifier") in state["FEEDBACK"]]
    return float(state["SCORE"]), ["".join(feedback.itertext()) for feedback in shown]
