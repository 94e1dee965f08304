"""However a page was saved, it comes back as the same picture."""

import numpy as np
import pytest
from PIL import ExifTags, Image

from quizgen.errors import QuizgenError
from quizgen.scans.sources import page_image

PAGE = np.full((160, 120), 255, np.uint8)
PAGE[16:48, 8:64] = 0
PAGE[96:128, 32:48] = 128


def is_the_page(path):
    image, _ = page_image(path, 1)
    return image.shape == PAGE.shape and abs(image.astype(int) - PAGE).mean() < 2


@pytest.mark.parametrize(("kind", "white"), [("u2", 65535), (">u2", 65535), ("u2", 4095), ("f4", 1)])
def test_deep_greys_are_scaled(tmp_path, kind, white):
    Image.fromarray((PAGE / 255 * white).astype(kind)).save(tmp_path / "page.tif")
    assert is_the_page(tmp_path / "page.tif")


@pytest.mark.parametrize(("mode", "name"), [("P", "page.png"), ("CMYK", "page.jpg"), ("CMYK", "page.tif")])
def test_colours_become_greys(tmp_path, mode, name):
    Image.fromarray(PAGE).convert(mode).save(tmp_path / name)
    assert is_the_page(tmp_path / name)


@pytest.mark.parametrize("name", ["page.jpg", "page.png", "page.tif"])
def test_a_page_tagged_as_turned_is_turned_back(tmp_path, name):
    tags = Image.Exif()
    tags[ExifTags.Base.Orientation] = 6
    Image.fromarray(np.rot90(PAGE)).save(tmp_path / name, exif=tags)
    assert is_the_page(tmp_path / name)


def test_a_fax_with_half_the_rows_is_stretched(tmp_path):
    Image.fromarray(PAGE[::2]).save(tmp_path / "fax.tif", dpi=(200, 100))
    assert is_the_page(tmp_path / "fax.tif")


def test_half_a_file_is_refused(tmp_path):
    Image.fromarray(PAGE).save(path := tmp_path / "page.tif")
    path.write_bytes(path.read_bytes()[:9000])
    with pytest.raises(QuizgenError, match="cut short"):
        page_image(path, 1)
