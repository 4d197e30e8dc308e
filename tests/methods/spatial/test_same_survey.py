import pandas as pd
import pytest

from shrimp_lib.inputs.survey import Survey


@pytest.mark.parametrize(("km2", "is_like"), [(7725.69591319, True), (7725.7, False)])
def test_a_survey_is_the_same_but_for_rounding(km2, is_like):
    one, other = (Survey.of({"patches": pd.DataFrame({"patch": ["P1"], "km2": [x]})}) for x in (7725.69591310, km2))
    assert one.is_like(other) == is_like
