"""A browser profile that notes every fault, and the way to use its page for one more test."""

from tests.browser.steps import PATIENCE_MS

_LOCAL = ("http://127.0.0.1:", "http://localhost:", "file:")
_DEFAULTS = {
    "viewport": {"width": 1366, "height": 768},
    "permissions": ["clipboard-read", "clipboard-write"],
    "service_workers": "block",  # storing the site at every visit would only slow the tests
}
_START_OVER = """async (address) => {
  const { store } = await (await import(document.querySelector("script[src]").src)).started;
  for (const open of document.querySelectorAll(":popover-open")) open.hidePopover();
  for (const open of document.querySelectorAll("dialog[open]")) open.close();
  if (store.state.isEditing) store.act.toggleEditing();
  store.act.tell("");
  for (const [id, value] of [["speed", "1"], ["find", ""], ["family", "puzzle"]]) {
    Object.assign(document.getElementById(id), { value }).dispatchEvent(new Event("change"));
  }
  document.activeElement.blur();
  scrollTo(0, 0);
  const { generation } = store.state;
  history.pushState(null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
  await store.until((state) => state.loaded > generation && state.shownRevision === state.revision);
}"""


class Profile:
    """An uncaught error, a breach of the security policy and a foreign request are faults."""

    def __init__(self, browser, **options):
        options = _DEFAULTS | options
        self.viewport, self.faults = options["viewport"], []
        self.context = browser.new_context(**options)
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.on("request", self._check_request)
        self.context.on("console", self._check_message)
        self.context.on(
            "weberror", lambda error: self.faults.append(error.error.stack or error.error.message)
        )

    def open(self, address):
        page = self.context.new_page()
        page.goto(address, wait_until="domcontentloaded")
        return page

    def _check_request(self, request):
        if not request.url.removeprefix("blob:").startswith(_LOCAL):
            self.faults.append(request.url)

    def _check_message(self, message):
        if "Security Policy" in message.text:
            self.faults.append(message.text)


def start_over(page, address, viewport):
    """Back to the first example, in a new entry of the history, with Python still running."""
    page.set_viewport_size(viewport)
    page.emulate_media(color_scheme="light", reduced_motion="no-preference", media="screen")
    page.mouse.move(0, 0)
    page.evaluate(_START_OVER, address)
