"""Write the static site.

All but three files lie in folders named after their contents' hashes, so that no browser
or proxy can ever mix the files of two deployments.
"""

from __future__ import annotations

import base64
import hashlib
import json
import re
import shutil
import tomllib
from itertools import product
from pathlib import Path
from typing import Any, TypedDict

from robots.lesson.words import languages, words_in
from robots.site.bundle import bundled, chunks_of
from robots.site.cache import SiteError, cached_folder, digest_of, read_tree, write_tree
from robots.site.compiler import NOTICE, compiler_files
from robots.site.editor_assets import editor_assets
from robots.site.licences import section
from robots.site.opening import opening
from robots.site.prerender import all_prepared, as_file
from robots.site.python_archives import (
    JUDGE_ARCHIVE,
    LAZY_STDLIB,
    PACKAGE_ARCHIVE,
    STARTUP_STDLIB,
    judge_archive,
    library_files,
    package_archive,
)
from robots.site.runtime import runtime_folder

MARKER = ".robots-site"

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the page's files inside the package; a checkout has them beside it.
_PAGE = _PACKAGE / "site/page" if (_PACKAGE / "site/page").is_dir() else _PACKAGE.parent
_VERSIONED = re.compile(r"(app|runtime|compiler)-[0-9a-f]{16}")
_INCLUDE = re.compile(r" *<!--#include (\S+) -->\n")
_PYSCRIPT_PART = re.compile(
    r"/pyscript/(core\.|(core|deprecations|donkey|error|py-(editor|game|terminal))-)"
)
# Offline, Python makes the prerendered scenes itself.
_NOT_CACHED_OFFLINE = re.compile(r"\.map$|/prepared/")


class Language(TypedDict):
    name: str
    direction: str
    failures: dict[str, str]


class CompilerFiles(TypedDict):
    folder: str
    clang: list[str]  # the names of its pieces, in order
    files: list[str]
    bytes: int


class Site(TypedDict):
    """What index.html tells the scripts about this deployment."""

    app: str
    runtime: str
    pyscript: dict[str, Any]
    pyscriptParts: list[str]
    workerFiles: list[str]  # the small ones that the worker fetches itself
    forLinks: list[str]  # scripts that a visit with a link needs before Python
    viewFiles: dict[str, list[str]]  # for each part that is fetched when it is first chosen
    wasm: str
    archives: list[str]
    forJudging: list[str]  # the judge's archive and the lazy part of the library
    compiler: CompilerFiles | None
    startBytes: int
    figureBytes: int
    languages: dict[str, Language]


def build(folder: Path, wheels_from: str | None = None, *, with_cpp: bool = True) -> None:
    """Write the site into a new or empty folder, or over an earlier build."""
    if (
        folder.exists()
        and not (folder / MARKER).is_file()
        and (folder.is_file() or any(folder.iterdir()))
    ):
        raise SiteError(
            f"{folder} is not empty and was not made by `robots build`; choose another folder"
        )
    files = site_files(wheels_from, with_cpp=with_cpp)
    write_tree(folder, {MARKER: b"Made by `robots build`, which may write here again.\n", **files})
    current = {name.partition("/")[0] for name in files}
    for entry in folder.iterdir():
        if _VERSIONED.fullmatch(entry.name) and entry.name not in current:
            shutil.rmtree(entry)


def site_files(wheels_from: str | None = None, *, with_cpp: bool = True) -> dict[str, bytes]:
    """Every file of the site by its path, with index.html last."""
    cached = runtime_folder(wheels_from)
    made = _package_files(cached)
    runtime = {name: text for name, text in read_tree(cached).items() if "pyodide/" not in name}
    library = library_files(cached, made.pop("imported.json"))
    runtime |= {f"pyodide/{name}": content for name, content in library.items()}
    third_party = runtime.pop("licences.txt")
    runtime_name = f"runtime-{digest_of(runtime)}"

    static = read_tree(_PAGE / "static")
    service_worker = static.pop("service-worker.js").decode()
    page = _markup()
    app = {
        name: content.replace(b"RUNTIME/", f"../{runtime_name}/".encode())
        for name, content in bundled(static).items()
    }
    app["icon.svg"] = static["icon.svg"]
    boot = app.pop("boot.js")
    app["worker.py"] = (_PACKAGE / "worker.py").read_bytes()
    app |= made
    pieces = compiler_files(static) if with_cpp else {}
    compiler_name = f"compiler-{digest_of(pieces)}"
    beside = (page + service_worker + compiler_name).encode() + boot
    app_name = f"app-{digest_of({**app, 'page': beside})}"

    files = {f"{runtime_name}/{name}": content for name, content in runtime.items()}
    files |= {f"{app_name}/{name}": content for name, content in app.items()}
    for_figures = [name for name in files if name.endswith((".whl", LAZY_STDLIB))]
    lazy_stdlib = f"{runtime_name}/pyodide/{LAZY_STDLIB}"
    main_chunks = chunks_of(app, "main.js")

    def lazy_chunks(module: str) -> list[str]:
        return [f"{app_name}/{name}" for name in chunks_of(app, module) if name not in main_chunks]

    lesson_files = lazy_chunks("views/lesson/view.js")
    editor_files = lazy_chunks("views/write/write.js")
    editor_files += [f"{app_name}/write.css", f"{app_name}/write.json"]
    for_judging = [f"{app_name}/{JUDGE_ARCHIVE}", lazy_stdlib]
    for_writing = [name for name in editor_files if name not in lesson_files]
    for_writing += [*for_judging, f"{app_name}/write-worker.js"]
    cpp_syntax = [
        name for name in lazy_chunks("views/write/cpp-syntax.js") if name not in editor_files
    ]
    for_cpp = [*cpp_syntax, *(f"{app_name}/{name}-worker.js" for name in ("compile", "program"))]
    compiler: CompilerFiles = {
        "folder": compiler_name,
        "clang": [name for name in pieces if name.startswith("clang")],
        "files": [name for name in pieces if name.startswith("files")],
        "bytes": sum(map(len, pieces.values())),
    }
    for_start = [name for name in files if "/pyodide/" in name and name not in for_figures]
    wasm = next(name for name in for_start if name.endswith(".wasm"))
    archives = [f"{runtime_name}/pyodide/{STARTUP_STDLIB}", f"{app_name}/{PACKAGE_ARCHIVE}"]
    settings: Site = {
        "app": app_name,
        "runtime": runtime_name,
        # It is parsed here, so that no visit has to download a TOML parser.
        "pyscript": tomllib.loads((_PAGE / "pyscript.toml").read_text(encoding="utf-8")),
        "pyscriptParts": [name for name in files if _PYSCRIPT_PART.search(name)],
        "wasm": wasm,
        "forLinks": lazy_chunks("state/preview/preview-scene.js"),
        "viewFiles": {"lesson": lesson_files, "write": editor_files, "cpp": cpp_syntax},
        "archives": archives,
        "forJudging": for_judging,
        "compiler": compiler if with_cpp else None,
        "startBytes": sum(len(files[name]) for name in (wasm, *archives)),
        "figureBytes": sum(len(files[name]) for name in for_figures),
        "workerFiles": [
            *(name for name in for_start if name.endswith((".js", ".json"))),
            *(f"{app_name}/{name}" for name in ("interpreter.js", "worker.py")),
        ],
        "languages": {language: _boot_words(language) for language in languages()},
    }
    own_licence = section("Robots", (_PAGE / "LICENSE").read_text(encoding="utf-8"))
    files["licences.txt"] = (
        own_licence.encode("utf-8-sig") + third_party + NOTICE.encode() * with_cpp
    )
    manifest = {
        "app": app_name,
        "runtime": runtime_name,
        "compiler": compiler_name,
        "essential": [
            name
            for name in files
            if name not in for_figures + for_writing + for_cpp
            and not _NOT_CACHED_OFFLINE.search(name)
        ],
        "onDemand": {"figures": for_figures, "write": for_writing, "cpp": for_cpp},
    }
    files |= {f"{compiler_name}/{name}": piece for name, piece in pieces.items()}
    files["service-worker.js"] = service_worker.replace(
        '"MANIFEST"', json.dumps(json.dumps(manifest))
    ).encode()
    # The page names the chunks that main.js imports, so that they download beside it.
    shared = main_chunks[1:]
    preloads = "".join(f'<link rel="modulepreload" href="static/{name}">' for name in shared)
    page = page.replace("</head>", f"{preloads}</head>")
    page = _with_inline_boot(page, boot).replace('"static/', f'"{app_name}/')
    files["index.html"] = page.replace(
        'id="site">null<', f'id="site">{json.dumps(settings, ensure_ascii=False)}<'
    ).encode()
    return files


def _markup() -> str:
    """index.html, with the files that it includes, such as each view's panel."""

    def included(directive: re.Match[str]) -> str:
        paths = sorted(_PAGE.glob(directive[1]))
        return "".join(path.read_text(encoding="utf-8") for path in paths)

    page = _INCLUDE.sub(included, (_PAGE / "index.html").read_text(encoding="utf-8"))
    return re.sub(r"(?ms)^ *<!--.*?-->\n|^ +", "", page)


def _boot_words(language: str) -> Language:
    """The words that boot.js needs, since it must explain a failure to load the catalogue."""
    words = words_in(language)
    about = words.table("language")
    failures = words.table("page.failure")
    return {"name": about["name"], "direction": about["direction"], "failures": failures}


def _with_inline_boot(page: str, boot: bytes) -> str:
    digest = base64.b64encode(hashlib.sha256(boot).digest()).decode()
    page = page.replace("script-src 'self'", f"script-src 'self' 'sha256-{digest}'")
    return page.replace('<script src="static/boot.js">', f"<script>{boot.decode()}")


def _package_files(runtime: Path) -> dict[str, bytes]:
    """The package's bytecode for the browser, and the JSON files that are computed with it."""
    package = read_tree(_PACKAGE)

    def make_into(folder: Path) -> None:
        files = dict(
            zip((PACKAGE_ARCHIVE, "imported.json"), package_archive(package, runtime), strict=True)
        )
        files |= {JUDGE_ARCHIVE: judge_archive(package, runtime), "write.json": editor_assets()}
        files |= {f"opening/{language}.json": opening(language) for language in languages()}
        for (name, prepared), code in product(all_prepared(), languages()):
            files[f"prepared/{code}/{name}.json"] = as_file(code, prepared)
        write_tree(folder, files)

    code = {name: text for name, text in package.items() if not name.startswith("site/page/")}
    return read_tree(cached_folder(f"package-{digest_of({**code, runtime.name: b''})}", make_into))
