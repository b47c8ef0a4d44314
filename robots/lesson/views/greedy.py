"""Greedy: one run of the real algorithm for a chosen k and rule, a robot at a time."""

from __future__ import annotations

from bisect import bisect_left
from itertools import groupby
from typing import NamedTuple

import numpy as np

from robots.core import greedy
from robots.core.corner import IMPOSSIBLE, Corner
from robots.core.messages import Message
from robots.core.problem import Kind, Mask, Problem
from robots.core.schedule import NOBODY
from robots.core.solver import solve
from robots.lesson.names import list_toys, list_values, robot_name
from robots.lesson.scenario import Scenario
from robots.lesson.state import State
from robots.lesson.views.base import Focus, Moment, View, describe_corner, toy_mask
from robots.lesson.views.panels import CodeLine, GreedyPanel

MAX_SWAPPED = 100  # Swaps are shown for at most this many toys.
_MAX_GROUPS = 25  # More robots of one kind than this take their turns in groups.


class Phase(NamedTuple):
    """One step of the run: the sweep reaches some robots, or those robots take their toys."""

    kind: Kind
    turns: list[greedy.Turn]
    takes: bool


class Mistake(NamedTuple):
    """The step after which k minutes are out of reach, and the proof."""

    step: int
    corner: Corner


class GreedyView(View):
    name = "greedy"
    max_toys = 20_000
    max_robots = 20_000

    def __init__(self, scenario: Scenario, state: State) -> None:
        super().__init__(scenario, state)
        self.rule = state.rule
        toys = self.problem.counts.toys
        self.k = min(state.k or (scenario.minutes if scenario.minutes > 0 else toys), toys)
        run = greedy.turns(self.problem, self.k, greedy.RULES[self.rule])
        self.phases = dict(enumerate(_phases(self.problem, run), start=1))
        self.last_step = len(self.phases) + 1
        for step, phase in self.phases.items():
            for turn in phase.turns if phase.takes else ():
                self.departures.robot[turn.toys] = turn.robot
                self.departures.minute[turn.toys] = step
        self.left_over = self.departures.robot == NOBODY
        self.mistake = self._find_mistake()
        self.first_step = self.mistake.step if self.mistake else 0

    @property
    def pace(self) -> float:
        return min(2.6, 40 / self.last_step)

    def moment(self, step: int) -> Moment:
        if step == 0:
            return Moment([Message("greedy.start", k=self.k)])
        if step == self.last_step:
            return self._outcome()
        phase = self.phases[step]
        limits = [self.problem.limit(turn.robot) for turn in phase.turns]
        focus = Focus(reaches=[(phase.kind, max(limits))], robots=[t.robot for t in phase.turns])
        within_reach = self.problem.load_of(phase.turns[0].robot) < max(limits)
        candidates = self._floor_after(step - 1) & within_reach
        fields: dict[str, object] = {
            "robot": robot_name(self.problem, phase.turns[0].robot),
            "robots": len(phase.turns),
            "first": limits[0],
            "limit": limits[-1],
            "candidates": int(candidates.sum()),
            "k": self.k,
        }
        if not phase.takes:
            focus.toys = candidates
            return Moment(self._reaching(step, candidates, fields), focus)
        taken = [toy for turn in phase.turns for toy in turn.toys]
        sentences = self._taking(step, taken, candidates, fields)
        if self.mistake and self.mistake.step == step:
            return self._going_wrong(self.mistake, sentences)
        focus.toys = toy_mask(self.problem, taken)
        return Moment(sentences, focus)

    def _reaching(self, step: int, candidates: Mask, fields: dict[str, object]) -> list[Message]:
        phase = self.phases[step]
        how_many = "group" if len(phase.turns) > 1 else "one"
        sentences = [Message(f"greedy.reach_{phase.kind}_{how_many}", **fields)]
        if phase.kind == "small" and step > 1 and self.phases[step - 1].kind == "weak":
            sentences.insert(0, Message("greedy.small_robots_next"))
        if not candidates.any():
            return [*sentences, Message("greedy.no_candidates")]
        toys = list_toys(np.flatnonzero(candidates))
        return [*sentences, Message("greedy.candidates", toys=toys)]

    def _taking(
        self, step: int, taken: list[int], candidates: Mask, fields: dict[str, object]
    ) -> list[Message]:
        phase = self.phases[step]
        rule = self.rule if phase.kind == "weak" else "small"
        if len(phase.turns) > 1:
            pick = Message(f"greedy.pick_{rule}")
            return [Message("greedy.take_group", count=len(taken), pick=pick, **fields)]
        passed_over = candidates & ~toy_mask(self.problem, taken)
        if not passed_over.any():
            return [Message("greedy.take_all", toys=list_toys(taken), **fields)]
        if rule in ("strongest", "small") and not self._is_followed(step):
            rule = "largest"  # The sentences of those two rules speak of robots that follow.
        loads = self.problem.weights if rule in ("heaviest", "lightest") else self.problem.sizes
        values = list_values(loads[taken])
        sentences = [Message(f"greedy.take_{rule}", toys=list_toys(taken), values=values, **fields)]
        tied = np.flatnonzero(passed_over & (loads == loads[taken[-1]]))
        if len(tied):
            sentences.append(Message("greedy.tie", toys=list_toys(tied)))
        if phase.kind == "weak" and self.rule == "largest":
            sentences.append(self._reason(step))
        return sentences

    def _is_followed(self, step: int) -> bool:
        """Whether a robot of the same kind has its turn after this step's."""
        return step + 1 in self.phases and self.phases[step + 1].kind == self.phases[step].kind

    def _reason(self, step: int) -> Message:
        """Why a weak robot that had a choice was right to take the largest."""
        if not len(self.problem.small):
            return Message("greedy.why_any")
        return Message("greedy.why_both" if self._is_followed(step) else "greedy.why_small")

    def _going_wrong(self, mistake: Mistake, sentences: list[Message]) -> Moment:
        corner = mistake.corner
        stranded = corner.members(self.problem) & self._floor_after(mistake.step)
        proof = Message(
            "greedy.mistake_crowded" if corner.robots else "greedy.mistake_stranded",
            toys=list_toys(np.flatnonzero(stranded)),
            count=corner.toys,
            where=describe_corner(corner),
            robots=corner.robots,
            room=corner.robots * self.k,
        )
        able = self.problem.carriers(corner.weight, corner.size) & self._waiting_after(mistake.step)
        focus = Focus(alarms=stranded, robots=np.flatnonzero(able), corner=corner)
        return Moment([*sentences, proof], focus, "bad")

    def _outcome(self) -> Moment:
        if not self.left_over.any():
            return Moment([Message("greedy.success", k=self.k)], tone="good")
        if self.scenario.minutes == IMPOSSIBLE:
            why = "greedy.never_enough"
        elif self.mistake:
            why = "greedy.rule_at_fault"
        else:  # Only the right rule leaves as few toys as possible.
            why = "greedy.too_few" if self.rule == "largest" else "greedy.too_few_for_any"
        toys = list_toys(np.flatnonzero(self.left_over))
        sentences = [Message("greedy.left_over", toys=toys), Message(why, k=self.k)]
        return Moment(sentences, Focus(alarms=self.left_over), "bad")

    def _floor_after(self, step: int) -> Mask:
        floor: Mask = self.left_over | (self.departures.minute > step)
        return floor

    def _waiting_after(self, step: int) -> Mask:
        """The robots that have not had their turn."""
        waiting = np.zeros(self.problem.robots, np.bool_)
        for later, phase in self.phases.items():
            if later > step:
                waiting[[turn.robot for turn in phase.turns]] = True
        return waiting

    def _rest_after(self, step: int) -> Problem:
        weak, small, weights, sizes = self.problem
        floor, waiting = self._floor_after(step), self._waiting_after(step)
        return Problem(
            weak[waiting[: len(weak)]], small[waiting[len(weak) :]], weights[floor], sizes[floor]
        )

    def _find_mistake(self) -> Mistake | None:
        if not (self.left_over.any() and 0 < self.scenario.minutes <= self.k):
            return None
        step = bisect_left(
            range(self.last_step),
            True,
            key=lambda step: not 0 <= solve(self._rest_after(step)).minutes <= self.k,
        )
        corner = solve(self._rest_after(step)).bottleneck
        assert corner is not None
        return Mistake(step, corner)

    def panel(self) -> GreedyPanel:
        probes, optimum = self.scenario.probes(self.rule), self.scenario.minutes
        result, toys = greedy.least_enough(probes), self.problem.counts.toys
        is_wrong_rule = self.rule != "largest"
        if optimum == IMPOSSIBLE:
            verdict = "impossible"
        elif result > optimum:
            verdict = "worse"
        else:
            verdict = "lucky" if is_wrong_rule else "optimal"
        left = int(self.left_over.sum())
        order = "strongest" if self.rule == "strongest" else "weakest"
        code = ["test", f"for_{order}", f"take_{self.rule}", "for_small", "take_small", "end"]
        return {
            "k": self.k,
            "max_k": max(min(toys, max(10, 2 * result)), self.k),
            "trial": Message("greedy.trial_fails" if left else "greedy.trial_works", toys=left),
            "works": not left,
            "code": [Message(f"code.{line}") for line in code],
            "probes": [
                {
                    "k": probe.k,
                    "enough": probe.enough,
                    "low": (probe.low - 1) / toys,
                    "high": probe.high / toys,
                    "label": _probe_label(probe, optimum),
                }
                for probe in probes
            ],
            "verdict": Message(f"greedy.verdict_{verdict}", result=result, optimum=optimum),
            "is_worse": verdict == "worse",
            "mistake": self.mistake.step if self.mistake else None,
            "can_swap": is_wrong_rule and toys <= MAX_SWAPPED,
            "can_break": is_wrong_rule and verdict != "worse",
        }

    def step_panel(self, step: int, first_row: int) -> CodeLine:
        if step not in self.phases:
            return {"line": 5 if step else 0}
        phase = self.phases[step]
        return {"line": (1 if phase.kind == "weak" else 3) + phase.takes}


def _probe_label(probe: greedy.Probe, optimum: int) -> Message:
    outcome = "works" if probe.enough else "rule_fails" if 0 < optimum <= probe.k else "fails"
    return Message(f"greedy.probe_{outcome}", **probe._asdict())


def _phases(problem: Problem, run: list[greedy.Turn]) -> list[Phase]:
    phases = []
    for kind, of_kind in groupby(run, lambda turn: problem.identify(turn.robot)[0]):
        turns = list(of_kind)
        size = -(-len(turns) // _MAX_GROUPS)
        for start in range(0, len(turns), size):
            group = turns[start : start + size]
            phases.append(Phase(kind, group, takes=False))
            if any(turn.toys for turn in group):
                phases.append(Phase(kind, group, takes=True))
    return phases
