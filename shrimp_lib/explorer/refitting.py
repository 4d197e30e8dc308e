"""Real fits in the background, of which only the latest one asked for counts."""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Generic, TypeVar

Result = TypeVar("Result")


class Latest(Generic[Result]):
    """Runs one task at a time. A task that is overtaken is not started, or its result is dropped.

    `deliver` gets the result or the error, under `lock`. Hold that lock to change what it would change.
    """

    def __init__(self, deliver: Callable[[Result | Exception], None]) -> None:
        self.lock, self._deliver = threading.RLock(), deliver
        self._worker, self._current = ThreadPoolExecutor(1), threading.Event()

    def cancel(self) -> None:
        with self.lock:
            self._current.set()

    def submit(self, task: Callable[[], Result], *, after: float = 0.0) -> None:
        """Waiting `after` some seconds lets a slider come to rest first."""
        with self.lock:
            self.cancel()
            self._current = overtaken = threading.Event()

        def deliver(result: Result | Exception) -> None:
            with self.lock:
                if not overtaken.is_set():
                    self._deliver(result)

        def run() -> None:
            try:
                if not overtaken.wait(after):
                    deliver(task())
            except Exception as error:  # a thread would swallow it, and the wait would never end
                deliver(error)

        self._worker.submit(run)

    def wait(self) -> None:
        """Until every task so far has ended."""
        self._worker.submit(int).result()
