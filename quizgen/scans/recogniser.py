"""The text recogniser: for each narrow slice of a line of writing, the chance of each character.

It is PaddleOCR's small recognition network (Apache-2.0), whose weights come inside the rapidocr package.
"""

from __future__ import annotations

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from quizgen.errors import Fault, QuizgenError
from quizgen.scans.extra import INSTALL
from quizgen.scans.images import Grey

ALPHABET = "\0" + "".join(map(chr, range(33, 127))) + "°µΩπ√"
"""The first stands for no character. A space counts as none, since gaps in handwriting mean little."""

_WEIGHTS = "models/PP-OCRv6_rec_small.onnx"
_HEIGHT = 48
_SAME = {
    "\0": " ", "-": "−–—一⁻~_", "x": "×", ".": "。·•", ",": "，、", "µ": "μ", "(": "（", ")": "）",
    "0": "⁰〇", "1": "¹", "2": "²", "3": "³", "4": "⁴", "5": "⁵", "6": "⁶", "7": "⁷", "8": "⁸",
    "9": "⁹", "°": "º",
}  # fmt: skip


def chances(darkness: Grey, stretch: float = 1.0) -> Grey:
    """A row for each slice and a column for each of `ALPHABET`. `darkness` runs from 0 for paper to 1."""
    session, known, folding = _network()
    height, width = darkness.shape
    size = max(round(width * stretch * _HEIGHT / height / 8), 4) * 8, _HEIGHT
    line = 1 - 2 * cv2.resize(darkness.astype(np.float32), size, interpolation=cv2.INTER_AREA)
    found = session.run(None, {"x": np.repeat(line[None, None], 3, axis=1)})[0][0]
    return folded(found[:, known], folding)


def folded(columns: Grey, matrix: Grey) -> Grey:
    """Their product. `@` would wake BLAS's threads, which then spin on the other pages' cores."""
    return np.asarray(np.einsum("ij,jk->ik", columns, matrix), float)


@cache
def _network() -> tuple[Any, list[int], Grey]:
    """The session, those of its outputs that we use, and the matrix that adds them up into `ALPHABET`."""
    import onnxruntime

    package = find_spec("rapidocr")
    weights = Path(str(package and package.origin)).parent / _WEIGHTS
    if not weights.is_file():
        raise QuizgenError(Fault("the recogniser's weights are missing", str(weights), fix=f"Run: {INSTALL}"))
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1  # Each core has a page of its own.
    options.enable_mem_pattern = False  # It would keep a plan for every width of line.
    session = onnxruntime.InferenceSession(str(weights), options, ["CPUExecutionProvider"])
    outputs = ["\0", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    ours = {c: c for c in ALPHABET} | {other: c for c, others in _SAME.items() for other in others}
    known = [index for index, character in enumerate(outputs) if character in ours]
    return session, known, np.eye(len(ALPHABET))[[ALPHABET.index(ours[outputs[index]]) for index in known]]
