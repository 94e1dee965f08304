"""Proving that a PNG or JPEG is of a reasonable size and decodes to its end."""

from __future__ import annotations

import io
import warnings
from dataclasses import dataclass

from quizgen.errors import Fault, QuizgenError

SIGNATURES = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")
MAX_PIXELS = 16_000_000
_ORIENTATION = 0x0112
_ON_ITS_SIDE = (5, 6, 7, 8)
_TOO_LARGE = Fault(f"the image has more than {MAX_PIXELS // 1_000_000} million pixels", fix="Scale it down.")
_DAMAGED = Fault("the image is damaged or cut short", fix="Export it again as PNG or JPEG.")


@dataclass(frozen=True)
class Bitmap:
    """What decoding showed. The width and height are in points, the right way up."""

    media_type: str
    pixels: int
    width: float
    height: float


def decode(data: bytes, max_pixels: int = MAX_PIXELS) -> Bitmap:
    from PIL import Image, ImageFile

    # WeasyPrint turns this on for the whole process, and a cut-off file would then pass.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
                width, height = image.size
                if width * height > max_pixels:
                    raise Image.DecompressionBombError
                image.load()
                if image.getexif().get(_ORIENTATION) in _ON_ITS_SIDE:
                    width, height = height, width
                dpi = float(image.info.get("dpi", (96,))[0])
    except Image.DecompressionBombError:
        raise QuizgenError(_TOO_LARGE) from None
    except Exception:  # Pillow's decoders raise errors of many kinds on damaged files.
        raise QuizgenError(_DAMAGED) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    pitch = 72 / (dpi if 50 <= dpi <= 2400 else 96)
    media_type = "image/png" if image.format == "PNG" else "image/jpeg"
    return Bitmap(media_type, width * height, width * pitch, height * pitch)
