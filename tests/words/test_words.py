"""An author's words come first, users' values stay text, and a mistake is found by file and line."""

import ast
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from helpers import ROOT
from shrimp_lib import InputError, words
from shrimp_lib.words.catalogue import catalogue


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a file of words in a book that is the working directory."""
    (tmp_path / "book/words/en").mkdir(parents=True)
    (tmp_path / "book/contents.toml").touch()
    monkeypatch.chdir(tmp_path)
    return lambda text, name="mine.ftl": (tmp_path / "book/words/en" / name).write_text(text, "utf-8")


def test_the_books_words_come_first_and_the_library_supplies_the_rest(write):
    assert words.text("axis-year") == "Year"
    write("axis-year = Fishing season\n")
    assert (words.text("axis-year"), words.text("column-stock")) == ("Fishing season", "Stock")


def test_a_reworded_head_is_shown_but_leaves_the_csv_alone(write):
    import pandas as pd

    from shrimp_lib.report import tables

    write("column-year = Season\n")
    heads = words.Heads()
    table = tables.table("t", "A table.", pd.DataFrame({heads("column-year"): [2020]}), heads=heads)
    assert (list(table.shown), table.csv()) == (["Season"], "Year\n2020\n")


def test_facts_choose_plurals_and_conditions(write):
    write("""m = { $n ->
    [one] One peel of { $names } to { $year }
   *[other] { $n } peels
}{ $done ->
    [yes] , at { $rho }.
   *[no] .
}
""")
    facts = {"names": ["a", "b", "c"], "year": 2020, "rho": 0.12345}
    assert words.text("m", n=1, done=True, **facts) == "One peel of a, b and c to 2020, at 0.123."
    assert words.text("m", n=12_000, done=False, **facts) == "12,000 peels."


def test_a_passage_is_markdown_as_it_stands(write):
    write("<!-- first -->\n# Title\n\n$x^{2}$\n\n<!-- second -->\n- a\n", "mine.md")
    assert (words.markdown("first"), words.markdown("second")) == ("# Title\n\n$x^{2}$", "- a")


@given(st.lists(st.sampled_from([*'*_`<>[]{}$#&\\@"é', "{ $x }", "{ list }", "<b>", "word", "\U000f0001"]), min_size=1))
def test_a_users_value_stays_text(pieces):
    value = "".join(pieces)
    assert words.text("list", first=value, last="z") == f"{value} and z"
    (inline,) = MarkdownIt().parseInline(words.markdown("list", first=value, last="z"))
    assert [(token.type, token.content) for token in inline.children] == [("text", f"{value} and z")]


@pytest.mark.parametrize(
    ("message", "error"),
    [
        ("m = The { $stock is\n", "line 3.*cannot be read"),
        ("m = { $x ->\n    [a] A\n    [b] B\n}\n", "line 6.*cannot be read"),
        ("m = A\n    long one, on { $stok }\n", r"line 4: m has no fact \$stok. Use \$stock"),
        ("m = { stock }\n", r"line 3: there is no message stock. Put \$"),
        ("m = { m }\n", "line 3: m refers to itself"),
        ("m = A\nm = B\n", "line 4: m is also in"),
        ("m = A\nzone = { $zone ->\n    [critcal] bad\n   *[healthy] good\n}", r"line 5: \$zone is never critcal"),
        ("m = A\nzone = { $zone ->\n    [critical] bad\n   *[healthy] good\n}", "line 4: there is no choice.*cautious"),
        ("m = A\nzone = { $zone ->\n    [one] bad\n   *[other] good\n}", r"line 5: \$zone is never one"),
        ("m = A\nspan-of-years = $first to { $last }", r"line 4: \$first would be printed as it is"),
        ("m = { $stock.__class__ }\n", "line 3.*cannot be read"),
        ('m = { OPEN("secret") }\n', "line 3: there is no function OPEN"),
        ("m = " + "{" * 5000, "nested too deeply"),
    ],
    ids=range(13),
)
def test_a_mistake_is_reported_with_its_file_and_line(write, message, error):
    write(f"# Mine\n\n{message}")
    with pytest.raises(InputError, match=rf"mine\.ftl.*{error}"):
        catalogue().check()
        words.text("m", stock="A")


def test_a_misspelt_name_is_pointed_out(write):
    write("axis-yaer = Season\nmine = Used by a chapter\n")
    (warning,) = catalogue().strays('tell("mine")')
    assert "mine.ftl, line 1: nothing uses axis-yaer" in warning


def _names_in_code():
    """Each string of the library and the chapters, as a pattern in which an f-string's values are free."""
    yield from re.findall(r'note = "([\w-]+)"', (ROOT / "book/contents.toml").read_text("utf-8"))  # given to a chapter
    for file in (*ROOT.glob("shrimp_lib/**/*.py"), *ROOT.glob("chapters/**/*.py")):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.JoinedStr) and re.fullmatch(
                r"[a-z][\w-]*-",
                getattr(node.values[0], "value", "") if isinstance(node.values[0], ast.Constant) else "",
            ):
                yield "".join(re.escape(part.value) if isinstance(part, ast.Constant) else ".*" for part in node.values)
            elif isinstance(node, ast.Constant) and isinstance(node.value, str) and re.fullmatch(r"[\w-]+", node.value):
                yield re.escape(node.value)


def test_the_shipped_words_are_sound_and_all_used():
    shipped = catalogue(ROOT)
    shipped.check()
    in_code = re.compile("|".join(set(_names_in_code())))
    in_words = "".join(file.read_text("utf-8") for file in (ROOT / "book/words/en").glob("*.ftl"))
    referred_to = set(re.findall(r"\{ *(-?[a-zA-Z][\w-]*)", in_words))
    assert [name for name in shipped.entries if not in_code.fullmatch(name) and name not in referred_to] == []


def test_every_call_names_a_message_and_gives_its_facts():
    shipped, faults = catalogue(ROOT), []
    for file in (*ROOT.glob("shrimp_lib/**/*.py"), *ROOT.glob("chapters/**/*.py")):
        for call in (node for node in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(node, ast.Call)):
            asks = ast.unparse(call.func) in {
                "words.text",
                "words.markdown",
                "tell",
                "heads",
                "Remark.of",
            }
            if not (asks and call.args and isinstance(call.args[0], ast.Constant)):
                continue
            entry, given = shipped.entries.get(call.args[0].value), {keyword.arg for keyword in call.keywords}
            if entry is None or not (entry.passage or None in given or set(shipped.facts_used(entry)) <= given):
                faults.append(f"{file.relative_to(ROOT)}:{call.lineno}")
    assert faults == []
