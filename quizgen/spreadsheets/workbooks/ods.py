"""Survey an OpenDocument spreadsheet. Each cell has its text as shown, which says what its format adds."""

from __future__ import annotations

import io
import itertools
import re
import zipfile

from lxml import etree

from quizgen.spreadsheets.archives import read_member
from quizgen.spreadsheets.workbooks.survey import MAX_UNPACKED, SheetSurvey, Survey

_AFTER_NUMBER = re.compile(r"[-−]?\d(?:[\d.,'’]|\s(?=\d{3})|E[-+]\d)*(.+)")


def survey_ods(archive: zipfile.ZipFile, file: str) -> Survey:
    content = io.BytesIO(read_member(archive, archive.getinfo("content.xml"), file, MAX_UNPACKED))
    survey, lines = Survey(file), dict[str, int]()
    for _, row in etree.iterparse(content, tag="{*}table-row", resolve_entities=False):
        for table in itertools.islice(row.iterancestors("{*}table"), 1):
            name = _attributes(table).get("name", "")
            rows = range(lines.get(name, 0), lines.get(name, 0) + _times(row, "number-rows-repeated"))
            _look_over(row, rows, survey.sheet(name), survey)
            lines[name] = rows.stop
        row.clear()
    return survey


def _look_over(row: etree._Element, rows: range, sheet: SheetSurvey, survey: Survey) -> None:
    columns = range(0)
    for cell in row.iterchildren("{*}table-cell", "{*}covered-table-cell"):
        columns = range(columns.stop, columns.stop + _times(cell, "number-columns-repeated"))
        attributes = _attributes(cell)
        shown = " ".join("".join(map(str, line.itertext())) for line in cell.iterchildren("{*}p"))
        if not (shown or attributes.keys() & {"value-type", "formula"}):
            continue
        spaces = sum(_times(space, "c") for space in cell.iter("{*}s"))
        survey.count(sheet, (rows[-1], columns[-1]), (len(shown) + spaces) * len(rows) * len(columns))
        kind, places = attributes.get("value-type"), itertools.product(rows, columns)
        if kind == "error" or (kind is None and "formula" in attributes):
            sheet.errors |= dict.fromkeys(places, f"#{shown.lstrip('#') or 'UNCALCULATED'}")
        elif kind == "percentage":
            sheet.formats |= dict.fromkeys(places, "0%")
        elif kind == "float" and shown.isdigit():
            sheet.formats |= dict.fromkeys(places, "0" * len(shown) if shown[0] == "0" else "")
        elif kind == "float" and (after := _AFTER_NUMBER.fullmatch(shown)):
            sheet.formats |= dict.fromkeys(places, f'0 "{after[1]}"')


def _attributes(element: etree._Element) -> dict[str, str]:
    """Without their namespaces. LibreOffice's own `value-type`, which knows of errors, comes last."""
    return {str(key).rpartition("}")[2]: str(value) for key, value in element.items()}


def _times(element: etree._Element, attribute: str) -> int:
    return max(1, int(_attributes(element).get(attribute, 1)))
