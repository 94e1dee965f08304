"""The question bank in a Moodle backup: questions.xml, and the pictures that files.xml lists."""

from __future__ import annotations

import hashlib
import itertools
import mimetypes
from collections.abc import Iterator, Sequence

from quizgen.exams.exam import Exam, Paper
from quizgen.lms.exports.mathjax import MathJax
from quizgen.lms.exports.moodle_questions import Question, categories, question_for
from quizgen.lms.exports.moodle_text import PICTURE, with_pictures
from quizgen.lms.exports.question_text import Wording
from quizgen.lms.exports.rendering import render_each
from quizgen.lms.exports.zip_and_xml import DECLARATION, Element, element, points_text, xml
from quizgen.problems.randomness import digest

NULL = "$@NULL@$"
HTML = 1
MODULE = 1
"""A restore gives everything a new id, so ours need only differ within each table."""
CONTEXT = 3
"""The quiz's own, which holds its questions. So they never mix with those of another quiz."""

_MODULE_LEVEL = 70
# A variant has a row for itself and for each gap, and each of those its answers and units.
_QUESTIONS_EACH = 30
_ROWS_EACH = 10_000


def row(tag: str, id: int | None = None, /, *children: Element, **fields: object) -> Element:
    """A row of one of Moodle's tables: its fields, then the rows that belong to it."""
    cells = (element(name, NULL if value is None else str(value)) for name, value in fields.items())
    return element(tag, *cells, *children, **({} if id is None else {"id": id}))


class QuestionBank:
    def __init__(self, exam: Exam) -> None:
        self._exam = exam
        self._members: dict[tuple[str, ...], list[Paper]] = {}
        for category in categories(exam):
            for depth in range(len(category.path) + 1):
                self._members.setdefault(category.path[:depth], [])
            self._members[category.path] += category.offers
        self.ids = {path: id for id, path in enumerate(self._members, 1)}
        """Each category's by its path, parents first. The empty path is Moodle's hidden top category."""
        self.files: list[Element] = []
        """The rows of files.xml. These and `contents` are gathered by `questions_xml`."""
        self.contents: dict[str, bytes] = {}
        """The pictures by their paths in the backup."""

    def questions_xml(self) -> Iterator[bytes]:
        """Question by question, so that a large bank is never in memory."""
        places = [(self.ids[path], offer) for path, offers in self._members.items() for offer in offers]
        starts = {offer.code: (n * _QUESTIONS_EACH + 1, id) for n, (id, offer) in enumerate(places)}

        def write(wording: Wording) -> bytes:
            code = wording.offer.code
            return b"".join(map(xml, _entries(question_for(self._exam, wording), code, *starts[code])))

        rendered = render_each(self._exam.bank, [offer for _, offer in places], write, MathJax, PICTURE)
        yield DECLARATION + b"<question_categories>\n"
        for path, offers in self._members.items():
            yield xml(self._category(path)).removesuffix(b"</question_category>\n")
            yield b"<question_bank_entries>\n"
            for offer, entries, pictures in itertools.islice(rendered, len(offers)):
                yield entries
                for name, data in pictures.items():
                    self._add_picture(starts[offer.code][0], name, data)
            yield b"</question_bank_entries></question_category>\n"
        yield b"</question_categories>\n"

    def _category(self, path: tuple[str, ...]) -> Element:
        return row(
            "question_category",
            self.ids[path],
            name=path[-1] if path else "top",
            contextid=CONTEXT,
            contextlevel=_MODULE_LEVEL,
            contextinstanceid=MODULE,
            info="",
            infoformat=HTML,
            stamp=_stamp(self._exam.offered[0].code, *path),
            parent=self.ids[path[:-1]] if path else 0,
            sortorder=self.ids[path],
            idnumber=None,
        )

    def _add_picture(self, question: int, name: str, data: bytes) -> None:
        hash = hashlib.sha1(data, usedforsecurity=False).hexdigest()
        self.contents[f"files/{hash[:2]}/{hash}"] = data
        unset = ("userid", "source", "author", "license", "repositorytype", "repositoryid", "reference")
        self.files.append(
            row(
                "file",
                len(self.files) + 1,
                contenthash=hash,
                contextid=CONTEXT,
                component="question",
                filearea="questiontext",
                itemid=question,
                filepath="/",
                filename=name,
                filesize=len(data),
                mimetype=mimetypes.guess_type(name)[0],
                **dict.fromkeys(("status", "timecreated", "timemodified", "sortorder"), 0),
                **dict.fromkeys(unset),
            )
        )


def _stamp(*words: object) -> str:
    return f"quizgen+{digest('stamp', *words).hex()[:24]}"


def _entries(question: Question, code: str, id: int, category: int) -> Iterator[Element]:
    """Each gap is a question of its own, whose parent's text has a numbered place for it."""
    for own, each in enumerate([question, *question.gaps], id):
        made = row(
            "question",
            own,
            element(f"plugin_qtype_{each.kind}_question", *_particulars(each, own)),
            parent=0 if each is question else id,
            name=each.name,
            questiontext=with_pictures(each.text_with([f"{{#{n + 1}}}" for n in range(len(each.gaps))])),
            questiontextformat=HTML,
            generalfeedback=with_pictures(each.solution),
            generalfeedbackformat=HTML,
            defaultmark=points_text(sum(gap.mark for gap in each.gaps) or each.mark),
            penalty=0,
            qtype=each.kind,
            length=1,
            stamp=_stamp(code, own - id),
            timecreated=0,
            timemodified=0,
            createdby=None,
            modifiedby=None,
        )
        version = row("question_versions", own, element("questions", made), version=1, status="ready")
        yield row(
            "question_bank_entry",
            own,
            element("question_version", version),
            questioncategoryid=category,
            idnumber=code if each is question else None,
            ownerid=None,
        )


def _particulars(question: Question, id: int) -> Sequence[Element]:
    """The rows of the tables that belong to the question's kind."""
    answers = list(enumerate(question.answers, id * _ROWS_EACH))
    is_choice = question.kind == "multichoice"
    listed = element(
        "answers",
        *(
            row(
                "answer",
                own,
                answertext=with_pictures(answer.text),
                answerformat=HTML if is_choice else 0,
                fraction=points_text(answer.credit),
                feedback=with_pictures(answer.feedback),
                feedbackformat=HTML,
            )
            for own, answer in answers
        ),
    )
    if question.gaps:
        sequence = ",".join(str(id + n + 1) for n in range(len(question.gaps)))
        return [listed, row("multianswer", id, question=id, sequence=sequence)]
    if is_choice:
        layout, single = int(question.is_listed), int(not question.takes_many)
        settings = {"layout": layout, "single": single, "shuffleanswers": 0, "answernumbering": "none"}
        for kind in ("correct", "partiallycorrect", "incorrect"):
            settings |= {f"{kind}feedback": "", f"{kind}feedbackformat": HTML}
        return [listed, row("multichoice", id, **settings, shownumcorrect=0, showstandardinstruction=0)]
    units = (
        row("numerical_unit", own, multiplier=multiplier, unit=name)
        for own, (name, multiplier) in zip(itertools.count(id * _ROWS_EACH), question.units)
    )
    tolerances = (row("numerical_record", own, answer=own, tolerance=a.tolerance) for own, a in answers)
    return [
        listed,
        element("numerical_units", *units),
        element("numerical_options", row("numerical_option", id, **question.unit_settings)),
        element("numerical_records", *tolerances),
    ]
