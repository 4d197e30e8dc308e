"""A line that says what long work is doing, in a notebook's cell or a terminal, and is gone when it ends.

Work is wrapped in a `task`. What the library logs meanwhile, such as a new attempt at sampling, joins the line.
"""

import contextvars
import html
import logging
import multiprocessing
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from shrimp_lib.summarised import MIMETYPE

Item = TypeVar("Item")
SECONDS_BETWEEN_UPDATES = 0.5
_BAR = 20
_LOG = logging.getLogger("shrimp_lib")
_BLANK = {"text/plain": "", "text/html": "", MIMETYPE: {"kind": "prose", "markdown": ""}}
"""An output cannot be taken back, only replaced. A build sets this one as nothing."""


@dataclass
class Task:
    """`total` is 0 for work that has no steps to count."""

    title: str
    total: int = 0
    done: int = 0
    note: str = ""
    started: float = field(default_factory=time.monotonic)

    def __str__(self) -> str:
        filled = _BAR * self.done // max(self.total, 1)
        count = f" {'█' * filled}{'░' * (_BAR - filled)} {self.done}/{self.total}" if self.total else ""
        return f"{self.title}{count} ({time.monotonic() - self.started:.0f} s) {self.note}".rstrip()


_tasks: list[Task] = []
"""Those that are being shown, from the outermost in."""


def _line() -> str:
    return " · ".join(map(str, list(_tasks)))


def _running_cell() -> Any:
    """The IPython shell, if it is running a cell. Widgets, whose callbacks are not cells, show their own progress."""
    shell = sys.modules["IPython"].get_ipython() if "ipykernel" in sys.modules else None
    return shell if getattr(shell, "parent_header", {}).get("msg_type") == "execute_request" else None


@contextmanager
def _in_cell() -> Iterator[None]:
    """Work that ends before the first update, such as fetching a stored fit, leaves no output at all."""
    from IPython.display import DisplayHandle

    handle, ended = DisplayHandle(), threading.Event()

    def keep_showing() -> None:
        show = handle.display
        while not ended.wait(SECONDS_BETWEEN_UPDATES):
            line = _line()
            show({"text/plain": line, "text/html": f'<pre role="status">{html.escape(line)}</pre>'}, raw=True)
            show = handle.update
        if show != handle.display:
            handle.update(_BLANK, raw=True)

    thread = threading.Thread(target=contextvars.copy_context().run, args=[keep_showing], daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()


@contextmanager
def _in_terminal() -> Iterator[None]:
    from rich.console import Console
    from rich.live import Live
    from rich.text import Text

    stream = sys.stderr
    printers = [each for each in _LOG.handlers if isinstance(each, logging.StreamHandler) and each.stream is stream]
    console = Console(file=stream, force_jupyter=False)
    with Live(console=console, get_renderable=lambda: Text(_line()), transient=True, redirect_stdout=False):
        for printer in printers:  # so that they print above the line, as all else that goes to stderr now does
            printer.setStream(sys.stderr)
        try:
            yield
        finally:
            for printer in printers:
                printer.setStream(stream)


def note(text: str) -> None:
    """What the innermost task is doing now."""
    for innermost in _tasks[-1:]:
        innermost.note = text


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        note(record.getMessage())


@contextmanager
def _listening() -> Iterator[None]:
    level, notes = _LOG.level, _Notes()
    _LOG.addHandler(notes)
    _LOG.setLevel(level or min(_LOG.getEffectiveLevel(), logging.INFO))
    try:
        yield
    finally:
        _LOG.removeHandler(notes)
        _LOG.setLevel(level)


@contextmanager
def task(title: str, total: int = 0) -> Iterator[Task]:
    """Shown only by the main thread of the main process, and never to a file or a pipe."""
    this, in_cell = Task(title, total), _running_cell()
    is_main = threading.current_thread() is threading.main_thread() and not multiprocessing.parent_process()
    with ExitStack() as stack:
        if is_main and (in_cell or (sys.stderr and sys.stderr.isatty())):
            _tasks.append(this)
            stack.callback(_tasks.pop)
            if len(_tasks) == 1:
                stack.enter_context(_listening())
                stack.enter_context(_in_cell() if in_cell else _in_terminal())
        yield this


@contextmanager
def counting(items: Iterable[Item], title: str, total: int) -> Iterator[Iterator[Item]]:
    """A task, as items that are each counted when the next is asked for."""

    def counted() -> Iterator[Item]:
        for item in items:
            yield item
            this.done, this.note = this.done + 1, ""

    with task(title, total) as this:
        yield counted()
