"""Builds that fail, are killed or run at once lose nothing."""

import subprocess
import time

import pytest

from helpers import COMMAND, files_in, prose_of, shrimp_command

pytestmark = pytest.mark.xdist_group("failures")

CONTENTS = """format = 1
title = "Book"
[parts.small]
title = "Small"
stocks = ["data/gulf/esquiman.toml"]
pages = [{ chapter = "only" }]
"""


def write_chapter(book, words, code="pass"):
    (book / "chapters/only.py").write_text(f"# %% [markdown]\n# # Only\n#\n# {words}\n\n# %%\n{code}\n")


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    shrimp_command("init", folder)
    (folder / "book/contents.toml").write_text(CONTENTS)
    write_chapter(folder, "First")
    shrimp_command("build", cwd=folder)
    return folder


def start_build(book):
    return subprocess.Popen([*COMMAND, "build"], cwd=book, stderr=subprocess.DEVNULL, stdout=subprocess.DEVNULL)


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        ("Second", "1 / 0", "small/only failed"),
        ("Second", "import os; os._exit(1)", "small/only failed"),
        ("See @fig-absent.", "pass", "@fig-absent"),
        ("See [@nobody2000].", "pass", "nobody2000"),
    ],
    ids=["error", "dead kernel", "reference", "Sphinx warning"],
)
def test_a_failing_chapter_is_named_and_the_book_is_kept(book, words, code, message):
    before = files_in(book / "_build/html")
    write_chapter(book, words, code)
    stderr = shrimp_command("build", cwd=book, expect=1).stderr
    assert message in stderr
    assert ("ZeroDivisionError" in stderr) == (code == "1 / 0")
    assert files_in(book / "_build/html") == before


@pytest.mark.slow
def test_a_killed_build_then_two_at_once(book):
    before = files_in(book / "_build/html"), files_in(book / "data")
    write_chapter(book, "Third")
    build = start_build(book)
    while not list(book.glob("_build/work/*/source/_toc.yml")):
        assert build.poll() is None
        time.sleep(0.02)
    build.kill()
    build.wait()
    assert (files_in(book / "_build/html"), files_in(book / "data")) == before

    (book / "_build/notebooks/index.ipynb").write_text("{")
    builds = [start_build(book) for _ in range(2)]
    assert [build.wait() for build in builds] == [0, 0]
    assert "Third" in prose_of(book, "small/only")

    (book / "_build/html/small/only.html").write_text("damaged")
    shrimp_command("build", cwd=book)
    assert "Third" in prose_of(book, "small/only")
