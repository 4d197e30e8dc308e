"""The translated graph computes what PyTensor's own Python code does."""

import numpy as np
import pytensor
import pytensor.tensor as pt
import pytest
from pytensor.graph import FunctionGraph

from shrimp_lib.core.sampling import native
from shrimp_lib.core.sampling.graph import simplified

pytestmark = [pytest.mark.both_stacks, pytest.mark.xdist_group("translation")]

POINT, SCALE, SHIFT, WHICH = pt.dvector("point"), pt.dscalar("scale"), pt.dvector("shift"), pt.lvector("which")
INPUTS = [POINT, SCALE, SHIFT, WHICH]


def graph_of(density, variables=POINT):
    return simplified(FunctionGraph(INPUTS, [variables, density, pt.grad(density, POINT)], clone=True))


def outputs():
    first, rest = POINT[0], POINT[1:]
    picked = rest[WHICH] + SHIFT[WHICH]
    counted = pt.zeros_like(SHIFT)[WHICH].inc(pt.exp(picked))[-1].set(first)
    joined = pt.concatenate([pt.stack([pt.sum(rest**2) / SCALE]), counted[::-1] - pt.sum(picked)])
    terms = [
        pt.softplus(joined) * pt.sigmoid(-joined),
        pt.switch((rest > SHIFT) & (first < 1) | pt.eq(SCALE, 2), pt.log1p(rest**2), pt.expm1(rest)),
        pt.maximum(rest[1:], rest[:-1]) * pt.minimum(first, 0.2) + pt.gammaln(SCALE),
        pt.erf(picked) + pt.erfc(first) * pt.sqrt(pt.abs(picked)) + pt.tanh(picked),
        (3 * rest).astype("int64") * first,
        pt.log1mexp(-pt.exp(first)) + (1 + first**2) ** SCALE + pt.clip(first, -0.5, 0.5),
    ]
    return joined, sum(pt.sum(term) for term in terms)


@pytest.fixture(scope="module")
def density_of(tmp_path_factory):
    variables, density = outputs()
    folder = tmp_path_factory.mktemp("models") / "every_operation"
    module = native._load(folder, lambda: native.source_of(graph_of(density, variables)))

    def bound(size, **data):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(native, "_entry_points", lambda *_: module)
            return native.Density(native.Target("", data, {"all": size}))

    return bound


def test_values_and_gradients_for_data_of_any_length(density_of):
    variables, density = outputs()
    mode = pytensor.compile.Mode("py", None)
    reference = pytensor.function(INPUTS, [variables, density, pt.grad(density, POINT)], mode=mode)
    rng = np.random.default_rng(0)
    for length, picks in [(1, 0), (1, 3), (2, 1), (5, 9), (40, 25)] * 3:
        data = {
            "scale": rng.choice([0.7, 2.0]),
            "shift": rng.normal(size=length),
            "which": rng.integers(-length, length, picks),
        }
        compiled, point = density_of(length + 1, **data), rng.normal(size=length + 1)
        found = compiled.variables(point)["all"], *compiled(point)
        for ours, theirs in zip(found, reference(point, *data.values()), strict=True):
            np.testing.assert_allclose(ours, theirs, rtol=1e-9, atol=1e-12)


def test_data_that_do_not_fit_the_model_never_reach_the_compiled_code(density_of):
    with pytest.raises(IndexError):
        density_of(4, scale=1.0, shift=np.ones(3), which=np.array([3]))
    with pytest.raises(ValueError, match="shapes"):
        density_of(4, scale=1.0, shift=np.ones(5), which=np.array([0]))


def test_an_operation_without_a_translation_is_named():
    with pytest.raises(NotImplementedError, match="Cum"):
        native.source_of(graph_of(pt.sum(pt.cumsum(POINT) ** 2)))
