"""The set-up script on an imitation of Windows, with its commands recorded. CI runs it for real on Linux."""

import runpy
import shutil
import subprocess
import sys
from pathlib import Path
from unittest import mock

import pytest

ROOT = Path(__file__).parents[1]


def test_windows_gets_an_environment_pango_and_then_the_command(tmp_path, monkeypatch):
    for name in ("run.py", "pyproject.toml", "quizgen/render/engine/pango.py"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / name)
    (tmp_path / "msys64").mkdir()
    commands = []

    def run(command, **_):
        commands.append(line := " ".join(command))
        if " venv " in line:
            (tmp_path / ".venv").mkdir()
        lacks_pango = "weasyprint" in line and not any("pacman" in earlier for earlier in commands)
        return mock.Mock(returncode=int(lacks_pango))

    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.setenv("SYSTEMDRIVE", str(tmp_path))
        patch.setattr(shutil, "which", lambda _: None)
        patch.setattr(subprocess, "run", run)
        patch.setattr(subprocess, "Popen", run)
        main = runpy.run_path(str(tmp_path / "run.py"))["main"]
        for _ in range(2):
            with pytest.raises(SystemExit, match="0"):
                main("desk", "my work")
    for once in ("-m venv", "--editable", "pacman -Sy --needed --noconfirm mingw-w64-ucrt-x86_64-pango"):
        assert sum(once in command for command in commands) == 1
    assert any(command.endswith(f"--prefer-binary --editable {tmp_path}[scan]") for command in commands)
    assert commands[-1] == f"{tmp_path}/.venv/Scripts/quizgen desk my work"
