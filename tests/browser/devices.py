"""Screens, as options for a browser context of Playwright's."""

DESKTOP = {"viewport": {"width": 1366, "height": 768}}
PHONE = {"viewport": {"width": 390, "height": 844}, "is_mobile": True, "has_touch": True}


def resize(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
