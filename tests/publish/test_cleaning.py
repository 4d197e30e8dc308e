"""`shrimp clean` frees what no page uses, and nothing else."""

import os
import shutil

import pytest
from filelock import FileLock

from helpers import files_in, shrimp_command

pytestmark = pytest.mark.xdist_group("cleaning")

CONTENTS = """format = 1
title = "Book"
[parts.a]
title = "A"
stocks = ["data/gulf/esquiman.toml"]
pages = [{ chapter = "one" }]
"""
CHAPTER = """# %% tags=["parameters"]
quick = False

# %% [markdown]
# # One

# %%
import sys, types
import xarray as xr
from shrimp_lib.runtime.folders import cache_folder
from shrimp_lib.runtime.store import stored

stored(f"made-{int(quick):032}", lambda: xr.Dataset({"x": 1}))
sys.modules[name] = module = types.ModuleType(name := f"shrimp_made_{0:032}")
module.__file__ = str(cache_folder() / "models" / name / "entry_points.py")
"""
FULL, DRAFT, UNUSED = (f"made-{number:032}" for number in range(3))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A draft over a full build, with a store and a cache of its own."""
    folder = tmp_path_factory.mktemp("cleaning")
    shrimp_command("init", folder)
    (folder / "book/contents.toml").write_text(CONTENTS)
    (folder / "chapters/one.py").write_text(CHAPTER)
    (folder / "chapters/summary.py").write_text("# %% [markdown]\n# # Opening\n")
    for options in ([], ["--quick"]):
        shrimp_command("build", *options, cwd=folder, SHRIMP_STORE="", SHRIMP_CACHE="cache")
    return folder


@pytest.fixture
def book(built, tmp_path):
    folder = shutil.copytree(built, tmp_path / "book", ignore=shutil.ignore_patterns("books", "sphinx", "_static"))
    for name in (f"{UNUSED}.nc", "mine.nc"):
        (folder / "_build/fits" / name).write_bytes(bytes(2_000_000))
    for number in range(3):
        (model := folder / f"cache/models/shrimp_made_{number:032}").mkdir(parents=True)
        (model / "code").write_bytes(bytes(500_000))
        os.utime(model, (number, number))
    (folder / "records").mkdir()
    (folder / f"records/{UNUSED}.nc").touch()
    return folder


def cleaned(book, expect=0):
    """What the command says, and the files that it removes."""
    before = files_in(book)
    result = shrimp_command("clean", cwd=book, expect=expect, SHRIMP_STORE="", SHRIMP_CACHE="cache")
    gone = before.items() - files_in(book).items()
    return result.stdout + result.stderr, sorted(name.as_posix() for name, _ in gone if name.suffix != ".lock")


def test_only_what_no_page_uses_is_removed(book):
    said, gone = cleaned(book)
    assert gone == [f"_build/fits/{UNUSED}.nc", f"cache/models/shrimp_made_{1:032}/code"]
    assert "Freed 2.5 MB" in said


def test_the_fits_of_a_page_that_left_the_contents_go_unless_another_book_uses_them(built, book):
    (book / "book/contents.toml").write_text(CONTENTS.replace("parts.a", "parts.b"))
    shutil.copytree(built / "cache/books", book / "cache/books")
    assert not {f"_build/fits/{key}.nc" for key in (FULL, DRAFT)} & set(cleaned(book)[1])
    shutil.rmtree(book / "cache/books")
    assert {f"_build/fits/{key}.nc" for key in (FULL, DRAFT)} <= set(cleaned(book)[1])


def test_no_fit_goes_while_it_is_not_known_which_a_page_uses(book):
    shutil.rmtree(book / "_build/uses")
    said, gone = cleaned(book)
    assert "shrimp build a" in said
    assert not [name for name in gone if name.startswith("_build")]


def test_nothing_goes_during_a_build(book):
    with FileLock(book / "_build/build.lock"):
        said, gone = cleaned(book, expect=1)
    assert "is being built" in said
    assert gone == []
