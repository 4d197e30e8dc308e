"""Headers that take two rows, as when "Landings" and "Effort" each stand over several fleets."""

from dataclasses import replace

from shrimp_lib.inputs import headers, numbers
from shrimp_lib.inputs.cells import Row, simplified
from shrimp_lib.inputs.headers import Sign
from shrimp_lib.inputs.layouts import Grid
from shrimp_lib.inputs.settings import TableSettings


def with_whole_header(grid: Grid, settings: TableSettings, *, is_catch: bool) -> Grid:
    """With the row above or below joined to the header, if it tells the columns apart or says what they are."""
    names = [simplified(cell) for cell in grid.header.cells]
    are_found = settings.columns and all(names.count(simplified(name)) == 1 for name in settings.columns)
    if grid.turned_lines or are_found:
        return grid
    harmless = {Sign.NONE, Sign.FLEET} | ({Sign.CATCH} if is_catch else {Sign.INDEX, Sign.SURVEY})
    for extra in (*grid.title[-1:], *grid.body[:1]):
        cells = [cell for cell in extra.cells[grid.year_at + 1 :] if cell]
        is_a_title = len(cells) < 2 and extra.line < grid.header.line and extra.cell(grid.year_at + 1)
        if extra.cell(grid.year_at) or not cells or is_a_title or any(map(numbers.is_number, cells)):
            continue
        over_values = names[grid.year_at + 1 :] + [""] * (len(extra.cells) - len(names))
        is_needed = len(set(over_values)) < len(over_values) or "" in over_values
        if is_needed or any(headers.sign_of(cell) not in harmless for cell in cells):
            return replace(grid, header=_joined(grid, *sorted([extra, grid.header])))
    return grid


def _joined(grid: Grid, upper: Row, lower: Row) -> Row:
    """A merged cell has its text in its first column only."""
    cells, group = grid.header.cells[: grid.year_at + 1], ""
    for at in range(grid.year_at + 1, max(len(upper.cells), len(lower.cells))):
        group = upper.cell(at) or (group if lower.cell(at) else "")
        cells.append(f"{group} {lower.cell(at)}".strip())
    return Row(grid.header.line, cells)
