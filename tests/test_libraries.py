"""The standard library and numpy are split in two, and only figures need the second part."""

import gzip
import json
import re

from robots.site.libraries import AT_START, OURS, THE_REST
from robots.site.runtime import in_pyodide, runtime_folder
from tests.oracles import FIXTURES, ROOT


def unpacked(site, name):
    index, _, content = gzip.decompress(next(site.rglob(name)).read_bytes()).partition(b"\n")
    files, start = {}, 0
    for path, length in json.loads(index).items():
        files[path], start = content[start : start + length], start + length
    return files


def test_no_path_but_a_figures_imports_what_is_not_there_at_the_start(site):
    work = {
        path.partition("site-packages/")[2]: text for path, text in unpacked(site, OURS).items()
    }
    work |= {f"inputs/{path.name}": path.read_bytes() for path in FIXTURES.glob("*/*")}
    done = in_pyodide(ROOT / "tests/every_path.py", work, runtime_folder() / "pyodide", "numpy")
    report = json.loads(done["report.json"])
    imported = {re.sub(r"^/lib/python[\d.]+(zip)?|c$", "", path) for path in report["imported"]}
    rest = {re.sub(r"^/lib/python[\d.]+|c$", "", path) for path in unpacked(site, THE_REST)}
    assert report["unasked"] == [] and len(imported) > 200 and "/decimal.py" in rest
    assert imported & rest == set()


def test_python_is_ready_after_at_most_7_5_mb(site):
    settings = json.loads(
        re.search(r'id="site">(.*?)</', (site / "index.html").read_text("utf-8"))[1]
    )
    scripts = [*settings["pyscriptParts"], *settings["workerFiles"], settings["wasm"], "index.html"]
    scripts += [f"{settings['app']}/{name}" for name in ("main.js", "style.css", "opening/fa.json")]
    sizes = [len(gzip.compress((site / name).read_bytes(), 6)) for name in scripts]
    sizes += [next(site.rglob(name)).stat().st_size for name in (AT_START, OURS)]
    assert sum(sizes) < 7_500_000
