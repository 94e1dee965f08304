"""Numbers as gradebooks spell them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal

from quizgen.units.numerals import TWO_WAYS

_NUMBER = re.compile(r"-?\d{1,9}(?:[.,' ]\d{3}){0,3}(?:[.,]\d{1,20})?", re.ASCII)


def decimal_mark(cells: Iterable[str], delimiter: str) -> str:
    """The mark that most of a sheet's numbers use. Without any, a point, which every platform reads."""
    numbers = [cell for cell in cells if _NUMBER.fullmatch(cell) and re.search("[.,]", cell)]
    sure = [cell for cell in numbers if not TWO_WAYS.fullmatch(cell.lstrip("-"))]
    marks = [re.findall("[.,]", cell)[-1] for cell in sure or (numbers if delimiter == ";" else ())]
    return "," if marks.count(",") > marks.count(".") else "."


def read_number(text: str, mark: str) -> Decimal | None:
    """The last point or comma is the decimal mark, unless it is not the sheet's and could group thousands.

    >>> [str(read_number(text, ".")) for text in ("7,5", "1,499", "1.499,50", "EX")]
    ['7.5', '1499', '1499.50', 'None']
    """
    if not _NUMBER.fullmatch(text):
        return None
    if TWO_WAYS.fullmatch(text.lstrip("-")) and mark not in text:
        return Decimal(re.sub("[.,]", "", text))
    return Decimal(re.sub(r"[' ]|[.,](?=.*[.,])", "", text).replace(",", "."))


def written(number: Decimal, decimals: int = 4, mark: str = ".") -> str:
    """With no thousands separator, exponent or trailing zero.

    >>> written(Decimal("1200.125"), 2, ","), written(Decimal(100))
    ('1200,13', '100')
    """
    rounded = number.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
    return f"{rounded.normalize():f}".replace(".", mark)
