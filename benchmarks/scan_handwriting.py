"""Answers composed from recorded pen strokes, and the ways in which people take an answer back.

The file is gzipped JSON: a list of writers, each mapping a character to its samples. A sample is a list of
strokes, and a stroke a list of [x, y] with y downwards.
"""

from __future__ import annotations

import gzip
import json
from pathlib import Path
from typing import Any

import numpy as np

Strokes = list[Any]
"""Each is an array of x and y, in heights of a digit, with the line at y = 0."""
Writer = dict[str, list[Strokes]]

ALTERATIONS = ("line", "wave", "cross", "scribble", "beside", "over")

# The top and bottom of each character that does not fill the line.
_EXTENT = dict.fromkeys("amsx", (-0.6, 0.0)) | {"g": (-0.6, 0.4), "/": (-1.05, 0.1)}


def unseen_writers(path: Path) -> list[Writer]:
    """Every second writer. The reader was tuned on the others. They lend each other missing characters."""
    writers = json.loads(gzip.decompress(path.read_bytes()))[1::2]
    shared: Writer = {}
    for writer in writers:
        for character, samples in writer.items():
            shared.setdefault(character, []).extend(samples)
    return [shared | writer for writer in writers]


def written(text: str, writer: Writer, chance: np.random.Generator) -> Strokes:
    """A ^ raises the digits after it, and their sign."""
    strokes, x, is_raised, spacing = [], 0.0, False, chance.uniform(0.12, 0.36)
    for character in text:
        is_raised = character == "^" or (is_raised and character in "-0123456789")
        if character == " ":
            x += chance.uniform(0.15, 0.7)
        elif character != "^":
            glyph = [stroke * (0.6 if is_raised else 1) for stroke in _glyph(character, writer, chance)]
            strokes += [
                stroke + np.array([x, drop])
                for drop in [chance.normal(-0.6 * is_raised, 0.05)]
                for stroke in glyph
            ]
            x += np.concatenate(glyph)[:, 0].max() + chance.normal(spacing, 0.1) + 0.08 * (character == ".")
    return strokes


def _glyph(character: str, writer: Writer, chance: np.random.Generator) -> Strokes:
    samples = writer[character]
    strokes = [np.array(stroke, float) for stroke in samples[chance.integers(len(samples))]]
    points = np.concatenate(strokes)
    extent = np.ptp(points, axis=0) + 1e-6
    if character in ".-":
        size, bottom = (chance.uniform(0.03, 0.18), 0.0) if character == "." else (0.55, -0.45)
        zoom = size / extent.max()
    else:
        top, bottom = _EXTENT.get(character, (-1.0, 0.0))
        zoom = min((bottom - top) * chance.uniform(0.88, 1.12) / extent[1], 1.2 / extent[0])
    foot = np.array([points[:, 0].min(), points[:, 1].max()])
    return [(stroke - foot) * zoom + np.array([0, bottom]) for stroke in strokes]


def altered(how: str, text: str, writer: Writer, chance: np.random.Generator) -> Strokes:
    """`text`, struck out in one of four ways, followed by a second number, or with a digit written over."""
    strokes = written(text, writer, chance)
    end = np.concatenate(strokes)[:, 0].max()
    x = np.linspace(-0.2, end + 0.2, 60)
    if how == "over":
        return strokes + written(str(chance.integers(10)), writer, chance)
    if how == "beside":
        second = written(f"{chance.uniform(1, 99):.1f}", writer, chance)
        return strokes + [stroke + np.array([end + 0.6, 0]) for stroke in second]
    heights = {
        "line": [np.linspace(*chance.normal(-0.5, 0.12, 2), 60)],
        "wave": [0.2 * np.sin(x * chance.uniform(2, 6)) - 0.5],
        "cross": [np.linspace(0, -1, 60), np.linspace(-1, 0, 60)],
        "scribble": [0.4 * np.sin(x * chance.uniform(8, 14)) - 0.5],
    }
    return strokes + [np.c_[x, y] for y in heights[how]]
