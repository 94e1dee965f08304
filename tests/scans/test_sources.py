"""However a page was saved, it comes back as the same picture."""

import numpy as np
import pytest
from PIL import ExifTags, Image

from quizgen.errors import QuizgenError
from quizgen.scans.sources import find_sources, page_image
from tests.spreadsheets.saved_files import zipped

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


@pytest.mark.parametrize(("pixels", "dpi"), [(PAGE[::2], (200, 100)), (PAGE[:, ::2], (100, 200))])
def test_a_fax_with_half_the_rows_or_columns_is_stretched(tmp_path, pixels, dpi):
    Image.fromarray(pixels).save(tmp_path / "fax.tif", dpi=dpi)
    assert is_the_page(tmp_path / "fax.tif")


@pytest.mark.parametrize("slash", ["/", "\\"])
def test_a_zip_file_gives_its_photos_in_order_and_no_litter(tmp_path, slash):
    names = ["a/", "./a/10.png", "./a/9.png", "a/Thumbs.db", "a/.DS_Store", "__MACOSX/a/9.png", "a/~$x.docx"]
    (tmp_path / "z.zip").write_bytes(zipped({name.replace("/", slash): b"x" for name in names}))
    sources = find_sources([tmp_path / "z.zip"], tmp_path, tmp_path / "exam")
    assert [source.name for source in sources] == ["z.zip/./a/9.png", "z.zip/./a/10.png"]


def test_half_a_file_is_refused(tmp_path):
    Image.fromarray(PAGE).save(path := tmp_path / "page.tif")
    path.write_bytes(path.read_bytes()[:9000])
    with pytest.raises(QuizgenError, match="cut short"):
        page_image(path, 1)
