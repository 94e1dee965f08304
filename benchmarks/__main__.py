"""`./run bench [NAME...]`. The exit status is 1 unless everything was measured and every target holds."""

from __future__ import annotations

import argparse
import compileall
import multiprocessing
import os
import platform
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from pathlib import Path

from benchmarks.figures import Figure, NotMeasured

NAMES = (
    "answers",
    "variants",
    "paper",
    "release",
    "startup",
    "moodle",
    "rebuild",
    "cores",
    "load",
    "scale",
    "scans",
    "desk",
)


def _measure(name: str) -> bool:
    """Print a benchmark's figures as they come, and say whether all is well."""
    module = import_module(f"benchmarks.{name}")
    print(f"\n{name}: {(module.__doc__ or '').splitlines()[0]}", flush=True)
    figures: list[Figure] = []
    with tempfile.TemporaryDirectory(prefix="quizgen-bench-") as scratch:
        try:
            for figure in module.measure(Path(scratch)):
                print(figure, flush=True)
                figures.append(figure)
        except NotMeasured as reason:
            print(f"  NOT MEASURED: {reason}", flush=True)
            return False
    return all(figure.holds for figure in figures)


def _in_a_fresh_process(name: str) -> bool:
    """So that no benchmark inherits another's caches or memory."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        return pool.submit(_measure, name).result()


def main() -> None:
    parser = argparse.ArgumentParser("./run bench", description="Measure quizgen beside its alternatives.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(NAMES)}; all by default")
    names = parser.parse_args().names or NAMES
    if unknown := [name for name in names if name not in NAMES]:
        parser.error(f"there is no benchmark '{unknown[0]}'; choose from {', '.join(NAMES)}")
    # An installed quizgen has its bytecode, as the libraries that it is measured beside do.
    compileall.compile_dir(Path(__file__).parents[1] / "quizgen", quiet=1)
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, load average {os.getloadavg()[0]:.2f}", flush=True)
    if short := [name for name in names if not _in_a_fresh_process(name)]:
        sys.exit(f"\nShort of a target, or not measured: {', '.join(short)}")
    print("\nEvery target holds.")


if __name__ == "__main__":
    main()
