"""The kernels that run a build's pages. Each serves page after page, which saves importing the libraries for each."""

import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import KernelManager

from shrimp_lib.runtime.folders import environment


class _Kernel(KernelManager):
    """This interpreter, whatever other kernels are installed."""

    def __init__(self, cores: int) -> None:
        super().__init__(client_class="jupyter_client.asynchronous.AsyncKernelClient")
        command = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}", "--log-level=ERROR"]
        limits = dict.fromkeys(("SHRIMP_CORES", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), str(cores))
        self._spec = KernelSpec(argv=[*command, "--HistoryManager.enabled=False"], language="python", env=limits)
        self.clients: list[Any] = []

    @property
    def kernel_spec(self) -> KernelSpec:
        return self._spec

    def client(self, **options: Any) -> Any:
        self.clients.append(super().client(**options))
        return self.clients[-1]


class Kernels:
    """As many as are asked for at once, each with its share of the cores."""

    def __init__(self, folder: Path, cores_each: int) -> None:
        self._folder, self._cores = folder, cores_each
        self._started: list[_Kernel] = []
        self._idle: list[_Kernel] = []
        self._stopped = False

    @contextmanager
    def one(self) -> Iterator[KernelManager]:
        """A kernel that failed a page is not used again."""
        try:
            kernel = self._idle.pop()
        except IndexError:
            kernel = _Kernel(self._cores)
            kernel.start_kernel(cwd=str(self._folder), env=environment(), stderr=subprocess.DEVNULL)
            self._started.append(kernel)
        if self._stopped:
            self.stop()
            raise RuntimeError("the build was stopped")
        try:
            yield kernel
        finally:
            while kernel.clients:  # papermill leaves them open when the kernel is not its own
                kernel.clients.pop().stop_channels()
        self._idle.append(kernel)

    def stop(self) -> None:
        """End them all, so that a failure or an interrupt need not wait for the pages still running."""
        self._stopped = True
        for kernel in self._started:
            if process := getattr(kernel.provisioner, "process", None):
                process.kill()
                process.wait()
            kernel.cleanup_connection_file()
