"""One store of fits for the whole run, shared by its workers, and one core for each worker."""

import os
import shutil
import tempfile

import pytest
from hypothesis import settings

from helpers import DATA
from shrimp_lib.publish import save_time

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--everything", action="store_true", help="as CI does: the slow tests, and every part of the book")


def pytest_runtest_setup(item):
    if item.get_closest_marker("slow") and not item.config.getoption("--everything"):
        pytest.skip("slow: run with ARGS=--everything")


def pytest_configure(config):
    save_time()
    os.environ["SHRIMP_CORES"] = "1"
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if "SHRIMP_STORE" not in os.environ:
        store = os.environ["SHRIMP_STORE"] = tempfile.mkdtemp(prefix="shrimp-tests-")
        config.add_cleanup(lambda: shutil.rmtree(store, ignore_errors=True))


@pytest.fixture
def esquiman():
    import shrimp_lib as shrimp

    return shrimp.load(DATA / "gulf/published/esquiman.toml")
