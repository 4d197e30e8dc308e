"""An author's folder decides what the book says, and a folder made by the first release still builds."""

import re
import shutil
import tarfile

import pytest
from docx import Document

from helpers import DATA, REFERENCE, files_in, prose_of, shrimp_command

CONTENTS = """format = 1
title = "Mine"
[parts.gulf]
title = "Gulf"
stocks = ["data/gulf/published/anticosti.toml"]
pages = [
    { chapter = "common/1_abstract" },
    { chapter = "common/5_results", each_stock = true, parameters = { peels = 0 } },
    { chapter = "common/8_conclusion" },
]
"""


@pytest.mark.slow
def test_a_book_of_the_first_release_builds_unedited(tmp_path):
    with tarfile.open(REFERENCE / "format_1/book.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    shutil.copytree(DATA, tmp_path / "data")
    shrimp_command("build", "barents", "--quick", cwd=tmp_path)
    assert "Barents Sea stock is above Btrigger" in prose_of(tmp_path, "barents/msy-assessment-barents")


def test_rewording_the_status_changes_every_page_and_the_word_file_but_no_result(tmp_path):
    shrimp_command("init", tmp_path)
    (tmp_path / "book/contents.toml").write_text(CONTENTS, "utf-8")
    shrimp_command("build", "--quick", "--format", "docx", cwd=tmp_path)
    results = files_in(tmp_path / "_build/results/gulf")

    status = tmp_path / "book/words/en/status.ftl"
    original = status.read_text("utf-8")
    status.write_text(original.replace("} stock is ", "} stock now { $lies } "), "utf-8")
    failure = shrimp_command("build", "--quick", cwd=tmp_path, expect=2).stderr
    line = int(re.search(r"status\.ftl, line (\d+).*no fact \$lies", failure)[1])
    assert "} stock is " in original.splitlines()[line - 1]

    status.write_text(original.replace("} stock is ", "} stock now lies "), "utf-8")
    shrimp_command("build", "--quick", "--format", "docx", cwd=tmp_path)
    pages = [prose_of(tmp_path, f"gulf/{name}") for name in ("abstract", "results-anticosti", "conclusion")]
    word = " ".join(paragraph.text for paragraph in Document(tmp_path / "_build/docx/gulf.docx").paragraphs)
    assert [len(re.findall(r"now lies in the \w+ zone", text)) for text in (*pages, word)] == [1, 1, 1, 3]
    now = files_in(tmp_path / "_build/results/gulf")
    assert [name for name in results if now[name] != results[name] and name.name != "files.csv"] == []
