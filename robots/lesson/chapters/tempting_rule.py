"""A tempting rule: the student picks a rule, predicts whether it works, and watches it."""

from __future__ import annotations

from robots.core import greedy
from robots.core.messages import Message
from robots.lesson.chapters.base import label, option
from robots.lesson.chapters.easier_question import K, PlayedOut
from robots.lesson.examples import Example
from robots.lesson.views.base import Moment
from robots.lesson.views.panels import Prompt

RULES = ("heaviest", "lightest", "smallest", "largest")
EXAMPLE = Example([8, 14], [5], [(1, 11), (3, 2), (4, 7), (6, 14), (11, 9), (15, 3)])


class TemptingRule(PlayedOut):
    """`answers` is the rule, by its place in RULES, and then 1 if it is expected to work."""

    key = "tempting-rule"
    example = EXAMPLE

    def set_up(self) -> None:
        self.answers = self.state.answers[:2]
        self.rule = RULES[self.answers[0] % len(RULES)] if self.answers else ""
        if len(self.answers) == 2:
            self.play_out(greedy.turns(self.problem, K, greedy.RULES[self.rule]))

    def moment(self, step: int) -> Moment:
        if not self.rule:
            return Moment([self.say("ask")])
        if not step:
            return Moment([self.say("predict", pick=Message(f"greedy.pick_{self.rule}"))])
        if step < self.last_step:
            return self.turn(step)
        moment, was_right = self.outcome(), bool(self.answers[1]) == (not self.left)
        moment.sentences.insert(0, self.say("foreseen" if was_right else "unforeseen"))
        moment.sentences += [] if self.left else [self.say("luck")]
        return moment

    def step_panel(self, step: int, first_row: int) -> Prompt:
        rules = [
            option(label(rule), answers=(number,), rule=rule).but(is_pressed=rule == self.rule)
            for number, rule in enumerate(RULES)
        ]
        if not self.rule:
            return self.prompt(rules, suggested=rules[1])
        if self.turns:
            # A clicker goes on to the rule that works. The state's rule is kept for The swap.
            largest = option("", seek="play", answers=(RULES.index("largest"), 1))
            suggested = largest if self.left else None
            return self.prompt(rules, suggested=suggested, is_done=step == self.last_step)
        guesses = [
            option(label(name), "primary", "play", answers=(self.answers[0], guess))
            for name, guess in (("will_work", 1), ("will_fail", 0))
        ]
        return self.prompt(rules, guesses, suggested=guesses[0])
