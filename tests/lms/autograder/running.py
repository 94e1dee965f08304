"""A scratch folder that stands in for Gradescope's /autograder."""

import io
import json
import shutil
import zipfile

from pypdf import PdfWriter

from tests.lms.exports.exporting import CHANNEL, ROAD, bank_in

# Problem 1 has A = 8 m², Q = 24 m³/s (2 points), "large" and V L h (4 points). Problem 2 has d = 1500 m.
FIRST = CHANNEL.replace(
    "mistakes:", "  law: {formula: V * L * h, prompt: Give the law., points: 4}\nmistakes:"
)
RIGHT = "1a: 8 m^2\n1b: 24000 L/s\n1c: large\n1d: h L V\n2a: 1.5 km\n"
ROSTER = "student,name,email\ns1,Sample One,One@uni.example\ns2,Sample Two,two@uni.example\n"


def write_class(folder):
    (folder / "roster.csv").write_text(ROSTER)
    return bank_in(folder, a=FIRST, b=ROAD)


def unpack(archive, root):
    with zipfile.ZipFile(archive) as files:
        for info in files.infolist():
            files.extract(info, root / "source")
            (root / "source" / info.filename).chmod(info.external_attr >> 16)
    shutil.copy(root / "source" / "run_autograder", root)
    return root


def submit(root, emails, files):
    users = [{"email": email, "id": number, "name": "Sample"} for number, email in enumerate(emails)]
    (root / "submission_metadata.json").write_text(json.dumps({"id": 1, "users": users}))
    shutil.rmtree(root / "submission", ignore_errors=True)
    (root / "submission").mkdir()
    for name, data in files.items():
        path = root / "submission" / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(data if isinstance(data, bytes) else data.encode())


def filled(paper, **answers):
    """A built paper with answers typed into its boxes: `_1a` is part 1a."""
    writer, stream = PdfWriter(clone_from=paper), io.BytesIO()
    values = {name: answers[name[-3:]] for name in writer.get_fields() if name[-3:] in answers}
    writer.update_page_form_field_values(None, values)
    writer.write(stream)
    return stream.getvalue()
