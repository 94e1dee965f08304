"""Embed the glyphs that our boxes use, as text that can be searched."""

from __future__ import annotations

import hashlib
import io
import itertools
import struct
import zlib
from collections.abc import Collection, Sequence
from functools import cache, lru_cache
from typing import Any

import pydyf
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.sfnt import SFNTWriter

from quizgen.render.engine.internals import added
from quizgen.render.typeset.fonts import EM, Face, Glyph, draw, font_of, metrics

_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}endcmap CMapName currentdict /CMap defineresource pop end end"""
_RANGE_LIMIT = 100


def embedded(pdf: Any, glyphs: Collection[Glyph]) -> dict[str, bytes]:
    """Add the fonts of these glyphs, and return a reference to each by its face."""
    faces = sorted({glyph.face for glyph in glyphs})
    return {face: _embed(pdf, face, [glyph for glyph in glyphs if glyph.face == face]) for face in faces}


def _embed(pdf: Any, face: str, glyphs: Collection[Glyph]) -> bytes:
    """A font whose character codes are the face's own glyph numbers."""
    texts = {glyph.id: glyph.text for glyph in sorted(glyphs, reverse=True) if glyph.text}
    ids = tuple(sorted({0, *(glyph.id for glyph in glyphs)}))
    tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(repr(ids).encode()).digest()[:6])
    name = f"/{tag}+{Face[face].value.stem if face in Face.__members__ else face}"
    head = _model(face)["head"]
    program, numbering = (
        added(pdf, pydyf.Stream([data], {"Filter": "/FlateDecode", **extra}))
        for data, extra in _subset(face, ids)
    )
    descriptor = {
        "Type": "/FontDescriptor", "FontName": name, "Flags": 4, "ItalicAngle": 0, "StemV": 80,
        "FontBBox": pydyf.Array([head.xMin, head.yMin, head.xMax, head.yMax]),
        "Ascent": 762, "Descent": -238, "CapHeight": 657, "FontFile2": program,
    }  # fmt: skip
    descendant = {
        "Type": "/Font", "Subtype": "/CIDFontType2", "BaseFont": name, "CIDToGIDMap": numbering,
        "CIDSystemInfo": "<< /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>",
        "W": "[" + " ".join(f"{id} [{round(metrics(face, id).advance * EM)}]" for id in ids) + "]",
        "FontDescriptor": added(pdf, pydyf.Dictionary(descriptor)),
    }  # fmt: skip
    font = {
        "Type": "/Font", "Subtype": "/Type0", "BaseFont": name, "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([added(pdf, pydyf.Dictionary(descendant))]),
        "ToUnicode": added(pdf, pydyf.Stream([_to_unicode(sorted(texts.items()))], compress=True)),
    }  # fmt: skip
    return added(pdf, pydyf.Dictionary(font))


def _model(face: str) -> Any:
    """Whose headers a face's subset borrows. A font of the system's may not be TrueType, nor to our scale."""
    return font_of(face if face in Face.__members__ else Face.UPRIGHT.name)


def _to_unicode(texts: Sequence[tuple[int, str]]) -> str:
    lines = [f"<{id:04x}> <{text.encode('utf-16-be').hex()}>\n" for id, text in texts]
    ranges = (lines[start : start + _RANGE_LIMIT] for start in range(0, len(lines), _RANGE_LIMIT))
    return _TO_UNICODE.format("".join(f"{len(r)} beginbfchar\n{''.join(r)}endbfchar\n" for r in ranges))


@lru_cache(maxsize=64)
def _subset(face: str, ids: tuple[int, ...]) -> tuple[tuple[bytes, dict[str, int]], ...]:
    """A TrueType file of these glyphs alone, and the map from their numbers to their places in it.

    fontTools' subsetter would take longer than the rest of the paper, and a PDF needs only six tables.
    """
    reader, count = _model(face).reader, struct.pack(">H", len(ids))
    outlines, widths = zip(*(_outline(face, id) for id in ids), strict=True)
    offsets = itertools.accumulate(map(len, outlines), initial=0)
    tables = {
        "glyf": b"".join(outlines),
        "head": reader["head"][:50] + b"\0\1" + reader["head"][52:],  # long offsets in loca
        "hhea": reader["hhea"][:34] + count,
        "hmtx": b"".join(widths),
        "loca": struct.pack(f">{len(ids) + 1}I", *offsets),
        "maxp": reader["maxp"][:4] + count + struct.pack(">HH", 1000, 100) + reader["maxp"][10:],
    }
    file = io.BytesIO()
    writer = SFNTWriter(file, len(tables), "\0\1\0\0")
    for tag, data in tables.items():
        writer[tag] = data
    writer.close()
    numbering = bytearray(2 * ids[-1] + 2)
    for place, id in enumerate(ids):
        struct.pack_into(">H", numbering, 2 * id, place)
    program = file.getvalue()
    return (zlib.compress(program), {"Length1": len(program)}), (zlib.compress(numbering), {})


@cache
def _outline(face: str, id: int) -> tuple[bytes, bytes]:
    """A glyph's entries in glyf and hmtx, with no hints and no reference to another glyph."""
    pen = TTGlyphPen(None)
    draw(face, id, Cu2QuPen(pen, max_err=1))
    glyph = pen.glyph()
    data, advance = glyph.compile(None), round(metrics(face, id).advance * EM)
    return data + b"\0" * (-len(data) % 4), struct.pack(">Hh", advance, getattr(glyph, "xMin", 0))
