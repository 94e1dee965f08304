"""Where Pango is on each system, and how to get it, following WeasyPrint's own instructions.

run.py loads this before anything is installed, so it imports nothing but the standard library.
"""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

DEBIAN = "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
MSYS2 = "mingw-w64-ucrt-x86_64-pango"

_MAC_PREFIXES = ("/opt/homebrew", "/usr/local", "/opt/local")


def msys2_folders() -> list[Path]:
    """Where MSYS2 is installed, by its own installer, winget, Chocolatey or Scoop."""
    drive = os.environ.get("SYSTEMDRIVE", "C:") + os.sep
    usual = [Path(drive, "msys64"), Path(drive, "tools", "msys64"), Path.home() / "scoop/apps/msys2/current"]
    on_path = [Path(found).parents[2] for found in [shutil.which("pacman")] if found]
    return [folder for folder in (*on_path, *usual) if folder.is_dir()]


def point_to_libraries() -> None:
    """Call it before importing WeasyPrint. Folders that the user has named come first."""
    if sys.platform == "win32":
        folders = [root / kind / "bin" for root in msys2_folders() for kind in ("ucrt64", "mingw64")]
        folders.append(Path(os.environ.get("PROGRAMFILES", "C:/Program Files"), "GTK3-Runtime Win64", "bin"))
        _add("WEASYPRINT_DLL_DIRECTORIES", ";", folders)
    elif sys.platform == "darwin":
        # The loader has read this already, but cffi falls back on ctypes, which reads it afresh.
        prefixes = filter(None, (os.environ.get("HOMEBREW_PREFIX"), *_MAC_PREFIXES))
        _add(
            "DYLD_FALLBACK_LIBRARY_PATH",
            ":",
            [*(Path(prefix, "lib") for prefix in prefixes), Path("/usr/lib")],
        )


def _add(variable: str, separator: str, folders: list[Path]) -> None:
    named = filter(None, os.environ.get(variable, "").split(separator))
    found = (str(folder) for folder in folders if folder.is_dir())
    os.environ[variable] = separator.join(dict.fromkeys([*named, *found]))


def how_to_install() -> str:
    """The steps for this system alone."""
    if sys.platform == "win32":
        steps = [
            "Install MSYS2 from https://www.msys2.org, or with: winget install MSYS2.MSYS2",
            f"In its UCRT64 shell, run: pacman -S {MSYS2}",
            r"If it is not in C:\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\bin folder.",
        ]
    elif sys.platform == "darwin":
        steps = ["Install Homebrew from https://brew.sh"] * (not shutil.which("brew")) + [
            "brew install pango"
        ]
    else:
        managers = {
            "apt-get": f"sudo apt-get install {DEBIAN}",
            "dnf": "sudo dnf install pango harfbuzz",
            "pacman": "sudo pacman -S pango",
        }
        steps = [line for name, line in managers.items() if shutil.which(name)][:1]
    return "\n    ".join(
        ["Install them, then run this again:", *(steps or ["Use your system's `pango` package."])]
    )
