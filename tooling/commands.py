"""dev.py's commands."""

from __future__ import annotations

from robots.streams import announce
from tests.browsers import find_chromium, find_firefox, find_headless_shell, find_nginx
from tooling import debian
from tooling.checks import checks, run_side_by_side
from tooling.environment import PYTHON, run, set_up_node, set_up_python


def main(arguments: list[str], usage: str | None) -> None:
    actions = {"serve": serve, "test": test, "bench": bench}
    if not arguments or arguments[0] not in actions:
        raise SystemExit(usage)
    try:
        actions[arguments[0]](arguments[1:])
    except OSError as error:
        raise SystemExit(f"dev.py: {error}") from None
    except KeyboardInterrupt:
        raise SystemExit(130) from None


def serve(arguments: list[str]) -> None:
    set_up_python()
    run(PYTHON, "-m", "robots", "serve", *arguments)


def test(arguments: list[str]) -> None:
    set_up_python("[dev]")
    if "--quick" in arguments:
        arguments = ["--ignore=tests/browser", *(word for word in arguments if word != "--quick")]
        sharing = ("--numprocesses=2", "--dist=worksteal")
    else:
        sharing = ("--numprocesses=3", "--dist=loadgroup")  # the groups are in browser/conftest.py
        set_up_chromium()
        if not find_headless_shell():
            _from_debian(debian.HEADLESS_SHELL)  # without it, the tests only take longer
        if not find_firefox() and not _from_debian(debian.FIREFOX):
            announce("Going on without Firefox, whose tests will fail. Install it or set FIREFOX.")
        if not find_nginx() and not debian.unpack(debian.NGINX):
            announce("Going on without nginx. To test under it, install it or set NGINX.")
    run_side_by_side(checks(set_up_node()))
    # Fetch the runtime now, so that the test processes do not each start on it.
    run(PYTHON, "-c", "from robots.site.build import site_files; site_files()")
    run(PYTHON, "-m", "pytest", *sharing, *arguments)


def bench(arguments: list[str]) -> None:
    set_up_python("[dev]")
    set_up_chromium()
    run(PYTHON, "-m", "benchmarks", *arguments)


def set_up_chromium() -> None:
    if not (find_chromium() or _from_debian(debian.CHROMIUM)):
        # Only root can add the system's libraries without being asked for a password.
        libraries = ["--with-deps"] if debian.can_install() else []
        run(PYTHON, "-m", "playwright", "install", *libraries, "chromium")


def _from_debian(program: debian.Program) -> bool:
    return debian.install(program) or debian.unpack(program)
