"""What you found: the rule, the swap and the corner, on the statement's example."""

from __future__ import annotations

from robots.core import exchange, greedy
from robots.lesson.chapters.base import Chapter, label, option
from robots.lesson.chapters.on_your_own import ANOTHER_PUZZLE
from robots.lesson.examples import EXAMPLES
from robots.lesson.views.base import Moment, Rack, corner_focus
from robots.lesson.views.panels import Prompt


class Summary(Chapter):
    key = "summary"
    example = EXAMPLES["statement"]
    paragraphs = ("rule", "swap", "corner")

    def rack(self, robot: int) -> Rack:
        turns = dict(greedy.turns(self.problem, self.scenario.minutes))
        return Rack(self.scenario.minutes, [(str(toy), 0) for toy in turns[robot]])

    def moment(self, step: int) -> Moment:
        corner, minutes = self.scenario.bottleneck, self.scenario.minutes
        holders = exchange.holders_by_rule(self.problem, minutes, greedy.GREEDY)
        focus = corner_focus(self.problem, corner)
        focus.holders = holders, holders
        picture = self.say("picture", minutes=minutes, toys=corner.toys, robots=corner.robots)
        return Moment([picture], focus)

    def step_panel(self, step: int, first_row: int) -> Prompt:
        write = option(label("write")).but(leads_to="write", look="primary")
        own_input = option(label("own_input")).but(leads_to="input")
        return self.prompt([write], [ANOTHER_PUZZLE, own_input]) | {"is_done": True}
