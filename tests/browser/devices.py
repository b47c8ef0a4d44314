"""A tab's screen and language.

Playwright's own emulation needs a profile for each device, and a window as large as the screen.
This lays a page out at full size in a tiny window, so no time goes on pixels that nobody reads.
"""

from base64 import b64decode
from functools import cache
from io import BytesIO
from typing import NamedTuple

from PIL import Image

_TINY = {"width": 16, "height": 16}


class Device(NamedTuple):
    width: int
    height: int
    is_phone: bool = False
    pixel_ratio: int = 1
    is_shown_whole: bool = False  # fingers, the wheel and screenshots reach only what is shown


DESKTOP = Device(1366, 768)
WHOLE_DESKTOP = DESKTOP._replace(is_shown_whole=True)
PHONE = Device(390, 844, is_phone=True, is_shown_whole=True)


@cache
def devtools(page):
    """One session for each tab, since the settings of two would compete."""
    return page.context.new_cdp_session(page)


def emulate(page, device):
    """A tab that has been a phone gets its mouse back only with its next document."""
    size = {"width": device.width, "height": device.height}
    screen = {"screenWidth": device.width, "screenHeight": device.height}
    kind = {"mobile": device.is_phone, "deviceScaleFactor": device.pixel_ratio}
    send = devtools(page).send
    send("Emulation.setDeviceMetricsOverride", size | screen | kind | {"dontSetVisibleSize": True})
    send("Emulation.setVisibleSize", size if device.is_shown_whole else _TINY)
    send("Emulation.setTouchEmulationEnabled", {"enabled": device.is_phone})


def resize(page, width, height):
    emulate(page, Device(width, height))


def prefer_language(page, language):
    browser = {"userAgent": page.evaluate("navigator.userAgent"), "acceptLanguage": language}
    devtools(page).send("Emulation.setUserAgentOverride", browser)


def screenshot(page):
    return Image.open(BytesIO(b64decode(devtools(page).send("Page.captureScreenshot")["data"])))
