"""The files that pages come in: PDFs, TIFFs and photos, loose or in folders and zip files."""

from __future__ import annotations

import hashlib
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image, ImageFile, ImageOps, UnidentifiedImageError

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.responses.filled_pdfs import is_pdf
from quizgen.exams.responses.flattened_pdfs import opened_pdf, typed_in_boxes
from quizgen.exams.roster import natural_order
from quizgen.scans.images import Grey
from quizgen.scans.stored import PAGES, SCANS, WHOLE_PAGE
from quizgen.spreadsheets.archives import MAX_MEMBERS, ZIP_MARKS, files_in, is_office_file, zip_members

MAX_PAGES = 20_000
MAX_PIXELS = 120_000_000
MAX_MEMBER_BYTES = 500_000_000
MAX_UNPACKED_BYTES = 20_000_000_000

_FORMATS = ("JPEG", "PNG", "TIFF", "HEIF", "WEBP", "BMP")
# The longer side in pixels. A4 at 200 dpi has 2339, and a photo has a table round the page.
_PDF_SIDE = 2339
_PHOTO_SIDE = 3000
_MAX_ZIP_DEPTH = 2


@dataclass(frozen=True)
class Source:
    name: str
    """For people: it starts at the file or folder that they named."""
    path: Path
    digest: str = ""
    pages: int = 1
    fault: str = ""
    """Why it cannot be read, in which case it stands as one page."""


def find_sources(paths: Sequence[Path], scratch: Path, exam: Path) -> list[Source]:
    """Zip files are unpacked into `scratch`. Within folders, the files of the `exam` are passed over."""
    if absent := [Fault("there is no such file", str(path)) for path in paths if not path.exists()]:
        raise QuizgenError(*absent)
    files: dict[Path, str] = {}
    for path in paths:
        for file in _files(path, exam):
            files.setdefault(file.resolve(), file.relative_to(path.parent).as_posix())
    unpacker = _Unpacker(scratch)
    sources = [s for path, name in files.items() for s in unpacker.sources(excerpt(name, 500), path)]
    if (count := sum(source.pages for source in sources)) > MAX_PAGES:
        cause = f"these files have {count:,} pages, and the limit is {MAX_PAGES:,}"
        raise QuizgenError(Fault(cause, fix="Scan them in several batches."))
    return sources


def _files(path: Path, exam: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    # Someone may keep the exam among their scans, or their scans among ours.
    ours = [exam, exam / PAGES, *(image.parent for image in exam.glob(f"{SCANS}/*/{WHOLE_PAGE}.jpg"))]
    skipped = {each.resolve() for each in ours} - set(path.resolve().parents)
    files = files_in(path, lambda file: skipped.isdisjoint([file.resolve(), *file.resolve().parents]))
    return sorted(files, key=lambda file: natural_order(str(file)))


class _Unpacker:
    def __init__(self, scratch: Path) -> None:
        self._scratch, self._count, self._bytes = scratch, 0, 0

    def sources(self, name: str, path: Path, depth: int = 0) -> Iterator[Source]:
        digest = ""
        try:
            with _as_faults():
                if not path.is_file() or not path.stat().st_size:
                    raise QuizgenError("the file is empty")
                with path.open("rb") as stream:
                    digest = hashlib.file_digest(stream, "sha256").hexdigest()[:24]
                is_zip = _opening(path).startswith(ZIP_MARKS) and depth < _MAX_ZIP_DEPTH
                members = self._members(name, path, depth) if is_zip else []
                yield from members or [Source(name, path, digest, _page_count(path))]
        except QuizgenError as error:
            yield Source(name, path, digest, fault=error.faults[0].cause)

    def _members(self, name: str, path: Path, depth: int) -> list[Source]:
        """None if it is really an office document."""
        found: list[Source] = []
        with zipfile.ZipFile(path) as archive:
            if is_office_file(archive):
                return []
            members = zip_members(archive, name, MAX_MEMBER_BYTES)
            size = sum(info.file_size for info in archive.infolist())
            if self._count + len(members) > MAX_MEMBERS or self._bytes + size > MAX_UNPACKED_BYTES:
                limits = f"{MAX_MEMBERS:,} files or {MAX_UNPACKED_BYTES // 10**9} GB"
                raise QuizgenError(f"it unpacks to more than the limit of {limits}")
            self._bytes += size
            for member in sorted(members, key=lambda member: natural_order(member.name)):
                self._count += 1
                copy = self._scratch / str(self._count)
                try:
                    copy.write_bytes(member.read())
                    found += self.sources(member.file, copy, depth + 1)
                except QuizgenError as error:
                    found.append(Source(member.file, copy, fault=error.faults[0].cause))
        return found


def page_image(path: Path, number: int) -> tuple[Grey, dict[str, str]]:
    """A page, counted from 1, and whatever a PDF has as text in its answer boxes. Raises QuizgenError."""
    with _as_faults():
        if is_pdf(_opening(path)):
            return _pdf_page(path, number)
        with _opened_image(path) as image:
            image.seek(number - 1 if image.format == "TIFF" else image.tell())
            _check_size(*image.size)
            image.draft("L", (_PHOTO_SIDE * 2 // 3,) * 2)
            return _grey(image), {}


def _pdf_page(path: Path, number: int) -> tuple[Grey, dict[str, str]]:
    from pypdfium2.raw import FPDF_PAGEOBJ_IMAGE, FPDFPage_GetAnnotCount

    with opened_pdf(path) as document:
        document.init_forms()
        page = document[number - 1]
        for picture in page.get_objects([FPDF_PAGEOBJ_IMAGE]):
            _check_size(*picture.get_px_size())
        image = page.render(_PDF_SIDE / max(page.get_size()), grayscale=True).to_pil().convert("L")
        # Something drawn over the text may be a strike.
        return np.array(image), {} if FPDFPage_GetAnnotCount(page) else typed_in_boxes(page)


def _grey(image: Image.Image) -> Grey:
    across, down = map(float, image.info.get("dpi", (1, 1)))
    if image.mode.startswith(("I", "F")):  # The file does not say how much of its depth it uses.
        deep = np.asarray(image, np.float32)
        image = Image.fromarray((deep * (255 / (deep.max() or 1))).round().clip(0, 255).astype(np.uint8))
    elif image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    image = image.convert("L")
    if 0 < 1.5 * (coarse := min(across, down)) < (fine := max(across, down)) < 5 * coarse:  # as from a fax
        image = image.resize((round(image.width * fine / across), round(image.height * fine / down)))
    image.thumbnail((_PHOTO_SIDE, _PHOTO_SIDE), Image.Resampling.BILINEAR)
    return np.array(ImageOps.exif_transpose(image))


def _page_count(path: Path) -> int:
    if is_pdf(_opening(path)):
        with opened_pdf(path) as document:
            return len(document)
    with _opened_image(path) as image:
        # A photo's further frames are its previews and depth maps.
        return int(getattr(image, "n_frames", 1)) if image.format == "TIFF" else 1


def _opening(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(1024)


@contextmanager
def _opened_image(path: Path) -> Iterator[Image.Image]:
    from pillow_heif import register_heif_opener

    register_heif_opener()
    Image.init()
    # Given a path, Pillow maps an uncompressed TIFF into memory, and garbles one that is tagged as turned.
    with path.open("rb") as stream, Image.open(stream, formats=_FORMATS) as image:
        yield image


def _check_size(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise Image.DecompressionBombError


@contextmanager
def _as_faults() -> Iterator[None]:
    # WeasyPrint turns this on for the whole process, and half a page would then pass.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except QuizgenError:
        raise
    except Image.DecompressionBombError:
        raise QuizgenError(f"it has more than the limit of {MAX_PIXELS // 10**6} million pixels") from None
    except UnidentifiedImageError:
        raise QuizgenError("this is not a PDF, TIFF, JPEG, PNG or HEIC file") from None
    except PermissionError as error:
        raise QuizgenError(f"it cannot be read: {error.strerror}") from None
    except Exception:  # Decoders let errors of every type out of a malformed file.
        raise QuizgenError("the file is damaged or cut short") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
