"""What goes wrong around a page: its Python, its clock and its network."""

from contextlib import contextmanager, suppress

from playwright.sync_api import Error


def python_of(page):
    """The newest of PyScript's workers: one that was busy when it was replaced lingers a while."""
    return [worker for worker in page.workers if worker.url.startswith("blob:")][-1]


@contextmanager
def python_held(page, server):
    """Python does nothing meanwhile. It waits for the page's server, where a loop would spin."""
    server.held = "held$"
    server.release.clear()
    python_of(page).evaluate(
        """(address) => void setTimeout(() => {
          const request = new XMLHttpRequest();
          request.open("GET", address, false);
          request.setRequestHeader("Cache-Control", "no-cache"); // or an earlier reply may do
          try {
            request.send();
          } catch {} // ending the worker aborts it, which is no fault of the page's
        })""",
        f"{server.address}?held",
    )
    try:
        yield
    finally:
        server.release.set()


def kill_the_worker(page):
    with suppress(Error):  # it may be gone before it has replied
        python_of(page).evaluate("close()")


@contextmanager
def offline(page, server):
    """The server hangs up and the HTTP cache is empty, so only the service worker can answer."""
    server.is_down = True
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    try:
        yield
    finally:
        server.is_down = False


def hold_back_the_stall(page):
    """No pause in the download counts as a stall until `stall` is called."""
    page.add_init_script(
        """{
          let [wait, pending, isOver] = [setTimeout];
          window.endTheWait = () => { isOver = true; pending?.(); };
          window.setTimeout = (action, ms) => {
            if (ms !== 10_000) return wait(action, ms);
            if (isOver) return wait(action);
            pending = action;
          };
        }"""
    )


def stall(page):
    """From now on, any pause in the download counts as a stall."""
    page.evaluate("endTheWait()")
