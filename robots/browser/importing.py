"""Import numpy and the session sooner than plain imports would."""

from __future__ import annotations

import gc
import sys
from importlib import import_module
from types import ModuleType
from typing import Any

_LINALG = "numpy.linalg"


class _PutOff(ModuleType):
    """Stands in for a module while numpy takes a few of its functions, which nothing here calls."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return lambda *args, **options: getattr(import_module(_LINALG), name)(*args, **options)


def import_quickly() -> None:
    gc.disable()  # all that an import makes is kept
    sys.modules[_LINALG] = _PutOff(_LINALG)  # the real one is a quarter of numpy's import
    import_module("numpy")
    del sys.modules[_LINALG]
    import_module("robots.lesson.session")
    gc.freeze()
    gc.enable()
