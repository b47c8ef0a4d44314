"""A new browser profile, which notes every fault of its pages."""

from tests.browser.waiting import PATIENCE_MS

_LOCAL = ("http://127.0.0.1:", "http://localhost:", "file:")
_PERMISSIONS = ["clipboard-read", "clipboard-write"]


class Profile:
    """An uncaught error, a breach of the security policy and a foreign request are faults."""

    def __init__(self, browser, **options):
        self._faults = []
        self.context = browser.new_context(permissions=_PERMISSIONS, **options)
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.on("requestfailed", self._check_request)  # Every foreign request fails.
        self.context.on("console", self._check_message)
        self.context.on(
            "weberror", lambda error: self._faults.append(error.error.stack or error.error.message)
        )

    def take_faults(self):
        faults, self._faults = self._faults, []
        return faults

    def _check_request(self, request):
        if not request.url.removeprefix("blob:").startswith(_LOCAL):
            self._faults.append(request.url)

    def _check_message(self, message):
        if "Security Policy" in message.text:
            self._faults.append(message.text)
