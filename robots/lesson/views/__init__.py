"""The four views. Each turns a scenario into steps; none knows about pixels."""

from __future__ import annotations

from robots.core.messages import Message
from robots.lesson.scenario import Scenario
from robots.lesson.state import State
from robots.lesson.views.attempt import AttemptView
from robots.lesson.views.base import Unavailable, View
from robots.lesson.views.greedy import GreedyView
from robots.lesson.views.proof import ProofView
from robots.lesson.views.schedule import ScheduleView

_VIEWS: dict[str, type[View]] = {
    view.name: view for view in (ScheduleView, GreedyView, ProofView, AttemptView)
}


def view_of(scenario: Scenario, state: State) -> View:
    view, problem = _VIEWS[state.view], scenario.problem
    if not problem.counts.toys:
        return Unavailable(scenario, state, view.name, Message("notice.no_toys"))
    if problem.counts.toys > view.most_toys or problem.robots > view.most_robots:
        refusal = Message("limit.view", toys=view.most_toys, robots=view.most_robots)
        return Unavailable(scenario, state, view.name, refusal)
    return view(scenario, state)
