"""A Moodle activity backup (.mbz) that restores as a finished quiz."""

from __future__ import annotations

import gzip
import json
import tarfile
import tempfile
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from quizgen.exams.exam import Exam
from quizgen.lms.exports.formats import Format
from quizgen.lms.exports.limitations import Feature
from quizgen.lms.exports.mathjax import MathJax, check_maths
from quizgen.lms.exports.moodle_backup import CONTEXT, HTML, MODULE, QuestionBank, row
from quizgen.lms.exports.moodle_questions import categories, dealer_for, moodle_losses
from quizgen.lms.exports.moodle_text import moodle_html, plain_name, with_pictures
from quizgen.lms.exports.questions import groups
from quizgen.lms.exports.zip_and_xml import DECLARATION, Element, element, package_id, points_text, xml
from quizgen.render.problem_html import prose_html

# The release whose layout this is. Later ones restore it too; earlier ones warn.
_VERSION, _RELEASE = 2024100700, "4.5"
_ACTIVITY = f"quiz_{MODULE}"
_FOLDER = f"activities/{_ACTIVITY}"
# The bits of a review setting: when a student may see that thing.
_DURING, _JUST_AFTER, _WHILE_OPEN, _ONCE_CLOSED = 0x10000, 0x1000, 0x100, 0x10
_REVEALING = ("correctness", "marks", "specificfeedback", "generalfeedback", "rightanswer", "overallfeedback")
_INCLUDED = ("activities", "files", "questionbank")
_LEFT_OUT = (
    "users", "anonymize", "role_assignments", "blocks", "filters", "comments", "badges", "calendarevents",
    "userscompletion", "logs", "grade_histories", "groups", "competencies", "customfield",
    "contentbankcontent", "xapistate", "legacyfiles",
)  # fmt: skip
# Files that a restore opens although we have nothing to put in them, each with its root element.
_EMPTY = {
    "roles.xml": "roles_definition",
    "scales.xml": "scales_definition",
    "outcomes.xml": "outcomes_definition",
    "groups.xml": "groups",
    f"{_FOLDER}/roles.xml": "roles",
    f"{_FOLDER}/grade_history.xml": "grade_history",
}


def _write(exam: Exam, stream: BinaryIO) -> None:
    check_maths(exam)
    bank = QuestionBank(exam)
    with (
        gzip.GzipFile("", "wb", 6, stream, mtime=0) as packed,
        tarfile.open(fileobj=packed, mode="w", format=tarfile.USTAR_FORMAT) as archive,
    ):
        for name, root in _documents(exam, bank):
            _add(archive, name, [DECLARATION, xml(root)])
        _add(archive, "questions.xml", bank.questions_xml())
        _add(archive, "files.xml", [DECLARATION, xml(element("files", *bank.files))])
        for name, data in bank.contents.items():
            _add(archive, name, [data])


def _add(archive: tarfile.TarFile, name: str, pieces: Iterable[bytes]) -> None:
    """A member's size goes before it, so it is gathered first. It has no trace of the time or the machine."""
    with tempfile.SpooledTemporaryFile(10_000_000) as content:
        for piece in pieces:
            content.write(piece)
        info = tarfile.TarInfo(name)
        info.size = content.tell()
        content.seek(0)
        archive.addfile(info, content)


def _documents(exam: Exam, bank: QuestionBank) -> Iterator[tuple[str, Element]]:
    used = (row("question_category", id=id) for id in bank.ids.values())
    graded = element("grade_itemref", row("grade_item", id=MODULE))
    yield "moodle_backup.xml", element("moodle_backup", _information(exam))
    yield f"{_FOLDER}/module.xml", _module()
    yield f"{_FOLDER}/quiz.xml", _activity(exam, bank)
    yield f"{_FOLDER}/grades.xml", element("activity_gradebook", element("grade_items", _grade_item(exam)))
    yield f"{_FOLDER}/inforef.xml", element("inforef", graded, element("question_categoryref", *used))
    yield from ((name, element(root)) for name, root in _EMPTY.items())


def _title(exam: Exam) -> str:
    return plain_name(exam.bank.title) or plain_name(exam.bank.id)


def _total(exam: Exam) -> str:
    return points_text(round(sum(group.points for group in groups(exam)), 5))


def _information(exam: Exam) -> Element:
    id = package_id(exam)
    kind = row("detail", type="activity", format="moodle2", interactive=1, mode=10, execution=1)
    kind.set("backup_id", id)
    activity = row(
        "activity", moduleid=MODULE, sectionid=1, modulename="quiz", title=_title(exam), directory=_FOLDER
    )
    chosen = {"filename": f"{id}.mbz"} | dict.fromkeys(_INCLUDED, "1") | dict.fromkeys(_LEFT_OUT, "0")
    settings = [row("setting", level="root", name=name, value=value) for name, value in chosen.items()]
    for name, value in (("included", 1), ("userinfo", 0)):
        settings.append(
            row("setting", level="activity", activity=_ACTIVITY, name=f"{_ACTIVITY}_{name}", value=value)
        )
    return row(
        "information",
        None,
        element("details", kind),
        element("contents", element("activities", activity)),
        element("settings", *settings),
        name=f"{id}.mbz",
        moodle_version=_VERSION,
        moodle_release=_RELEASE,
        backup_version=_VERSION,
        backup_release=_RELEASE,
        backup_date=0,
        mnet_remoteusers=0,
        include_files=1,
        include_file_references_to_external_content=0,
        original_wwwroot="https://quizgen.invalid",
        original_site_identifier_hash=id,
        original_course_id=2,
        original_course_format="topics",
        original_course_fullname=_title(exam),
        original_course_shortname=_title(exam),
        original_course_startdate=0,
        original_course_enddate=0,
        original_course_contextid=CONTEXT - 1,
        original_system_contextid=1,
    )


def _module() -> Element:
    """Hidden, since it has no dates yet."""
    unset = ("added", "score", "indent", "groupmode", "groupingid", "completion", "completionexpected")
    module = row(
        "module",
        MODULE,
        modulename="quiz",
        sectionid=1,
        sectionnumber=0,
        idnumber="",
        visible=0,
        visibleold=0,
        visibleoncoursepage=1,
        availability=None,
        **dict.fromkeys(unset, 0),
    )
    module.set("version", str(_VERSION))
    return module


def _activity(exam: Exam, bank: QuestionBank) -> Element:
    """Until the quiz closes, students see nothing that tells a right answer from a wrong one."""
    drawn = {bank.ids[category.path[:2]]: category.group.points for category in categories(exam)}
    slots = (_slot(number, *each) for number, each in enumerate(drawn.items(), 1))
    section = row("section", 1, firstslot=1, heading="", shufflequestions=int(exam.bank.shuffle))
    quiz = row(
        "quiz",
        MODULE,
        element("question_instances", *slots),
        element("sections", section),
        name=_title(exam),
        intro=with_pictures(moodle_html(prose_html(exam.bank.instructions, MathJax()))),
        introformat=HTML,
        **dict.fromkeys(("timeopen", "timeclose", "timelimit", "timecreated", "timemodified"), 0),
        overduehandling="autosubmit",
        preferredbehaviour="deferredfeedback",
        attempts_number=1,
        grademethod=1,
        decimalpoints=2,
        questiondecimalpoints=-1,
        reviewattempt=_DURING | _ONCE_CLOSED,
        reviewmaxmarks=_DURING | _JUST_AFTER | _WHILE_OPEN | _ONCE_CLOSED,
        **{f"review{what}": _ONCE_CLOSED for what in _REVEALING},
        questionsperpage=1,
        navmethod="free",
        shuffleanswers=0,
        sumgrades=_total(exam),
        grade=_total(exam),
        password="",
        subnet="",
        browsersecurity="-",
    )
    return element("activity", quiz, id=MODULE, moduleid=MODULE, modulename="quiz", contextid=CONTEXT)


def _slot(number: int, category: int, points: float) -> Element:
    """One random question from a category or any below it."""
    condition = {"jointype": 1, "values": [category], "filteroptions": {"includesubcategories": True}}
    source = row(
        "question_set_reference",
        number,
        usingcontextid=CONTEXT,
        component="mod_quiz",
        questionarea="slot",
        questionscontextid=CONTEXT,
        filtercondition=json.dumps({"filter": {"category": condition}}),
    )
    mark = points_text(points)
    return row(
        "question_instance",
        number,
        source,
        quizid=MODULE,
        slot=number,
        page=number,
        requireprevious=0,
        maxmark=mark,
    )


def _grade_item(exam: Exam) -> Element:
    return row(
        "grade_item",
        MODULE,
        itemname=_title(exam),
        itemtype="mod",
        itemmodule="quiz",
        iteminstance=MODULE,
        itemnumber=0,
        gradetype=1,
        grademax=_total(exam),
        grademin=0,
        hidden=1,
        sortorder=1,
        timecreated=0,
        timemodified=0,
        **dict.fromkeys(("categoryid", "idnumber", "scaleid", "outcomeid")),
    )


def _steps(exam: Exam) -> str:
    return (
        "In the course choose More, Course reuse, Restore. Upload the file, and merge it into this course.\n"
        f"The quiz is out of {_total(exam)}, allows one attempt, and arrives hidden.\n"
        "Set its dates and show it. Students see marks and solutions only after its closing date."
    )


def format_for(target: str) -> Format:
    kept = (Feature.INSTRUCTIONS, Feature.SHUFFLE)
    return Format(dealer_for(target), _write, lambda exam: moodle_losses(exam, kept), _steps)
