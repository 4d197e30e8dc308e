"""A manuscript as a tagged PDF, set by Typst."""

import json
from importlib.util import find_spec
from itertools import count
from pathlib import Path
from typing import Any

import typst

from shrimp_lib.errors import ShrimpError
from shrimp_lib.publish.documents import pandoc
from shrimp_lib.publish.documents.manuscript import Manuscript
from shrimp_lib.publish.documents.pandoc import Node, node, text
from shrimp_lib.publish.documents.table_layout import ROWS_KEPT_TOGETHER

_LAYOUT = Path(__file__).with_name("layout.typ")


def _within(call: str, blocks: list[Node]) -> list[Node]:
    return [node("RawBlock", "typst", f"#{call}["), *blocks, node("RawBlock", "typst", "]")]


def _anchor(target: str) -> Node:
    return node("RawInline", "typst", f"#[#metadata(none)<{target}>];")


def _number(attributes: dict[str, str], _: list[Node]) -> list[Node]:
    if attributes["kind"] == "Equation":
        return [_anchor(attributes["id"]), text(attributes["count"])]
    return [_anchor(attributes["id"]), node("Strong", [text(f"{attributes['kind']} {attributes['count']}")])]


def _equation(attributes: dict[str, str], number: list[Node]) -> list[Node]:
    math = pandoc.math(attributes["tex"], display=True)
    if not number:
        return [node("Para", [math])]
    anchor, shown = number[0]["c"]
    return _within(f'numbered("{shown["c"]}")', [node("Para", [anchor, math])])


def _sized(attributes: dict[str, str], table: list[Node]) -> list[Node]:
    rows = sum(len(body[-1]) for body in table[0]["c"][4])
    breakable = rows > ROWS_KEPT_TOGETHER or len(pandoc.find(table, "Str")) > 15 * ROWS_KEPT_TOGETHER
    return _within(f"sized({attributes['points']}, {json.dumps(breakable)})", table)


def _figure(figure: Node) -> list[Node]:
    """Pandoc's own would lose the alt text."""
    _, (_, caption), contents = figure["c"]
    (_, _, attributes), words, (file, _) = pandoc.find(contents, "Image")[0]["c"]
    alt = "".join(filter(str.isprintable, " ".join(word["c"] for word in pandoc.find(words, "Str"))))
    quoted = [json.dumps(each, ensure_ascii=False) for each in (file, alt)]
    return _within(f"pictured({quoted[0]}, {quoted[1]}, {dict(attributes)['width']})", caption)


def _fallback_fonts() -> list[Path]:
    """matplotlib's, for a machine with no Arial or twin of it."""
    spec = find_spec("matplotlib")
    return [Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"] if spec and spec.origin else []


def write(manuscript: Manuscript, file: Path) -> None:
    rules: dict[str, pandoc.Rule] = {
        "number": _number,
        "tex": lambda attributes, _: [pandoc.math(attributes["tex"])],
        "equation": _equation,
        "reference": lambda _, blocks: _within("par(hanging-indent: 2em)", blocks),
        "sized": _sized,
        "lead-in": lambda _, blocks: _within("block(sticky: true)", blocks),
    }
    tree, blocks = pandoc.read(manuscript.html), []
    chapters = count()
    for block in pandoc.rewritten(tree["blocks"], rules):
        if block["t"] == "Header" and block["c"][0] == 1 and next(chapters) in manuscript.appendices:
            blocks.append(node("RawBlock", "typst", "#pagebreak(weak: true)"))
        blocks += _figure(block) if block["t"] == "Figure" and pandoc.find(block, "Image") else [block]
    body = pandoc.run(json.dumps(tree | {"blocks": blocks}), "--from=json", "--to=typst", "--wrap=none")
    inputs = {"cover": json.dumps(manuscript.cover), "notice": manuscript.notice, **manuscript.headings}
    source = (_LAYOUT.read_text("utf-8") + body).encode()
    fonts: Any = _fallback_fonts()
    try:
        typst.compile(source, output=file, root=manuscript.folder, font_paths=fonts, sys_inputs=inputs)
    except typst.TypstError as error:
        raise ShrimpError(f"Typst could not set {file.name}: {error}") from None
