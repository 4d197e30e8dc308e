# conda supplies Python; the packages and their versions are those of pyproject.toml.
name: shrimp-book
channels: [conda-forge]
dependencies:
  - python=3.12
  - pip
  - pip:
      - --editable .
