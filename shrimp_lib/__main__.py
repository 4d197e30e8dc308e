"""`python -m shrimp_lib` is the `shrimp` command."""

from shrimp_lib.cli import main

if __name__ == "__main__":
    main()
