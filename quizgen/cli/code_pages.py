"""Output for a stream that is not Unicode, as a redirected one on Windows is. No sign or symbol is lost."""

from __future__ import annotations

import io
import re
import unicodedata
from typing import TextIO

_SIGNS = {
    "−": "-",
    "–": "-",
    "→": "->",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "≠": "!=",
    "×": "x",
    "·": "*",
    "√": "sqrt",
}
_PIECE = re.compile("[⁺⁻⁰¹²³⁴-⁹]+|[^\0-\x7f]")


class _Spelling(io.TextIOWrapper):
    def write(self, text: str, /) -> int:
        super().write(spelt(text, self.encoding))
        return len(text)


def fitted(stream: TextIO) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    if stream.encoding.lower().startswith("utf"):
        stream.reconfigure(errors="replace")
        return stream
    encoding, by_line = stream.encoding, stream.line_buffering
    return _Spelling(stream.detach(), encoding, "backslashreplace", line_buffering=by_line)


def spelt(text: str, encoding: str) -> str:
    """
    >>> spelt("Δp = −2.7 × 10⁻¹⁵ m³, Zoë ≥ Şa", "cp1252")
    'Deltap = -2.7 × 10^-15 m³, Zoë >= Sa'
    """

    def fit(piece: re.Match[str]) -> str:
        is_kept = piece[0].encode(encoding, "ignore").decode(encoding) == piece[0]
        return piece[0] if is_kept else _plain(piece[0])

    return _PIECE.sub(fit, text)


def _plain(piece: str) -> str:
    if piece[0] in "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹":
        return "^" + unicodedata.normalize("NFKD", piece).replace("−", "-")
    bare = "".join(c for c in unicodedata.normalize("NFKD", piece) if not unicodedata.combining(c))
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(bare[:1] or " ", "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].title()
    return _SIGNS.get(piece) or (bare if bare and bare.isascii() else piece)
