from robots.lesson.links import Link, decode, encode
from robots.lesson.state import State
from tests.browser.firefox import firefox

TEXT = "1 1 3\n2000000000\n5\n1999999999 9\n1 1\n7 7"


def test_the_main_flow_in_firefox(server, million, tmp_path):
    link = Link(TEXT, State(step=2))
    with firefox(f"{server.address}#{encode(link)}", tmp_path) as tab:
        tab.wait_for("html[data-engine=ready]")
        tab.wait_for("#narration", "Minute 2")
        tab.click("#examples")
        tab.click("[data-example=impossible]")
        tab.wait_for("#answer[data-minutes='-1']")

        tab.replace_text("#input", TEXT)
        tab.click("#solve")
        tab.wait_for("#answer[data-minutes='2']")
        tab.click("#play")
        tab.wait_for("#narration", "The floor is clear")
        tab.click("#share")
        tab.wait_for("#share-menu:popover-open")
        assert decode(tab.run("() => location.hash.slice(1)")["value"]) == link

        for view, words in (("greedy", "k = 2"), ("proof", "⌈2 / 1⌉"), ("try", "Choose a toy")):
            tab.click(f"[data-view={view}]")
            tab.wait_for(f"#plot[data-drawn={view}]")
            tab.wait_for("#narration", words)
        tab.click("[data-toy='1']")
        tab.click("[data-robot=Y0]")
        tab.wait_for("#narration", "still within reach")
        tab.choose_file("#file", million[0])
        tab.wait_for(f"#answer[data-minutes='{million[2]}']")
        tab.wait_for("html[data-offline]")

        (tmp_path / "mine.py").write_text("def putaway(A, B, T, X, Y, W, S):\n    return T / 0")
        tab.click("[data-view=write]")
        tab.choose_file("#program-file", tmp_path / "mine.py")
        tab.click("#run")
        tab.wait_for("#score[data-score='0']")
        tab.wait_for("#findings", "line 2, in putaway")
