"""Decide whether a run was in time, so that a busy moment does not decide the score."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from robots.core.messages import Message
from robots.judge.outcome import Outcome
from robots.judge.trial import Trial, Trials

# These are multiples of the time limit.
OVERRUN = 2.0  # a late run may go on until then, so that its time can be told
_RECALIBRATE_FROM = 0.7
_RETRY_UP_TO = 1.5
_CLOSE_FROM, _CLOSE_UP_TO = 0.85, 1.25

_MAX_TRIES = 3


class Timed(NamedTuple):
    """The try that came out best, and the limit that held for it."""

    outcome: Outcome
    limit: float
    tries: int = 1

    @property
    def share(self) -> float:
        """How much of the limit it used."""
        return self.outcome.seconds / self.limit

    @property
    def is_in_time(self) -> bool:
        return self.outcome.fault != "timeout" and self.share <= 1

    @property
    def is_close(self) -> bool:
        if self.outcome.fault == "timeout":
            return False
        is_near = _CLOSE_FROM <= self.share <= _CLOSE_UP_TO
        return is_near or (self.is_in_time and self.tries > 1)


class Timer:
    """It holds the time limit. `recalibrate` gives the fair limit now, unless that is fixed."""

    def __init__(self, limit: float, recalibrate: Callable[[], float] | None) -> None:
        self.limit = limit
        self._recalibrate = recalibrate

    def run(self, trial: Trial) -> Trials[Timed]:
        """Run the trial, and again while it is late by so little that the next try may pass."""
        tries: list[Timed] = []
        again = Message("judge.progress.again", test=trial.progress)
        while len(tries) < _MAX_TRIES:
            outcome = yield trial._replace(time_limit=OVERRUN * self.limit)
            is_stopped = outcome.fault == "timeout"
            if is_stopped:
                outcome = outcome._replace(seconds=OVERRUN * self.limit)
            if self._recalibrate and outcome.seconds > _RECALIBRATE_FROM * self.limit:
                self.limit = self._recalibrate()
            tries.append(last := Timed(outcome, self.limit))
            if last.is_in_time or last.share > _RETRY_UP_TO:
                break
            trial = trial._replace(progress=again)
        best = min(tries, key=_rank)
        return best._replace(tries=len(tries))


def _rank(timed: Timed) -> tuple[bool, float]:
    """A stopped try gives only a least time, so of those the one that ran longest tells most."""
    is_stopped = timed.outcome.fault == "timeout"
    return is_stopped, -timed.share if is_stopped else timed.share
