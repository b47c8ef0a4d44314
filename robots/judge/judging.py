"""The judge: a generator that yields trials, is sent their outcomes, and returns the report.

>>> from time import monotonic
>>> driven(judge(3, monotonic), lambda trial: Outcome(answer=-1)).score
0
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

from robots.core.generator import Recipe
from robots.core.messages import Message
from robots.core.problem import CONTEST, Problem
from robots.core.solver import solve
from robots.judge.diagnosis import explained, likened
from robots.judge.mistakes import known_mistakes
from robots.judge.outcome import Outcome, Verdict
from robots.judge.report import Failure, Report, Run, Subtask
from robots.judge.shrinking import MAX_WRITTEN, shrink
from robots.judge.suite import POINTS, SMALL_TOYS, Test, suite
from robots.judge.timing import Timed, Timer
from robots.judge.trial import Result, Stage, Trial, Trials

SHRINK_SECONDS = 10.0

_COMPARED_ONE_IN = 8
_MIN_RUNS_FOR_LIKENESS = 10
_MAX_TINY = 20  # toys and robots


def judge(
    time_limit: float,
    clock: Callable[[], float],
    *,
    subtasks: Iterable[int] = tuple(POINTS),
    most_toys: int = CONTEST.toys,
    shrink_seconds: float = SHRINK_SECONDS,
    own_inputs: Iterable[Problem] = (),
    memory_limit: int | None = None,
    recalibrate: Callable[[], float] | None = None,
    max_failures: int = 2,
    is_hurried: bool = False,
) -> Trials[Report]:
    """Judge these subtasks, on `own_inputs` and then on tests of at most `most_toys` toys.

    The first failure is shrunk at once, and compared with the known mistakes. No such trial starts
    after `shrink_seconds` by the clock, but for one that confirms a slow verdict. A program that
    is both slow and at fault in another way gets a shrunk failure of each kind.

    `recalibrate` measures the fair time limit again. It is called beside each run that comes near
    the limit. `memory_limit` is in bytes.

    A hurried judge spares someone who is waiting. It stops a run on a tiny test at the limit, and
    after one such stop much sooner. It does not shrink a large test on which the program is slow.
    """
    asked = set(subtasks)
    if not asked or not asked <= POINTS.keys():
        raise ValueError("the subtasks must be some of 1 to 5")
    tests, capped = suite(asked, most_toys)
    tests = [*(Test(problem, is_own=True) for problem in own_inputs), *tests]
    timer = Timer(time_limit, recalibrate)
    judging = _Judging(tests, sorted(asked), timer, memory_limit, clock, is_hurried)
    failures = yield from judging.run_tests(shrink_seconds, max_failures)
    passed = {subtask.number for subtask in judging.subtasks if subtask.verdict == "right"}
    return Report(
        judging.subtasks,
        failures,
        sorted(capped & passed),
        most_toys,
        memory_limit,
        judging.own_verdicts,
    )


def judge_input(
    problem: Problem, time_limit: float, clock: Callable[[], float]
) -> Trials[Failure | Run]:
    """Run one input in a hurry. Return its shrunk failure, or the run if that is right."""
    tests = [Test(problem, is_own=True), *suite({3}, SMALL_TOYS).tests]
    return _Judging(tests, [], Timer(time_limit, None), None, clock, True).run_first()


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
        self,
        tests: list[Test],
        numbers: list[int],
        timer: Timer,
        memory_limit: int | None,
        clock: Callable[[], float],
        is_hurried: bool,
    ) -> None:
        self.subtasks = [Subtask(number) for number in numbers]
        self.own_verdicts: list[Verdict] = []
        self._tests, self._clock = tests, clock
        self._timer, self._memory_limit = timer, memory_limit
        self._is_hurried, self._has_hung = is_hurried, False
        self._done = self._runs = 0
        self._longest = 0.0  # of the runs that ended in time
        self._suspects = list(known_mistakes())  # those that have given every answer so far
        self._failures: list[Failure] = []

    def run_tests(self, shrink_seconds: float, max_failures: int) -> Trials[list[Failure]]:
        for done, test in enumerate(self._tests):
            self._done = done
            still_open = {each.number for each in self.subtasks if each.verdict == "right"}
            if not test.subtasks & still_open and not test.is_own:
                continue
            run = yield from self._run(test, "testing")
            self._count(run)
            if test.is_own:
                self.own_verdicts.append(run.verdict)
            if self._is_new_kind(run) and len(self._failures) < max_failures:
                yield from self._add_failure(run, shrink_seconds)
        return [self._with_likeness(failure) for failure in self._failures]

    def run_first(self) -> Trials[Failure | Run]:
        """The other tests serve only to compare the program with the known mistakes."""
        run = yield from self._run(self._tests[0], "testing")
        if run.verdict == "right":
            return run
        yield from self._add_failure(run, SHRINK_SECONDS)
        return self._with_likeness(self._failures[0])

    def _add_failure(self, run: Run, shrink_seconds: float) -> Trials[None]:
        deadline = self._clock() + shrink_seconds
        failure = yield from self._shrink(run, deadline)
        right_before = 0 if self._failures else self._done
        self._failures.append(replace(failure, unshrunk=run, right_before=right_before))
        self._count(failure.run)  # no subtask may score that this input is in
        yield from self._compare(deadline)

    def _is_new_kind(self, run: Run) -> bool:
        """Being slow is one kind of failure, and all the others together are a second."""
        kinds = {failure.run.verdict == "slow" for failure in self._failures}
        return run.verdict != "right" and (run.verdict == "slow") not in kinds

    def _with_likeness(self, failure: Failure) -> Failure:
        names = {mistake.name for mistake in self._suspects}
        is_certain = len(names) == 1 and self._runs >= _MIN_RUNS_FOR_LIKENESS
        if failure.run.verdict == "wrong" and is_certain:
            return likened(failure, names.pop(), self._runs)
        return failure

    def _shrink(self, first: Run, deadline: float) -> Trials[Failure]:
        is_small = first.problem.counts.toys <= SMALL_TOYS
        limit = self._short_limit() if is_small else self._timer.limit
        best, search = first, shrink(Test(first.recipe or first.problem))
        # A run that ended late is told as it was: a smaller input would only be nearer the limit.
        ended_late = first.verdict == "slow" and first.outcome.fault != "timeout"
        is_spared = self._is_hurried and first.verdict == "slow" and not is_small
        test = None if ended_late or is_spared else next(search, None)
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
        if first.verdict == "slow" and best is not first:
            best = yield from self._run(Test(best.recipe or best.problem), "shrinking")
            if not _is_alike(best, first) or best.outcome.fault != "timeout":
                best, is_finished = first, False
        return explained(best, first.problem.counts, self._memory_limit, is_finished=is_finished)

    def _short_limit(self) -> float:
        """On a few toys a long run is an endless one, and need not be waited out each time."""
        return min(self._timer.limit, max(self._timer.limit / 10, 4 * self._longest))

    def _compare(self, deadline: float) -> Trials[None]:
        """A few tests may fit a mistake by chance, so try the traps and a sample of the rest."""
        rest = [test for test in self._tests[self._done + 1 :] if test.counts.toys <= SMALL_TOYS]
        traps = [test for test in rest if test.is_trap]
        for test in traps + [test for test in rest[::_COMPARED_ONE_IN] if not test.is_trap]:
            if self._suspects and self._clock() < deadline:
                yield from self._run(test, "comparing", self._timer.limit)

    def _run(self, test: Test, stage: Stage, limit: float | None = None) -> Trials[Run]:
        """With a limit of its own, a run is stopped there and never tried again."""
        problem, total = test.problem(), len(self._tests)
        expected = solve(problem).minutes
        is_cut_short = self._is_hurried and not limit and sum(problem.counts) <= _MAX_TINY
        if is_cut_short:
            limit = self._short_limit() if self._has_hung else self._timer.limit
        fields = {"test": self._done + 1, "tests": total, "toys": problem.counts.toys}
        progress = Message(f"judge.progress.{stage}", **fields)
        found = self._failures[0] if self._failures else None
        trial = Trial(
            problem, limit or self._timer.limit, stage, self._done, total, progress, found
        )
        if limit:
            timed = Timed((yield trial), limit)
        else:
            timed = yield from self._timer.run(trial)
        outcome = timed.outcome
        if is_cut_short and outcome.fault == "timeout":
            outcome, self._has_hung = outcome._replace(seconds=timed.limit), True
        verdict = outcome.verdict(expected, timed.limit, self._memory_limit)
        self._runs += 1
        if verdict != "slow":
            self._longest = max(self._longest, outcome.seconds)
        self._suspects = [
            mistake
            for mistake in self._suspects
            if outcome.answer is not None and mistake.gives(problem, expected, outcome.answer)
        ]
        recipe = test.source if isinstance(test.source, Recipe) else None
        return Run(
            problem, recipe, expected, outcome, verdict, timed.limit, timed.tries, timed.is_close
        )

    def _count(self, run: Run) -> None:
        numbers = run.problem.subtasks()
        for subtask in self.subtasks:
            if subtask.number in numbers:
                subtask.count(run)


def _is_alike(run: Run, first: Run) -> bool:
    if run.verdict != first.verdict:
        return False
    return run.verdict != "wrong" or (run.outcome.answer is None) == (first.outcome.answer is None)
