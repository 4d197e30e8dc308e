### The page that ends each part: what made it, and how to make it again.

provenance-title = Provenance
# A later build reads the command from here, so keep it between backticks.
provenance-text =
    The command `{ $command }` makes this document again; add `--format docx` or `--format pdf` for Word or PDF. It
    needs the files of @tbl-files, which hold the settings of @tbl-stock-settings, and the software of @tbl-versions.
    All random numbers follow from the seed { $seed }, unless a chapter names another. On another kind of processor the
    results can differ by Monte Carlo error.

provenance-files-caption = The data and chapters, with the first { $digits } digits of their hashes.
    A chapter's hash is of its cells, and leaves out what JupyterLab adds when it saves.
provenance-column-file = File
provenance-settings-caption = The settings of { $stocks }. A key that is not listed has its default.
provenance-column-key = Key
provenance-column-value = Value
provenance-versions-caption = The versions of the software.
provenance-column-software = Software
provenance-column-version = Version
provenance-own-version = { $version }, source { $hash }
