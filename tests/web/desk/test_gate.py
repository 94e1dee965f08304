"""Who gets in, what they may change, and how far the desk reaches."""

import pytest

from tests.cli.running import snapshot
from tests.web.desk.support import MARKUP, TANK, text_of

PAGES = ["", "problems", "bank", "edit?name=tank.yaml", "file?name=quiz/key.csv", "static/desk.js"]


@pytest.mark.parametrize("address", PAGES)
def test_nothing_is_served_without_the_secret(caller, desk, address):
    assert caller.get(address).status_code == 200
    for prefix in ("/", f"/{desk.secret[:-1]}/", f"/{desk.secret}0/", "/é/"):
        response = caller.client.get(prefix + address)
        assert response.status_code == 403
        assert desk.secret not in response.text + str(response.headers)
        assert desk.token not in response.text


def test_the_address_works_without_its_last_slash(caller):
    assert "Exams" in caller.client.get(caller.root[:-1]).text


def test_it_answers_only_to_this_machines_names(caller):
    assert caller.client.get(caller.root, headers={"Host": "quiz.example"}).status_code == 400
    assert caller.client.get(caller.root, headers={"Host": "localhost:9"}).status_code == 200


def test_a_change_needs_the_token_and_the_desks_own_origin(caller, folder):
    before, token = snapshot(folder), caller.headers
    origins = ("http://quiz.example", "http://127.0.0.1:8124", "null")
    for headers in ({}, {"X-CSRF-Token": "guess"}, *({**token, "Origin": origin} for origin in origins)):
        response = caller.client.post(f"{caller.root}problems/new", data={"name": "x"}, headers=headers)
        assert response.status_code == 403
    assert snapshot(folder) == before
    own = {**token, "Origin": "http://127.0.0.1:8123"}
    assert (
        caller.client.post(f"{caller.root}problems/new", data={"name": "x"}, headers=own).status_code == 200
    )


def test_pages_load_nothing_from_elsewhere_and_the_folders_files_run_no_script(caller, folder):
    for address in PAGES[:4]:
        policy = caller.get(address).headers["content-security-policy"]
        assert "default-src 'none'; script-src 'self';" in policy
        assert "unsafe" not in policy
    (folder / "notes.html").write_text("<p>Notes</p>")
    assert caller.get("file", name="notes.html").headers["content-security-policy"].endswith("sandbox")


@pytest.fixture
def outside(folder):
    """A folder beside the desk's, with links to it from within."""
    place = folder.with_name("private")
    (folder / "quiz").rename(place)
    (place / "tank.yaml").write_text(TANK.replace("A square tank", "Hush-hush"))
    (folder / "link").symlink_to(place)
    (folder / "linked.yaml").symlink_to(place / "tank.yaml")
    return place


def test_no_name_leads_out_of_the_folder(caller, outside):
    before = snapshot(outside)
    for place in ("../private", "..\\private", "link", str(outside)):
        file = f"{place}/tank.yaml"
        for address, query in {
            "file": {"name": file},
            "edit": {"name": file},
            "bank": {"name": file},
            "build": {"bank": file},
            "papers": {"exam": place},
            "paper.pdf": {"name": file, "tab": ""},
        }.items():
            assert "outside the desk's folder" in text_of(caller.get(address, **query).text), address
        assert "outside" in text_of(caller.get("build", bank="tank.yaml", roster=f"{place}/key.csv").text)
        assert "outside" in caller.refusal("edit/save", name=f"{place}/new.yaml", text="x")
        assert "outside" in caller.refusal("problems/new", name="copy", **{"from": file})
        caller.refusal("problems/new", name=f"{place}/new")
        caller.refusal("build", bank="tank.yaml", folder=place, way="numbered", number=1, force=1)
    for name in ("linked.yaml", "linked"):
        assert "outside" in text_of(caller.get("edit", name=name).text)
    assert "Hush-hush" not in caller.get("problems").text + caller.get("bank").text
    assert snapshot(outside) == before


@pytest.mark.parametrize("name", ["../private/tank.yaml", "link/tank", "linked"])
def test_nor_does_a_bank(caller, folder, outside, name):
    (folder / "bank.yaml").write_text(f"questions: [{name}]")
    assert "outside the desk's folder" in caller.words("build?bank=bank.yaml")
    live = caller.post("edit/changes", name="bank.yaml", text=f"questions: [{name}]", variant=1)
    assert "outside the desk's folder" in live["marks"][0]["message"]
    assert "Hush-hush" not in str(live)


def test_nor_does_a_link_within_an_exam(caller, graded, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (graded / "gradebook").symlink_to(tmp_path / "elsewhere")
    assert "outside" in caller.refusal("results/gradebook?exam=quiz", to="moodle")
    assert snapshot(tmp_path / "elsewhere") == {}


def test_a_dropped_file_keeps_only_its_own_name(caller, folder):
    caller.post("build/roster", {"files": ("../../list.csv", b"student\ns9\n")}, bank="tank.yaml")
    assert (folder / "rosters" / "list.csv").read_bytes() == b"student\ns9\n"


@pytest.mark.parametrize("name", ["", "a\0b", "x" * 5000, "quiz", "roster.csv", "\n", "é/../.."])
def test_any_name_gets_a_page_that_explains(caller, name):
    for address in ("edit", "file", "bank/worth"):
        if (address, name) != ("file", "roster.csv"):
            assert "That cannot be opened" in caller.get(address, name=name).text


@pytest.mark.parametrize("address", ["papers", "answers", "grid", "results", "amendments"])
def test_a_students_name_stays_text(caller, graded, address):
    html = caller.get(address, exam="quiz").text
    assert MARKUP in text_of(html)
    assert "<marquee" not in html
