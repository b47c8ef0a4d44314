"""A browser profile that notes every fault, and the way to use its page for one more test."""

from tests.browser.devices import DESKTOP, emulate
from tests.browser.waiting import PATIENCE_MS

_LOCAL = ("http://127.0.0.1:", "http://localhost:", "file:")
_PERMISSIONS = ["clipboard-read", "clipboard-write"]
_NO_SERVICE_WORKER = """try {
  navigator.serviceWorker.register = () => new Promise(() => {});
} catch {}"""  # a sandboxed frame may not even look
_COMPILE = """async (address) => {
  window.kept = await WebAssembly.compileStreaming(fetch(address));
}"""
_START_OVER = """async (address) => {
  const { store } = await (await import(document.querySelector("script[src]").src)).started;
  for (const open of document.querySelectorAll(":popover-open")) open.hidePopover();
  for (const open of document.querySelectorAll("dialog[open]")) open.close();
  if (store.state.isEditing) store.act.toggleEditing();
  store.act.tell("");
  delete performance.now;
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

    def __init__(self, browser):
        self._faults = []
        self.context = browser.new_context(no_viewport=True, permissions=_PERMISSIONS)
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.on("requestfailed", self._check_request)  # as every foreign one does
        self.context.on("console", self._check_message)
        self.context.on(
            "weberror", lambda error: self._faults.append(error.error.stack or error.error.message)
        )

    def new_tab(self, device=DESKTOP, *, keeps_offline=False):
        """Storing the site at every first visit would only slow the tests that stay online."""
        page = self.context.new_page()
        emulate(page, device)
        if not keeps_offline:
            page.add_init_script(_NO_SERVICE_WORKER)
        return page

    def keep_compiled(self, home, wasm):
        """While one tab holds the wasm, V8 lends its machine code to the process's other tabs."""
        page = self.new_tab()
        page.goto(home + "licences.txt")
        page.evaluate(_COMPILE, home + wasm)

    def take_faults(self):
        faults, self._faults = self._faults, []
        return faults

    def _check_request(self, request):
        if not request.url.removeprefix("blob:").startswith(_LOCAL):
            self._faults.append(request.url)

    def _check_message(self, message):
        if "Security Policy" in message.text:
            self._faults.append(message.text)


def start_over(page, address, device):
    """Back to the first example, in a new entry of the history, with Python still running."""
    emulate(page, device)
    page.emulate_media(color_scheme="light", reduced_motion="no-preference", media="screen")
    page.mouse.move(0, 0)
    page.evaluate(_START_OVER, address)
