"""The script that PyScript runs. It is compiled at each visit, so it only lists the calls."""

from robots.browser.importing import import_quickly

import_quickly()

from robots.browser.calls import ask, load_judge, load_matplotlib, make_file, warm_up  # noqa: E402

__all__ = ["ask", "load_judge", "load_matplotlib", "make_file", "warm_up"]
__export__ = __all__
