"""One trial in the browser's worker for the student's code (static/python/student-worker.js)."""

from __future__ import annotations

import json
from collections.abc import Callable

from robots.judge.outcome import Outcome
from robots.judge.python_runner import call


def attempt(source: str, lists: str, time_limit: float, arm: Callable[[bool], None]) -> str:
    """The outcome, as JSON. While armed, the worker raises KeyboardInterrupt at the limit."""
    arguments = json.loads(lists)
    try:
        arm(True)
        outcome = call(source, *arguments)
        arm(False)
    except KeyboardInterrupt:
        outcome = Outcome(seconds=time_limit, fault="timeout")
    if outcome.detail.endswith("KeyboardInterrupt") and outcome.seconds > 0.9 * time_limit:
        where = outcome.detail.removesuffix("KeyboardInterrupt").rstrip()
        outcome = outcome._replace(fault="timeout", detail=where)
    return json.dumps(outcome._asdict())
