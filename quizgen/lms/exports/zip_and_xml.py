"""Zip files and XML whose bytes depend on their contents alone."""

from __future__ import annotations

import zipfile
from collections.abc import Iterable
from typing import TypeAlias

from lxml import etree

from quizgen.exams.exam import Exam
from quizgen.figures.svg import xml_safe
from quizgen.problems.randomness import digest

Element: TypeAlias = etree._Element

DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'


def add_file(archive: zipfile.ZipFile, name: str, pieces: Iterable[bytes], executable: bool = False) -> None:
    """Write a member piece by piece, with no trace of the time or the machine."""
    info = zipfile.ZipInfo(name, (1980, 1, 1, 0, 0, 0))
    mode = 0o100755 if executable else 0o100644
    info.compress_type, info.create_system, info.external_attr = zipfile.ZIP_DEFLATED, 3, mode << 16
    with archive.open(info, "w") as member:
        for piece in pieces:
            member.write(piece)


def element(tag: str, /, *content: Element | str, **attributes: object) -> Element:
    """An element with children or text, less any character that XML cannot hold."""
    made = etree.Element(tag, {name: xml_safe(str(value)) for name, value in attributes.items()})
    for each in content:
        if isinstance(each, str):
            made.text = xml_safe(each)
        else:
            made.append(each)
    return made


def xml(root: Element) -> bytes:
    return etree.tostring(root, encoding="utf-8", xml_declaration=False) + b"\n"


def package_id(exam: Exam) -> str:
    """Unlike any other export's, since a platform overwrites what it has under the same identifier."""
    return "quizgen_" + digest("package", exam.bank.id, *(offer.code for offer in exam.offered)).hex()[:16]


def points_text(points: float) -> str:
    """
    >>> points_text(10 / 3), points_text(2.0)
    ('3.3333333', '2')
    """
    return f"{points:.7f}".rstrip("0").rstrip(".")
