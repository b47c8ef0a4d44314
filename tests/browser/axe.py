"""What axe-core finds wrong with a page's accessibility."""

from tests.support.oracles import ROOT

AXE = ROOT / "node_modules/axe-core/axe.min.js"


def violations(page):
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text(encoding="utf-8"))
    found = page.evaluate("async () => (await axe.run({ resultTypes: ['violations'] })).violations")
    return [(rule["id"], [node["html"] for node in rule["nodes"]]) for rule in found]


def violations_in_each_theme(page):
    found = []
    for theme in ("dark", "light"):
        page.emulate_media(color_scheme=theme)
        found += [(theme, *violation) for violation in violations(page)]
    return found
