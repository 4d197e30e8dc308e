"""The [spatial] table of a stock file."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Self

from pydantic import Field, model_validator

from shrimp_lib.inputs.method_tables import MethodTable
from shrimp_lib.inputs.priors import NonNegative, Positive, Settings, Several, Text, Year
from shrimp_lib.inputs.survey import Survey

if TYPE_CHECKING:
    from shrimp_lib.inputs.stock import Stock

Count = Annotated[int, Field(strict=True, ge=1, le=500)]


def predator_column(species: str) -> str:
    """Where the tows keep a predator, whatever the user's name for it."""
    return f"predator {species}"


class SpatialSettings(MethodTable):
    """Tows, and the patches or areas that they lie in. Everything else is optional."""

    tows: Text
    density_column: Text | None = None
    weight_column: Text | None = None
    wing_spread_m: Positive = 16.8
    predators: dict[Text, Several[Text]] = {}
    temperature_column: Text | None = None
    area_column: Text | None = None
    source: Text | None = None

    patches: Text | None = None
    adjacency: Text | None = None
    boundaries: Text | None = None
    footprint: Text | None = None
    seeds: Count | dict[Text, Count] = 70
    patch_seed: Annotated[int, Field(strict=True, ge=0)] = 1
    smallest_patch_km2: NonNegative = 1500

    landings: Text | None = None
    logbooks: Text | None = None
    nao: Text | None = None
    plankton: Text | None = None
    plankton_reference: tuple[Year, Year] | None = None
    connectivity: Text | None = None
    lengths: Text | None = None
    fishable_mm: NonNegative = 17
    male_weight: tuple[Positive, Positive] = (0.00088, 2.857)
    female_weight: tuple[Positive, Positive] = (0.00193, 2.663)
    gear_change: Year | None = None
    historical_tows: Text | None = None
    diet: Text | None = None

    test_years: Several[Year] | None = None
    catch_multiples: Several[NonNegative] = (0.0, 1.0, 2.0)
    catches: dict[Text, Several[NonNegative]] = {}

    @model_validator(mode="after")
    def _one_of_each(self) -> Self:
        if bool(self.density_column) == bool(self.weight_column):
            raise ValueError("give either density_column (kg/km²) or weight_column (kg)")
        if bool(self.patches) == bool(self.boundaries):
            raise ValueError("give either patches, or boundaries to make them from")
        if self.boundaries and self.adjacency:
            raise ValueError("adjacency goes with patches; those made from boundaries have their own")
        return self

    def keys_read_at_load(self) -> set[str]:
        of_the_model = {"predators", "plankton_reference", "fishable_mm", "male_weight", "female_weight", "gear_change"}
        return set(type(self).model_fields) - of_the_model - {"source", "test_years", "catch_multiples", "catches"}

    @property
    def species(self) -> list[str]:
        """The columns of all the predators."""
        return list(dict.fromkeys(column for columns in self.predators.values() for column in columns))

    @property
    def files(self) -> list[str]:
        keys = ("tows", "patches", "adjacency", "boundaries", "footprint", "landings", "logbooks", "nao", "plankton")
        named = (getattr(self, key) for key in (*keys, "connectivity", "lengths", "historical_tows", "diet"))
        return [file for file in named if file]

    def completed(self, stock: "Stock") -> "Stock":
        from shrimp_lib.methods.spatial.survey.files import read_survey  # its geometry is slow to import

        return stock.model_copy(update={"survey": read_survey(self, Path(stock.file))})

    def survey_until(self, survey: Survey, year: int) -> Survey | None:
        from shrimp_lib.methods.spatial.survey.earlier import as_of

        return as_of(survey, year)


class Layout(Settings):
    """What patches were drawn from, to draw them again from fewer years. `areas` are names and hexadecimal WKB.

    `remarks` has the message and the facts behind each of the survey's notes.
    """

    areas: tuple[tuple[str, str], ...]
    seeds: int | dict[str, int]
    patch_seed: int
    smallest_km2: float
    remarks: tuple[tuple[str, dict[str, str]], ...] = ()


TABLES = {"spatial": (SpatialSettings | None, None)}
