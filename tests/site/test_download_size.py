"""What a first visit downloads."""

import gzip
import json
import re

from robots.site.python_archives import PACKAGE_ARCHIVE, STARTUP_STDLIB


def test_python_is_ready_after_at_most_7_5_mb(site):
    settings = json.loads(
        re.search(r'id="site">(.*?)</', (site / "index.html").read_text("utf-8"))[1]
    )
    scripts = [*settings["pyscriptParts"], *settings["workerFiles"], settings["wasm"], "index.html"]
    scripts += [f"{settings['app']}/{name}" for name in ("main.js", "style.css", "opening/fa.json")]
    sizes = [len(gzip.compress((site / name).read_bytes(), 6)) for name in scripts]
    sizes += [next(site.rglob(name)).stat().st_size for name in (STARTUP_STDLIB, PACKAGE_ARCHIVE)]
    assert sum(sizes) < 7_500_000
