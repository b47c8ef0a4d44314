import gc

import pytest
from hypothesis import settings

from robots.site.build import build

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_sessionstart():
    gc.set_threshold(50_000)  # the tests make many objects, and few cycles


def pytest_collection_finish():
    gc.freeze()  # or every collection of garbage walks all the imported libraries again


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    build(folder)
    return folder
