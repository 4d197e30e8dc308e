"""Editors and type checkers see the names that load lazily. Run this file to write their stubs again."""

import importlib
import inspect
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import jedi
import pytest

from shrimp_lib import plugins
from shrimp_lib.core.method import Method

ROOT = Path(__file__).parents[2]
LAZY = ("shrimp_lib", "shrimp_lib.report.plots", "shrimp_lib.report.prose", "shrimp_lib.report.tables")
SNIPPET = """
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, tables

stock = shrimp.load("stock.toml")
fit = shrimp.jabba.fit(stock)
reveal_type(stock)
reveal_type(fit)
reveal_type(shrimp.retrospective(fit))
reveal_type(shrimp.held_out(fit))
reveal_type(plots.kobe(fit, ax=None).png)
reveal_type(plots.edm_fit(fit))
reveal_type(tables.parameters(fit))
reveal_type(prose.status(fit))
plots.kobe("stock.toml")
shrimp.no_such_name
"""


def stub_file(package):
    return ROOT.joinpath(*package.split("."), "__init__.pyi")


def stub_of(package):
    module, imports, methods = importlib.import_module(package), [], []
    for name in module.__all__:
        found = getattr(module, name)
        if isinstance(found, Method):
            methods.append(f"{name}: {type(found).__name__}")
            imports.append(f"from {type(found).__module__} import {type(found).__name__}")
        elif inspect.isfunction(found) or inspect.isclass(found):
            imports.append(f"from {found.__module__} import {name} as {name}")
        else:
            home = next(each for each in plugins.offering("analyses") if name in each.__all__)
            imports.append(f"from {home.__name__} import {name} as {name}")
    heading = "# For editors and type checkers. Written by `python tests/report/test_types.py`."
    text = "\n".join([heading, "", *sorted(set(imports)), "", *methods, ""])
    for tidy in (["check", "--fix-only", "--quiet"], ["format"]):
        command = [sys.executable, "-m", "ruff", *tidy, "--stdin-filename", stub_file(package)]
        text = subprocess.run(command, input=text, capture_output=True, text=True, cwd=ROOT, check=True).stdout
    return text


@pytest.mark.parametrize("package", LAZY)
def test_a_stub_has_all_that_is_public(package):
    assert stub_file(package).read_text("utf-8") == stub_of(package), "Run `python tests/report/test_types.py`."


def test_mypy_sees_the_real_types(tmp_path):
    # Reading the libraries under ours would take minutes.
    settings = "[mypy]\nfollow_imports = skip\nignore_missing_imports = True\n"
    (tmp_path / "mypy.ini").write_text(f"{settings}[mypy-shrimp_lib.*]\nfollow_imports = silent\n")
    command = [sys.executable, "-m", "mypy", "--config-file", tmp_path / "mypy.ini", "--cache-dir", tmp_path, "-c"]
    said = subprocess.run([*command, SNIPPET], cwd=ROOT, capture_output=True, text=True).stdout
    revealed = [name.rpartition(".")[2] for name in re.findall(r'Revealed type is "(.*)"', said)]
    assert revealed == ["Stock", "Fit", "Retrospective", "HeldOut", "bytes", "Figure", "Table", "str"], said
    assert re.findall(r"error: .*\[([\w-]+)\]", said) == ["arg-type", "attr-defined"], said


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("shrimp.", "retrospective"), ("shrimp.jabba.fit(stock).", "summary"), ("plots.", "yield_curves")],
)
def test_an_editor_offers_the_names(typed, offered):
    script = jedi.Script(f"{SNIPPET}{typed}", project=jedi.Project(ROOT), environment=jedi.InterpreterEnvironment())
    assert offered in {each.name for each in script.complete()}


def test_the_wheel_has_the_stubs(tmp_path):
    from hatchling.builders.wheel import WheelBuilder

    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    wanted = {"shrimp_lib/py.typed", *(stub_file(package).relative_to(ROOT).as_posix() for package in LAZY)}
    with zipfile.ZipFile(wheel) as files:
        assert wanted <= set(files.namelist())


if __name__ == "__main__":
    for package in LAZY:
        stub_file(package).write_text(stub_of(package), "utf-8")
