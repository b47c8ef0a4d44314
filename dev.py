"""Set up a checkout and use it: `python3 dev.py serve`, `test` or `bench`.

Each command installs what it needs into .venv and node_modules first. Further arguments go to
`robots serve`, pytest or the benchmark.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

from tests.browsers import find_chromium, find_firefox

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def run(*command: str | Path) -> None:
    if status := subprocess.run(command, cwd=ROOT, check=False).returncode:
        raise SystemExit(status)


def install_once(recipe: Path, stamp: Path, *command: str | Path) -> None:
    """Run the installer, unless it has already finished for this recipe."""
    if not stamp.is_file() or stamp.read_bytes() != recipe.read_bytes():
        print(f"Installing what {recipe.name} lists…", flush=True)
        run(*command)
        shutil.copyfile(recipe, stamp)


def set_up_python(extras: str = "") -> None:
    if not any(VENV.glob("installed*")):
        venv.create(VENV, with_pip=True)
    install = (PYTHON, "-m", "pip", "install", "--quiet", "--editable", f".{extras}")
    install_once(ROOT / "pyproject.toml", VENV / f"installed{extras}", *install)


def apt_install(package: str) -> bool:
    """Install a Debian package, where that needs no password."""
    if not (shutil.which("apt-get") and os.geteuid() == 0):
        return False
    commands = (["update", "-qq"], ["install", "-qq", "--yes", package])
    return all(subprocess.run(["apt-get", *c], check=False).returncode == 0 for c in commands)


def set_up_chromium() -> None:
    if not find_chromium() and not (apt_install("chromium") and find_chromium()):
        run(PYTHON, "-m", "playwright", "install", "--with-deps", "chromium")


def find_node() -> list[str]:
    """The command for node, then that for npm. Asked of .venv, whose pip may have to fetch them."""
    code = "from robots.site.tools import find_node as f; print(f().node, *f().npm, sep='\\n')"
    return subprocess.check_output([PYTHON, "-c", code], cwd=ROOT, text=True).splitlines()


def test(arguments: list[str]) -> None:
    set_up_python("[dev]")
    set_up_chromium()
    if not find_firefox() and not apt_install("firefox-esr"):
        raise SystemExit("The tests need Firefox. Install it, or set FIREFOX to its program.")
    node, *npm = find_node()
    modules = ROOT / "node_modules"
    install = ("install", "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts")
    install_once(ROOT / "package.json", modules / ".installed", *npm, *install)

    run(PYTHON, "-m", "ruff", "check")
    run(PYTHON, "-m", "ruff", "format", "--check")
    run(PYTHON, "-m", "mypy")
    run(node, modules / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings")
    for project in ("tsconfig.json", "tsconfig.worker.json"):
        run(node, modules / "typescript/bin/tsc", "--checkJs", "--project", project)
    # Fetch the runtime now, so that the test processes do not each start on it.
    run(PYTHON, "-c", "from robots.site.build import site_files; site_files()")
    run(PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=worksteal", *arguments)


def serve(arguments: list[str]) -> None:
    set_up_python()
    run(PYTHON, "-m", "robots", "serve", *arguments)


def bench(arguments: list[str]) -> None:
    set_up_python("[dev]")
    set_up_chromium()
    run(PYTHON, "-m", "benchmarks", *arguments)


if __name__ == "__main__":
    actions = {"serve": serve, "test": test, "bench": bench}
    if sys.version_info < (3, 11):  # noqa: UP036 - this script runs before anything checks
        raise SystemExit("Robots needs Python 3.11 or later.")
    if len(sys.argv) < 2 or sys.argv[1] not in actions:
        raise SystemExit(__doc__)
    try:
        actions[sys.argv[1]](sys.argv[2:])
    except KeyboardInterrupt:
        raise SystemExit(130) from None
