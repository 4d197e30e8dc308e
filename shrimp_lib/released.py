"""All that is kept only because it was released: import paths that have moved, and the tables of format 1."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

METHOD_TABLES = ("jabba", "msy", "spict", "bsm", "cmsy", "edm", "spatial")
"""A stock file may have these even where the method's folder has been taken out."""
_MOVED = {
    "advice.exploring": (),
    "advice.exploring.pool": ("explorer.pool",),
    "diagnostics.search": ("methods.edm.search",),
    "diagnostics.spatial_models": ("methods.spatial.candidates",),
    "models": (),
    "models.fit": ("core.fit",),
    "report.explorer": (),
    "report.explorer.page": ("explorer.page",),
    "report.text": ("words", "words.formats", "words.phrases", "released"),
}
"""Each old module, and where its names are now."""
_RENAMED = {"Reweighting": "Pool"}


def counted(count: int, noun: str, plural: str = "") -> str:
    """A count with its English noun."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


class _Forwarder:
    """Makes each old module when it is first imported."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        package, _dot, path = name.partition(".")
        if package != __package__ or path not in _MOVED:
            return None
        return ModuleSpec(name, self, is_package=not _MOVED[path])  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for home in _MOVED[module.__name__.partition(".")[2]]:
            names = vars(importlib.import_module(f"{__package__}.{home}"))
            vars(module).update({_RENAMED.get(name, name): each for name, each in names.items() if name[0] != "_"})


def forward_old_imports() -> None:
    sys.meta_path.append(_Forwarder())
