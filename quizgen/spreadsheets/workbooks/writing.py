"""Write a workbook whose cells are all text, so that a spreadsheet leaves what is typed in them alone."""

from __future__ import annotations

import io
from collections.abc import Sequence
from datetime import datetime

_WIDTHS = (14, 40)


def xlsx_bytes(title: str, rows: Sequence[Sequence[str]]) -> bytes:
    """The first row is the header. The same rows give the same bytes."""
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        sheet = book.add_worksheet(title)
        text, heading = (book.add_format({"num_format": "@", "bold": bold}) for bold in (False, True))
        for index, column in enumerate(zip(*rows, strict=True)):
            # A column's format holds for the rows that are added later, too.
            sheet.set_column(
                index, index, min(max(_WIDTHS[0], *(len(c) + 2 for c in column)), _WIDTHS[1]), text
            )
            for line, cell in enumerate(column):
                write = sheet.write_string if cell else sheet.write_blank
                write(line, index, cell, text if line else heading)
        sheet.freeze_panes(1, 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return file.getvalue()
