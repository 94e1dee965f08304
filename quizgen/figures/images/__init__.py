"""Authors' own figures: PNG, JPEG and SVG files, checked before anything shows them."""

from quizgen.figures.images.image import MAX_BYTES, Image, check_image

__all__ = ["MAX_BYTES", "Image", "check_image"]
