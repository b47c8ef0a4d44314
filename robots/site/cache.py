"""The user's cache folder. An entry is moved in only when whole, and checked at each use."""

from __future__ import annotations

import hashlib
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

_CHECKSUM_FILE = ".sha256"


class SiteError(OSError):
    """The site cannot be built or served; the text says why."""


def cache_folder() -> Path:
    """The folder's real path, which other programs can use too.

    Microsoft Store's Python is given a private LOCALAPPDATA, which shows once the folder exists.
    """
    folder = Path(os.environ.get("ROBOTS_CACHE") or _users_caches() / "robots")
    folder.mkdir(parents=True, exist_ok=True)
    return folder.resolve()


def _users_caches() -> Path:
    if named := os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA"):
        return Path(named)
    return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A folder on the cache's own disk, so that what is made there moves in with one rename."""
    with TemporaryDirectory(prefix="partial-", dir=cache_folder()) as folder:
        yield Path(folder)


def cached_file(name: str, algorithm: str, digest: bytes, fetch: Callable[[Path], Path]) -> Path:
    """The file with this digest. `fetch` downloads it into a scratch folder when need be."""

    def has_digest(file: Path) -> bool:
        return file.is_file() and hashlib.new(algorithm, file.read_bytes()).digest() == digest

    path = cache_folder() / name
    if not has_digest(path):
        with scratch_folder() as scratch:
            fetched = fetch(scratch)
            if not has_digest(fetched):
                raise SiteError(f"{name} does not match its pinned checksum, and was not kept")
            fetched.replace(path)
    return path


def cached_folder(name: str, fill: Callable[[Path], None]) -> Path:
    """The folder that `fill` makes, made again if any of its files has changed since."""
    path = cache_folder() / name
    if not _is_intact(path):
        with scratch_folder() as scratch:
            made = scratch / name
            made.mkdir()
            fill(made)
            (made / _CHECKSUM_FILE).write_text(digest_of(read_tree(made)))
            if not _is_intact(path):  # Another build may have got there first.
                shutil.rmtree(path, ignore_errors=True)
                made.rename(path)
    return path


def read_tree(folder: Path) -> dict[str, bytes]:
    """Every file under the folder by its relative path, except hidden ones and Python's caches."""
    paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    return {
        name: path.read_bytes()
        for name, path in sorted(paths.items())
        if path.is_file() and not path.name.startswith(".") and "__pycache__" not in name
    }


def write_tree(folder: Path, files: dict[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def digest_of(files: dict[str, bytes]) -> str:
    digest = hashlib.sha256()
    for name, content in sorted(files.items()):
        digest.update(f"{name}\0{len(content)}\0".encode())
        digest.update(content)
    return digest.hexdigest()[:16]


def _is_intact(folder: Path) -> bool:
    checksum = folder / _CHECKSUM_FILE
    return checksum.is_file() and checksum.read_bytes() == digest_of(read_tree(folder)).encode()
