"""The licence notices of all that the site bundles, gathered from the packages themselves."""

from __future__ import annotations

import re
from pathlib import Path
from zipfile import ZipFile

from robots.site import downloads, pins

_NOTICE_FILE = re.compile(r"(^|/)(LICEN[CS]E|COPYING|NOTICE)[^/]*$", re.IGNORECASE)

# Pyodide's npm package holds no licence text, so this says where to find it.
_PYODIDE = f"""\
Pyodide is under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Its source, with that of the libraries built into it:
https://github.com/pyodide/pyodide/tree/{pins.PYODIDE.version}

It contains CPython, Copyright (c) 2001 Python Software Foundation; All Rights Reserved,
under the PSF License Version 2: https://docs.python.org/3/license.html
It is built with Emscripten, under the MIT licence:
https://github.com/emscripten-core/emscripten/blob/main/LICENSE

Changes made for this site: the standard library, numpy, matplotlib, fontTools, Pillow, pyparsing
and dateutil are compiled to bytecode, and lack their docstrings, type stubs, headers and tests.
The first two are packed in two archives. The lock file lists only the packages bundled here, and
the scripts end in .js.
"""


def section(title: str, text: str) -> str:
    return f"{'=' * 78}\n{title}\n{'=' * 78}\n\n{text.strip()}\n\n"


def notices(pyscript: dict[str, bytes], font: dict[str, bytes], wheels: dict[str, Path]) -> str:
    sections = [
        section(f"PyScript {pins.PYSCRIPT.version}", pyscript["LICENSE"].decode()),
        section(
            "PyScript's TOML parser", pyscript["src/3rd-party-licenses/toml.license.txt"].decode()
        ),
        section(f"Pyodide {pins.PYODIDE.version}", _PYODIDE),
        section("The Vazirmatn font", font["LICENSE"].decode()),
    ]
    for pin in pins.CODEMIRROR:
        licence = downloads.npm_files(pin)["LICENSE"].decode()
        sections.append(section(f"{pin.name} {pin.version}, for the CodeMirror editor", licence))
    licence = downloads.npm_files(pins.WASI)["LICENSE-MIT"].decode()
    sections.append(section(f"{pins.WASI.name} {pins.WASI.version}", licence))
    for package, wheel in sorted(wheels.items()):
        with ZipFile(wheel) as archive:
            names = archive.namelist()
            found = [name for name in names if _NOTICE_FILE.search(name)]
            # A wheel with no licence file states its licence in its metadata.
            for name in found or [name for name in names if name.endswith(".dist-info/METADATA")]:
                sections.append(
                    section(f"{package}: {name}", archive.read(name).decode(errors="replace"))
                )
    return "".join(sections)
