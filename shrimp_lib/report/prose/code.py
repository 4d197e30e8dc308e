"""A model's equations as the code that is run."""

from shrimp_lib.core.registry import method


def model_code(name: str) -> str:
    """The function that states the equations of the built-in method of this name, as a block of Python."""
    return f"```python\n{method(name).equations_source()}\n```"
