"""Windows and macOS are imitated by their names and their folders. Neither has been run."""

import os
import types

import pytest

from quizgen.render.engine import pango


@pytest.fixture
def on(monkeypatch, tmp_path):
    def pretend(system, *programs, **variables):
        monkeypatch.setattr(pango, "sys", types.SimpleNamespace(platform=system))
        monkeypatch.setattr(
            pango.shutil, "which", lambda name: f"/usr/bin/{name}" if name in programs else None
        )
        monkeypatch.setattr(os, "environ", {"HOME": str(tmp_path), **variables})

    return pretend


def test_msys2_is_found_where_a_package_manager_put_it(on, tmp_path):
    (libraries := tmp_path / "tools/msys64/ucrt64/bin").mkdir(parents=True)
    on("win32", SYSTEMDRIVE=str(tmp_path), WEASYPRINT_DLL_DIRECTORIES="D:\\mine")
    pango.point_to_libraries()
    pango.point_to_libraries()
    assert os.environ["WEASYPRINT_DLL_DIRECTORIES"] == f"D:\\mine;{libraries}"


def test_homebrew_is_found_by_its_prefix(on, tmp_path):
    (tmp_path / "lib").mkdir()
    on("darwin", HOMEBREW_PREFIX=str(tmp_path))
    pango.point_to_libraries()
    assert os.environ["DYLD_FALLBACK_LIBRARY_PATH"].split(":")[0] == str(tmp_path / "lib")


@pytest.mark.parametrize(
    ("system", "programs", "step"),
    [
        ("win32", [], "pacman -S mingw-w64-ucrt-x86_64-pango"),
        ("darwin", ["brew"], "brew install pango"),
        ("linux", ["apt-get"], "apt-get install libpango-1.0-0"),
        ("linux", ["dnf"], "dnf install pango"),
    ],
)
def test_the_steps_are_for_this_system_alone(on, system, programs, step):
    on(system, *programs)
    steps = pango.how_to_install()
    assert step in steps
    assert sum(manager in steps for manager in ("pacman", "brew", "apt-get", "dnf")) == 1
