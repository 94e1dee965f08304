"""Sets up a checkout (system libraries, .venv, dependencies) and then runs something in it.

    run demo              any quizgen command
    run test [ARG...]     the tests; arguments go to pytest
    run bench [NAME...]   the benchmarks
    run lint              ruff, mypy and the order of imports

`run` and `run.cmd` only find a Python for this. It may be one that is too old for quizgen itself.
"""

from __future__ import annotations

import contextlib
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
WINDOWS = sys.platform == "win32"
BIN = VENV / ("Scripts" if WINDOWS else "bin")
PYTHON = BIN / ("python.exe" if WINDOWS else "python")
PANGO = runpy.run_path(str(ROOT / "quizgen/render/engine/pango.py"))

# Those that the scan extra has wheels for on every system come first.
VERSIONS = ("3.13", "3.12", "3.11", "3.14")
EXTRAS = {"test": "dev,scan", "lint": "dev,scan", "bench": "bench,scan"}


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def works(*command: str | Path, quietly: bool = True) -> bool:
    """What it prints goes to standard error, if anywhere, which leaves standard output to quizgen."""
    output = subprocess.DEVNULL if quietly else sys.stderr
    try:
        return subprocess.run(list(map(str, command)), stdout=output, stderr=output).returncode == 0
    except OSError:
        return False


def install(debian: str, other: str) -> bool:
    """Installs packages if that needs no password or there is a terminal to ask on; else prints the line."""
    if shutil.which("apt-get"):
        return install_with_apt(debian.split())
    if sys.platform == "darwin" and works("brew", "install", *other.split(), quietly=False):
        return True
    say(f"Please install: {other}")
    return False


def install_with_apt(packages: list[str]) -> bool:
    def is_installed(package: str) -> bool:
        return (
            b"ok installed"
            in subprocess.run(["dpkg-query", "-Wf${Status}", package], capture_output=True).stdout
        )

    missing = [package for package in packages if not is_installed(package)]
    if not missing:
        return True
    say(f"Installing {' '.join(missing)}")
    sudo = [] if os.geteuid() == 0 else ["sudo"] if sys.stdin.isatty() else ["sudo", "-n"]
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300"]
    works(*apt, "update", quietly=False)
    if works(*apt, "install", "-y", "--no-install-recommends", *missing):
        return True
    say(f"Please run: sudo apt-get install {' '.join(missing)}")
    return False


def make_environment() -> None:
    if (VENV / "installed").exists() and works(PYTHON, "-c", ""):
        return
    others = [["py", f"-{version}"] if WINDOWS else [f"python{version}"] for version in VERSIONS]
    for python in ([os.environ.get("PYTHON", sys.executable)], *others):
        if works(*python, "-c", "import sys; sys.exit(sys.version_info < (3, 11))"):
            has_pip = works(*python, "-c", "import ensurepip") or install("python3-venv", "python")
            if not (has_pip and works(*python, "-m", "venv", "--clear", VENV, quietly=False)):
                sys.exit(f"{VENV} could not be made.")
            return
    sys.exit("quizgen needs Python 3.11 or later. Install it, or set the variable PYTHON to its path.")


def install_project(extras: str) -> bool:
    """Each stamp is a copy of pyproject.toml, so dependencies are installed again only when that changes."""
    project = (ROOT / "pyproject.toml").read_bytes()
    stamps = [VENV / "installed", *(VENV / f"installed-{extra}" for extra in extras.split(",") if extra)]
    if all(stamp.exists() and stamp.read_bytes() == project for stamp in stamps):
        return True
    say("Installing quizgen and its dependencies in .venv")
    # The newest release of a library may have no wheel for this system, and few users have a compiler.
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--prefer-binary"]
    if not works(*pip, "--editable", f"{ROOT}[{extras}]" if extras else ROOT, quietly=False):
        return False
    for stamp in stamps:
        stamp.write_bytes(project)
    return True


def install_pango() -> None:
    """Without it, all works but printing, which then gives the steps for this system."""
    stamp = VENV / "prints"
    if shutil.which("apt-get"):
        # Debian's list is cheap to check, and has a library without which printing works but is slow.
        install(PANGO["DEBIAN"], "pango")
    elif not stamp.exists():
        probe = (PYTHON, "-c", "from quizgen.render.engine.printer import weasyprint; weasyprint()")
        if not works(*probe):
            install_pango_on_windows() if WINDOWS else install("", "pango")
        if works(*probe):
            stamp.touch()
        else:
            say(f"Making PDFs needs the Pango and HarfBuzz libraries. {PANGO['how_to_install']()}")


def install_pango_on_windows() -> None:
    if not PANGO["msys2_folders"]() and sys.stdin.isatty():
        say("Installing MSYS2, for the Pango library")
        works("winget", "install", "--exact", "--id", "MSYS2.MSYS2", quietly=False)
    for folder in PANGO["msys2_folders"]()[:1]:
        line = f"pacman -Sy --needed --noconfirm {PANGO['MSYS2']}"
        works(folder / "usr/bin/bash.exe", "-lc", line, quietly=False)


def install_tools(command: str) -> None:
    """A test or a benchmark whose tool is still missing says so."""
    has_postgresql = shutil.which("initdb") or any(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if not has_postgresql:
        install("postgresql", "postgresql")
    for program, debian, other in (("pdftotext", "poppler-utils", "poppler"), ("chromium",) * 3):
        if not shutil.which(program):
            install(debian, other)
    if command == "test":
        if shutil.which("apt-get"):
            install_with_apt(["fonts-noto-core", "fonts-noto-cjk"])
    elif not works("kpsewhich", "tikz.sty"):
        install("texlive-latex-base texlive-latex-recommended texlive-pictures", "texlive")


def become(*command: str | Path) -> None:
    """Windows cannot replace a process. There Ctrl-C reaches both, and is left to the command."""
    arguments = list(map(str, command))
    if not WINDOWS:
        os.execv(arguments[0], arguments)
    process = subprocess.Popen(arguments)
    while process.returncode is None:
        with contextlib.suppress(KeyboardInterrupt):
            process.wait()
    sys.exit(process.returncode)


def main(command: str = "--help", *arguments: str) -> None:
    make_environment()
    # Where the scan extra cannot be had, the rest still works, and scanning says what it lacks.
    is_ready = command in ("scan", "desk") and install_project("scan")
    if not (is_ready or install_project(EXTRAS.get(command, ""))):
        sys.exit("The dependencies could not be installed.")
    install_pango()
    if command not in EXTRAS:
        become(BIN / "quizgen", command, *arguments)
    os.chdir(ROOT)
    if command == "lint":
        for tool, *options in (
            ["ruff", "check", "."],
            ["ruff", "format", "--check", "."],
            ["mypy"],
            ["lint-imports"],
        ):
            if code := subprocess.call([str(BIN / tool), *options]):
                sys.exit(code)
        return
    install_tools(command)
    module = (
        ["pytest", "--numprocesses", "auto", "--dist", "loadfile"] if command == "test" else ["benchmarks"]
    )
    become(PYTHON, "-m", *module, *arguments)


if __name__ == "__main__":
    main(*sys.argv[1:])
