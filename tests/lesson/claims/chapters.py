"""The lesson's sentences. tests/test_chapters.py runs these, on all that a student can do."""

from itertools import combinations

from tests.lesson.claims.floor import bound
from tests.lesson.claims.table import lists

CHECKS = {}
FLOOR = -1


def claim(chapter, *names):
    def register(check):
        CHECKS.update({f"chapter.{chapter}.{name}": check for name in names})
        return check

    return register


def last_part(said):
    return said.key.rpartition(".")[2]


def robot_of(at, name):
    return at.floor.names.index(name)


def moves_of(at):
    return [(int(toy), robot_of(at, robot)) for toy, robot in at.state.moves]


def holders_of(at):
    return at.view.departures.robot.tolist()


@claim("one-robot", "meet", "under", "over", "on")
def one_toy(at, said):
    assert (said.weight, said.size, said.limit) == (*at.floor.point(0), at.floor.limits[0])
    side = "under" if at.floor.carriers[0] else "on" if said.weight == said.limit else "over"
    assert last_part(said) in ("meet", side)


@claim("figure", "toy", "weak", "small")
def a_drawing(at, said):
    if last_part(said) == "toy":
        assert (said.weight, said.size) in map(at.floor.point, at.floor.toys)
    else:
        robot = robot_of(at, said.robot)
        assert (at.floor.kind(robot), at.floor.limits[robot]) == (last_part(said), said.limit)


@claim("two-kinds", "meet", "ask", "right", "wrong", "light", "heavy", "small", "large")
def who_carries_it(at, said):
    floor, (toy, *guess), what = at.floor, at.state.answers or [0], last_part(said)
    if what == "meet":
        assert ([said.limit], len(floor.toys)) == (floor.small, 4)
    elif what == "ask":
        assert (said.toy, (said.weight, said.size)) == (str(toy), floor.point(toy))
    elif what in ("right", "wrong"):
        assert (guess == [sum(1 << robot for robot in floor.carriers[toy])]) == (what == "right")
    else:
        robot = int(what in ("small", "large"))
        load = said.size if robot else said.weight
        assert (load, said.limit) == (floor.load(robot, toy), floor.limits[robot])
        assert (robot in floor.carriers[toy]) == (what in ("light", "small"))


@claim("clearing", "so_far", "won")
@claim("on-your-own", "now_prove")
def the_time(at, said):
    takers = [robot for _, robot in moves_of(at)]
    assert said.minutes == max(map(takers.count, takers))
    if last_part(said) != "so_far":
        assert (len(takers), said.minutes) == (len(at.floor.toys), at.floor.optimum)


@claim("clearing", "slow", "overloaded", "corner_overloaded")
def where_it_slipped(at, said):
    floor, moves = at.floor, moves_of(at)
    made = next(
        moves[:n] for n in range(len(moves) + 1) if floor.best_time(moves[:n]) > floor.optimum
    )
    if last_part(said) == "corner_overloaded":
        toys = [toy for toy in floor.toys if at.focus.alarms[toy]]
        robots = at.focus.robots.tolist()
        assert lists(said.toys, toys) and lists(said.names, floor.named(robots))
        assert all(
            set(floor.carriers[toy]) <= set(robots) and toy not in dict(made) for toy in toys
        )
        assert said.total == len(toys) + sum(robot in robots for _, robot in made)
        assert bound(said.total, said.robots) > floor.optimum and said.robots == len(robots)
        return
    assert made[-1] == (int(said.toy), robot_of(at, said.robot))
    if last_part(said) == "slow":
        assert said.minutes == floor.best_time(moves) > floor.optimum
    else:
        assert said.held == sum(robot == made[-1][1] for _, robot in made) > floor.optimum


@claim("button", "held")
def a_robots_load(at, said):
    takers = [robot for _, robot in moves_of(at)]
    assert said.toys in map(takers.count, at.floor.robots)


@claim("easier-question", "ask", "ask_more", "full")
def the_weakest_has_room(at, said):
    assert at.floor.weak[0] == min(at.floor.weak) and at.floor.optimum == 2
    assert at.focus.toys.sum() == ["ask", "ask_more", "full"].index(last_part(said))


@claim("turn", "takes", "none")
def a_turn(at, said):
    floor, robot, holders = at.floor, robot_of(at, said.robot), holders_of(at)
    taken = [toy for toy in floor.toys if holders[toy] == robot]
    assert len(taken) <= 2 and all(robot in floor.carriers[toy] for toy in taken)
    if last_part(said) == "takes":
        assert lists(said.toys, taken)
    else:
        assert not any(
            robot in floor.carriers[toy] for toy in floor.toys if holders[toy] in (robot, FLOOR)
        )


@claim("turn", "stranded")
def stranded(at, said):
    floor, toy, holders = at.floor, int(said.toy), holders_of(at)
    assert holders[toy] == FLOOR and lists(said.names, floor.named(floor.carriers[toy]))
    assert [holders.count(robot) for robot in floor.carriers[toy]] == [2] * said.count
    if at.state.chapter == "easier-question":  # the others did the best that they could
        own = [(each, 0) for each in floor.toys if holders[each] == 0]
        assert holders.count(FLOOR) == floor.fewest_left(2, own)


@claim("turn", "also")
def also(at, said):
    lying = [toy for toy, holder in enumerate(holders_of(at)) if holder == FLOOR]
    assert any(lists(said.toys, [toy]) for toy in lying[1:])


@claim("turn", "wasted")
def wasted(at, said):
    toy, small, holders = int(said.toy), robot_of(at, said.small), holders_of(at)
    assert (holders[toy], at.floor.sizes[toy]) == (robot_of(at, said.robot), said.size)
    assert small in at.floor.carriers[toy] and holders.count(small) < 2


@claim("tempting-rule", "foreseen", "unforeseen", "luck")
def the_prediction(at, said):
    works = FLOOR not in holders_of(at)
    assert works == (at.state.answers[0] == 3)
    assert (
        works
        if last_part(said) == "luck"
        else (at.state.answers[1] == works) == (last_part(said) == "foreseen")
    )


@claim("the-swap", "ask", "same")
def before_a_trade(at, said):
    holders = at.focus.holders[1]
    if last_part(said) == "ask":
        assert [str(toy) for toy in at.floor.toys if holders[toy] == FLOOR] == [said.toy]
    else:
        assert holders[int(said.first)] == holders[int(said.second)]


@claim("the-swap", "cannot", "gets", "picks_up")
def a_trade(at, said):
    floor, toy, robot, can = (
        at.floor,
        int(said.toy),
        robot_of(at, said.robot),
        last_part(said) != "cannot",
    )
    assert (said.load.fields["load"], said.limit) == (floor.load(robot, toy), floor.limits[robot])
    assert said.load.key.endswith(floor.kind(robot)) and (robot in floor.carriers[toy]) == can
    assert (at.focus.holders[1][toy] == robot) == can and at.focus.holders[1].count(robot) <= 2


@claim(
    "be-the-greedy", "first_weak", "next_weak", "first_small", "next_small", "again", "not_largest"
)
def whose_turn(at, said):
    floor, holders, robot = at.floor, holders_of(at), robot_of(at, said.robot)
    order = sorted(
        floor.robots,
        key=lambda r: (1, -floor.limits[r]) if floor.kind(r) == "small" else (0, floor.limits[r]),
    )
    assert floor.optimum == 2 and robot == next(r for r in order if holders.count(r) < 2)
    if last_part(said) == "not_largest":
        sizes = [
            floor.sizes[t] for t in floor.toys if holders[t] == FLOOR and robot in floor.carriers[t]
        ]
        assert floor.sizes[int(said.toy)] == said.size in sizes and said.size < said.larger == max(
            sizes
        )
    else:
        turns = ["first_weak", "next_weak", "first_small", "next_small"]
        assert last_part(said) == ("again" if robot in holders else turns[order.index(robot)])


@claim("finding-k", "ask", "too_few", "enough", "range", "found")
def the_search(at, said):
    floor, what, tried = at.floor, last_part(said), at.state.answers
    if what == "ask":
        assert floor.optimum <= said.most == len(floor.toys)
    elif what == "range":
        assert said.low <= floor.optimum <= said.high
    elif what == "found":
        assert (said.k, said.tries) == (floor.optimum, len(tried)) and said.tries > 1
        assert 2 ** (said.halving - 1) < len(floor.toys) <= 2**said.halving
    else:
        assert said.toys == floor.fewest_left(said.k) and bool(said.toys) == (what == "too_few")


@claim("proving", "count", "empty", "ask", "proved")
@claim("summary", "picture")
def a_corner(at, said):
    floor = at.floor
    toys, robots = len(floor.beyond(*at.corner)), len(floor.reaching(*at.corner))
    minutes = bound(toys, robots) if toys else 0
    if last_part(said) in ("ask", "proved"):
        assert said.answer == floor.optimum and (minutes == said.answer) == (
            last_part(said) == "proved"
        )
    else:
        assert (said.toys, said.robots, said.minutes) == (toys, robots, minutes)
    if last_part(said) == "picture":
        assert floor.best_time(list(enumerate(at.focus.holders[1]))) == minutes == floor.optimum


@claim("why-no-fewer", "intro")
def four_minutes(at, said):
    assert at.floor.optimum == 4


@claim("easier-question", "intro")
@claim("tempting-rule", "intro")
def two_minutes_and_a_choice_that_matters(at, said):
    floor = at.floor
    pairs = combinations([toy for toy in floor.toys if 0 in floor.carriers[toy]], 2)
    assert floor.optimum == 2 and any(floor.fewest_left(2, [(a, 0), (b, 0)]) for a, b in pairs)
