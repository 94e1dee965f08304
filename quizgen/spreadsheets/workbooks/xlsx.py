"""Survey an .xlsx workbook."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator

from lxml import etree

from quizgen.spreadsheets.archives import read_member
from quizgen.spreadsheets.workbooks.survey import MAX_UNPACKED, Place, SheetSurvey, Survey

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_REFERENCE = re.compile(r"([A-Z]{1,3})(\d{1,7})")


class Package:
    """The XML parts of a workbook."""

    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.survey = Survey(file)
        self.parts = {
            member.filename.lower().replace("\\", "/"): read_member(archive, member, file, MAX_UNPACKED)
            for member in archive.infolist()
        }

    def surveyed(self) -> Survey:
        targets = {
            link.get("Id"): link.get("Target", "").lower().removeprefix("/").removeprefix("xl/")
            for link in self._elements("xl/_rels/workbook.xml.rels", "Relationship")
        }
        formats = self._formats()
        lengths = [sum(map(len, text.itertext())) for text in self._elements("xl/sharedstrings.xml", "si")]
        for sheet in self._elements("xl/workbook.xml", "sheet"):
            links = [value for key, value in sheet.items() if str(key).endswith("}id")]
            found = self.survey.sheet(sheet.get("name", ""))
            self._look_over(f"xl/{targets[str(links[0])]}", found, formats, lengths)
        return self.survey

    def _elements(self, part: str, tag: str) -> Iterator[etree._Element]:
        if part not in self.parts:
            return
        source = io.BytesIO(self.parts[part])
        for _, element in etree.iterparse(source, tag=f"{{*}}{tag}", resolve_entities=False):
            yield element
            element.clear()

    def _formats(self) -> dict[str, str]:
        """The number format of each cell style that has one of interest."""
        known = dict(_BUILT_IN_FORMATS)
        for listing in self._elements("xl/styles.xml", "numFmts"):
            known |= {entry.get("numFmtId", ""): entry.get("formatCode", "")[:100] for entry in listing}
        return {
            str(index): known[style.get("numFmtId", "")]
            for styles in self._elements("xl/styles.xml", "cellXfs")
            for index, style in enumerate(styles)
            if style.get("numFmtId") in known
        }

    def _look_over(self, part: str, sheet: SheetSurvey, formats: dict[str, str], lengths: list[int]) -> None:
        for place, cell in self._filled_cells(part):
            kind, value, formula = cell.get("t"), cell.findtext("{*}v"), cell.findtext("{*}f")
            self.survey.count(sheet, place, lengths[int(value)] if kind == "s" and value else 0)
            if kind == "e" or (formula is not None and not value and kind != "str"):
                sheet.errors[place] = f"{value or '#UNCALCULATED'} {formula or ''}".strip()
            elif cell.get("s", "0") in formats:
                sheet.formats[place] = formats[cell.get("s", "0")]

    def _filled_cells(self, part: str) -> Iterator[tuple[Place, etree._Element]]:
        """Rows and cells may leave out their position, and then follow the one before."""
        line = 0
        for row in self._elements(part, "row"):
            line, column = int(row.get("r", line + 1)), 0
            for cell in row.iterfind("{*}c"):
                column += 1
                if reference := _REFERENCE.fullmatch(cell.get("r", "").upper()):
                    line = int(reference[2])
                    column = sum((ord(c) - 64) * 26**n for n, c in enumerate(reversed(reference[1])))
                elif cell.get("r"):
                    raise ValueError("a cell lies outside any sheet")
                if len(cell):
                    yield (line - 1, column - 1), cell
