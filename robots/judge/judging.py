"""The judge: a generator that yields trials, is sent their outcomes, and returns the report.

>>> from time import monotonic
>>> driven(judge(3, monotonic), lambda trial: Outcome(answer=-1)).score
0
"""

from __future__ import annotations

from collections.abc import Callable, Iterable

from robots.core.generator import Recipe
from robots.core.messages import Message
from robots.core.problem import CONTEST
from robots.core.solver import solve
from robots.judge.diagnosis import explained, likened
from robots.judge.mistakes import known_mistakes
from robots.judge.outcome import Outcome
from robots.judge.report import Failure, Report, Run, Subtask
from robots.judge.shrinking import MAX_WRITTEN, shrink
from robots.judge.suite import POINTS, SMALL_TOYS, Test, suite
from robots.judge.trial import Result, Stage, Trial, Trials

SHRINK_SECONDS = 10.0

_COMPARED_ONE_IN = 8
_MIN_RUNS_FOR_LIKENESS = 10


def judge(
    time_limit: float,
    clock: Callable[[], float],
    *,
    subtasks: Iterable[int] = tuple(POINTS),
    most_toys: int = CONTEST.toys,
    shrink_seconds: float = SHRINK_SECONDS,
) -> Trials[Report]:
    """Judge these subtasks, on tests of at most `most_toys` toys.

    The first failure is shrunk at once, and compared with the known mistakes. No such trial starts
    after `shrink_seconds` by the clock, but for one that confirms a slow verdict.
    """
    asked = set(subtasks)
    if not asked or not asked <= POINTS.keys():
        raise ValueError("the subtasks must be some of 1 to 5")
    tests, capped = suite(asked, most_toys)
    judging = _Judging(tests, sorted(asked), time_limit, clock)
    failure = yield from judging.run_tests(shrink_seconds)
    passed = [subtask.number for subtask in judging.subtasks if subtask.verdict == "right"]
    return Report(judging.subtasks, failure, time_limit, sorted(capped & {*passed}), most_toys)


def driven(trials: Trials[Result], run: Callable[[Trial], Outcome]) -> Result:
    """Run every trial, for a caller that can wait for each outcome."""
    try:
        trial = next(trials)
        while True:
            trial = trials.send(run(trial))
    except StopIteration as stop:
        result: Result = stop.value
        return result


class _Judging:
    def __init__(
        self, tests: list[Test], numbers: list[int], time_limit: float, clock: Callable[[], float]
    ) -> None:
        self.subtasks = [Subtask(number) for number in numbers]
        self._tests, self._time_limit, self._clock = tests, time_limit, clock
        self._done = self._runs = 0
        self._longest = 0.0  # of the runs that ended in time
        self._suspects = list(known_mistakes())  # those that have given every answer so far
        self._found: Failure | None = None

    def run_tests(self, shrink_seconds: float) -> Trials[Failure | None]:
        for done, test in enumerate(self._tests):
            self._done = done
            still_open = {each.number for each in self.subtasks if each.verdict == "right"}
            if not test.subtasks & still_open:
                continue
            run = yield from self._run(test, "testing", self._time_limit)
            self._count(run)
            if run.verdict != "right" and not self._found:
                deadline = self._clock() + shrink_seconds
                self._found = yield from self._shrink(run, deadline)
                self._count(self._found.run)  # no subtask may score that this input is in
                yield from self._compare(deadline)
        names = {mistake.name for mistake in self._suspects}
        is_telling = len(names) == 1 and self._runs >= _MIN_RUNS_FOR_LIKENESS
        if self._found and self._found.run.verdict == "wrong" and is_telling:
            return likened(self._found, names.pop(), self._runs)
        return self._found

    def _shrink(self, first: Run, deadline: float) -> Trials[Failure]:
        limit = self._time_limit
        if first.problem.counts.toys <= SMALL_TOYS:
            # On so few toys a long run is an endless one, and need not be waited out each time.
            limit = min(limit, max(limit / 10, 4 * self._longest))
        best, search = first, shrink(Test(first.recipe or first.problem))
        test = next(search, None)
        while test and self._clock() < deadline:
            run = yield from self._run(test, "shrinking", limit)
            fails = _is_alike(run, first)
            if fails and (run.recipe or sum(test.counts) <= MAX_WRITTEN):
                best = run
            try:
                test = search.send(fails)
            except StopIteration:
                test = None
        is_finished = test is None
        if first.verdict == "slow" and limit < self._time_limit and best is not first:
            test = Test(best.recipe or best.problem)
            best = yield from self._run(test, "shrinking", self._time_limit)
            if best.verdict != "slow":
                best, is_finished = first, False
        return explained(best, first.problem.counts, self._time_limit, is_finished=is_finished)

    def _compare(self, deadline: float) -> Trials[None]:
        """A few tests may fit a mistake by chance, so try the traps and a sample of the rest."""
        rest = [test for test in self._tests[self._done + 1 :] if test.counts.toys <= SMALL_TOYS]
        traps = [test for test in rest if test.is_trap]
        for test in traps + [test for test in rest[::_COMPARED_ONE_IN] if not test.is_trap]:
            if self._suspects and self._clock() < deadline:
                yield from self._run(test, "comparing", self._time_limit)

    def _run(self, test: Test, stage: Stage, limit: float) -> Trials[Run]:
        problem, total = test.problem(), len(self._tests)
        expected = solve(problem).minutes
        fields = {"test": self._done + 1, "tests": total, "toys": problem.counts.toys}
        progress = Message(f"judge.progress.{stage}", **fields)
        outcome = yield Trial(problem, limit, stage, self._done, total, progress, self._found)
        verdict, got = outcome.verdict(expected, limit), outcome.answer
        self._runs += 1
        if verdict != "slow":
            self._longest = max(self._longest, outcome.seconds)
        self._suspects = [
            mistake
            for mistake in self._suspects
            if got is not None and mistake.gives(problem, expected, got)
        ]
        recipe = test.source if isinstance(test.source, Recipe) else None
        return Run(problem, recipe, expected, outcome, verdict)

    def _count(self, run: Run) -> None:
        numbers = run.problem.subtasks()
        for subtask in self.subtasks:
            if subtask.number in numbers:
                subtask.count(run)


def _is_alike(run: Run, first: Run) -> bool:
    if run.verdict != first.verdict:
        return False
    return run.verdict != "wrong" or (run.outcome.answer is None) == (first.outcome.answer is None)
