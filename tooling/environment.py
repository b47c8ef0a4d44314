"""Make .venv and node_modules, and mend them when they are broken."""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from robots.site.tools import pip_environment
from robots.streams import announce

Command = Sequence[str | Path]

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
MODULES = ROOT / "node_modules"


def python_in(venv: Path) -> Path:
    return venv / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


PYTHON = python_in(VENV)

_IS_FIT = "import sys; sys.exit(sys.version_info < (3, 11) or sys.prefix == sys.base_prefix)"


def run(*command: str | Path) -> None:
    if status := subprocess.run(command, cwd=ROOT, env=pip_environment(), check=False).returncode:
        raise SystemExit(status)


def set_up_python(extras: str = "") -> None:
    make_venv(VENV)
    # The prefix and the empty target overrule any in the user's settings.
    place = ("--prefix", VENV, "--target=")
    install = (PYTHON, "-m", "pip", "install", "--quiet", *place, "--editable", f".{extras}")
    ask = "import sysconfig; print(sysconfig.get_path('purelib'))"
    packages = Path(_ask_python(ask)[0])
    install_once(ROOT / "pyproject.toml", packages, VENV / f"installed{extras}", install)


def set_up_node() -> str:
    """Returns the node program. It is asked of .venv, whose pip may have to fetch it."""
    ask = "from robots.site.tools import find_node as f; print(f().node, *f().npm, sep='\\n')"
    node, *npm = _ask_python(ask)
    options = ("--include=dev", "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts")
    install = (*npm, "install", *options)
    install_once(ROOT / "package.json", MODULES, MODULES / ".installed", install)
    return node


def _ask_python(code: str) -> list[str]:
    """The lines that this code prints in .venv."""
    environment = {**os.environ, "PYTHONIOENCODING": "utf-8"}
    done = subprocess.run(
        [PYTHON, "-c", code], cwd=ROOT, env=environment, stdout=subprocess.PIPE, check=False
    )
    if done.returncode:
        raise SystemExit(done.returncode)
    return done.stdout.decode().splitlines()


def make_venv(venv: Path) -> None:
    """Keep a sound one, give pip to one that lacks only that, and make any other again."""
    python = python_in(venv)
    pip = (python, "-m", "pip", "--version")
    if _works(python, "-c", _IS_FIT) and (
        _works(*pip) or (_works(python, "-m", "ensurepip") and _works(*pip))
    ):
        return
    if venv.exists():
        announce(f"{venv.name} is broken or half made; making it again.")
    # The command links to the interpreter. `venv.create` copies it, away from its libraries.
    run(sys.executable, "-m", "venv", "--clear", venv)


def install_once(recipe: Path, folder: Path, stamp: Path, command: Command) -> None:
    """Run the installer, unless it has finished for this recipe here and all it left is there."""

    def facts() -> set[str]:
        names = {entry.name for entry in folder.glob("[!._]*")}
        return {hashlib.sha256(bytes(folder) + recipe.read_bytes()).hexdigest(), *names}

    recorded = set(stamp.read_text(encoding="utf-8").splitlines()) if stamp.is_file() else set()
    if not recorded or not recorded <= facts():
        announce(f"Installing what {recipe.name} lists…")
        stamp.unlink(missing_ok=True)
        run(*command)
        stamp.write_text("\n".join(facts()), encoding="utf-8")


def _works(*command: str | Path) -> bool:
    try:
        return subprocess.run(command, capture_output=True, check=False).returncode == 0
    except OSError:
        return False
