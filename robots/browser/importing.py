"""Import numpy and the session sooner than plain imports would."""

from __future__ import annotations

import gc
import sys
from importlib import import_module
from types import ModuleType
from typing import Any

# Slow to import: linalg alone is a quarter of numpy's time.
_PUT_OFF = ("numpy.linalg", "numpy.lib._npyio_impl", "numpy.lib._polynomial_impl")


class _PutOff(ModuleType):
    """Stands in for a module while numpy takes a few of its functions, which nothing here calls."""

    __all__ = ()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return lambda *args, **options: getattr(import_module(self.__name__), name)(
            *args, **options
        )


def import_quickly() -> None:
    gc.disable()  # all that an import makes is kept
    sys.modules.update({name: _PutOff(name) for name in _PUT_OFF})
    import_module("numpy")
    for name in _PUT_OFF:
        del sys.modules[name]
    import_module("robots.lesson.session")
    gc.freeze()
    gc.enable()
