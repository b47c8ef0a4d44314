"""The judge as the page drives it: a turn for each trial, and a last one with the result.

It runs in the solver's worker. The student's code runs in another, and only outcomes come back.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from time import perf_counter
from typing import Annotated, Any, TypedDict

from robots.core.corner import IMPOSSIBLE
from robots.core.messages import Message
from robots.judge import calibration
from robots.judge.judging import judge
from robots.judge.outcome import Outcome, Verdict
from robots.judge.report import Failure, Report
from robots.judge.suite import POINTS
from robots.judge.trial import Trial, Trials
from robots.lesson.replies import RecipeFields, to_json
from robots.lesson.state import State, StateFields
from robots.lesson.words import languages, words_in

# With a million toys, right solutions in plain Python would run for minutes.
MAX_TOYS = 50_000

_SECONDS = 5  # several times what the model solution needs for those
_SLOWNESS_OF_WASM = 2.5  # what the calibration finds in a browser on a fair computer

_OF_NO_INPUT = ("syntax", "no_function")


class NextTrial(TypedDict):
    lists: str  # JSON of X, Y, W and S, which the page passes on unread
    time_limit: float
    progress: Message
    fraction: float


class ToldSubtask(TypedDict):
    number: int
    points: int
    most: int
    verdict: Verdict
    word: Message
    sentence: Message


class FailingInput(TypedDict):
    text: str | None
    recipe: RecipeFields | None  # where it is too large for text
    state: StateFields
    rule: str | None  # the wrong one that the program behaves like


class ToldFailure(TypedDict):
    input: FailingInput | None  # None where the program could not even be called
    headline: Message
    answers: list[Message]
    reason: list[Message]
    likeness: Message | None
    hint: Message | None  # where the browser may be the cause
    shrinking: list[Message]
    traceback: str
    printed: str
    line: int | None


class Result(TypedDict):
    score: int
    headline: Message
    subtasks: list[ToldSubtask]
    notices: list[Message]
    failure: ToldFailure | None


class Turn(TypedDict):
    """It has either a trial or results."""

    trial: NextTrial | None
    results: dict[str, Result] | None  # in every language, so that a switch needs no new run


class PageJudge:
    _trials: Trials[Report]

    def begin_judging(self, with_fifth: bool) -> Turn:
        subtasks = [number for number in POINTS if with_fifth or number != 5]
        # Measuring the device takes a second, so it waits until a run comes near the limit.
        self._trials = judge(
            _SECONDS,
            perf_counter,
            subtasks=subtasks,
            most_toys=MAX_TOYS,
            recalibrate=_fair_limit,
            max_failures=1,
        )
        return {"trial": _asked(next(self._trials)), "results": None}

    def judge_outcome(self, outcome: Annotated[dict[str, Any], Outcome, "partial"]) -> Turn:
        try:
            return {"trial": _asked(self._trials.send(Outcome(**outcome))), "results": None}
        except StopIteration as stop:
            result = _told(stop.value)
        results = {code: json.loads(to_json(words_in(code), result)) for code in languages()}
        return {"trial": None, "results": results}


JUDGE_REQUESTS: dict[str, Callable[..., Turn]] = {
    method.__name__: method for method in (PageJudge.begin_judging, PageJudge.judge_outcome)
}


def _fair_limit() -> float:
    return round(_SECONDS * max(calibration.slowness(perf_counter) / _SLOWNESS_OF_WASM, 1))


def _asked(trial: Trial) -> NextTrial:
    problem = trial.problem
    arrays = problem.weak, problem.small, problem.weights, problem.sizes
    return {
        "lists": json.dumps([array.tolist() for array in arrays], separators=(",", ":")),
        "time_limit": trial.time_limit,
        "progress": trial.progress,
        "fraction": trial.done / trial.total,
    }


def _told(report: Report) -> Result:
    return {
        "score": report.score,
        "headline": report.headline,
        "subtasks": [
            {
                "number": subtask.number,
                "points": subtask.points,
                "most": POINTS[subtask.number],
                "verdict": subtask.verdict,
                "word": Message(f"judge.verdict.{subtask.verdict}"),
                "sentence": subtask.sentence,
            }
            for subtask in report.subtasks
        ],
        "notices": report.notices,
        "failure": _told_failure(report.failure) if report.failure else None,
    }


def _told_failure(failure: Failure) -> ToldFailure:
    outcome, recipe, text = failure.run.outcome, failure.run.recipe, failure.text
    # A toy that nobody can carry shows best without a corner over it.
    state = State() if failure.run.expected == IMPOSSIBLE else failure.state
    told: ToldFailure = {
        "input": {
            "text": text,
            "recipe": recipe._asdict() if recipe and text is None else None,
            "state": state.to_json(),
            "rule": state.rule if state.view == "greedy" else None,
        },
        "headline": failure.about[0],
        "answers": failure.answers,
        "reason": failure.reason,
        "likeness": failure.likeness,
        "hint": Message(f"judge.hint.{outcome.hint}") if outcome.hint else None,
        "shrinking": failure.about[1:],
        "traceback": outcome.detail if outcome.fault == "timeout" else failure.traceback,
        "printed": outcome.printed,
        "line": outcome.line,
    }
    if outcome.fault in _OF_NO_INPUT:
        told |= {"input": None, "headline": failure.answers[-1], "answers": [], "shrinking": []}
    return told
