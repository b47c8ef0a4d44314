"""Replace the Python sources in each archive with their bytecode. Pyodide runs this under Node.

Compiling at every visit would take most of the time to start, and to draw a first figure. Bytecode
is tied to the interpreter's version, so Pyodide itself makes it.
"""

import marshal
import re
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

# A browser never uses type stubs, C headers or test modules.
_UNUSED = re.compile(r"\.(pyi|pxd|h|a)$|^numpy/(f2py|distutils|_pyinstaller)/|/tests/|_tests\.")
_KEEP_DOCSTRINGS = ("pyodide/", "_pyodide/")
_ONLY_DOCSTRINGS = ("numpy/_core/_add_newdocs.py", "numpy/_core/_add_newdocs_scalars.py")
# The date in the header is left blank, since there is no source to compare it with.
_HEADER = MAGIC_NUMBER + bytes(12)


def precompile(archive: Path) -> None:
    with ZipFile(archive) as source:
        files = {name: source.read(name) for name in source.namelist() if not _UNUSED.search(name)}
    with ZipFile(archive, "w") as target:
        for name, content in files.items():
            if name.endswith(".py"):
                # Level 2 drops docstrings and asserts.
                level = 0 if name.startswith(_KEEP_DOCSTRINGS) else 2
                source_code = b"" if name.endswith(_ONLY_DOCSTRINGS) else content
                code = compile(source_code, name, "exec", dont_inherit=True, optimize=level)
                name, content = name + "c", _HEADER + marshal.dumps(code)
            target.writestr(ZipInfo(name), content, ZIP_DEFLATED)


if __name__ == "__main__":
    for path in Path("/work").iterdir():
        precompile(path)
