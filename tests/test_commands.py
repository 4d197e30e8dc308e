import io
import subprocess
import sys
import zipfile

import pandas as pd
import pytest

import shrimp_lib as shrimp
import written as w
from helpers import DATA, ROOT, files_in, shrimp_command
from simulate import fished_stock, write_stock

ESQUIMAN = DATA / "gulf/published/esquiman.toml"


def test_check_prints_the_data_as_understood():
    printed = pd.read_csv(io.StringIO(shrimp_command("check", ESQUIMAN, "--csv").stdout), index_col=["series", "year"])
    assert list(printed) == ["season", "value"]
    assert printed.loc[("catch:esquiman", 1982), "value"] == 2111
    assert printed.loc[("index:esquiman", 1990), "value"] == 20358
    assert "20,358" in shrimp_command("check", ESQUIMAN).stdout


def test_fit_writes_a_summary_its_cautions_and_the_fit(tmp_path):
    result = shrimp_command(
        "fit", DATA / "gulf/published/sept_iles.toml", "--method", "jabba", "--out", tmp_path, "--quick"
    )
    summary = pd.read_csv(tmp_path / "summary.csv", index_col="quantity")
    assert list(summary) == ["estimate", "lower", "upper", "ess", "rhat"]
    assert {"K", "r", "psi", "MSY", "B_Bmsy", "sigma2", "q[sept_iles]", "tau2[sept_iles]"} <= set(summary.index)
    assert "leans on the lower bound" in result.stderr
    assert "leans on the lower bound" in (tmp_path / "notes.txt").read_text("utf-8")
    assert shrimp.Fit.open(tmp_path / "fit.nc").last_year == 2022


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "absent.toml"], "absent.toml: the file cannot be read"),
        (["fit", ESQUIMAN, "--method", "vpa", "--out", "x"], "no method 'vpa'"),
        (["fit", ESQUIMAN, "--year", "1900", "--out", "x"], "no data up to 1900"),
        (["build"], "shrimp init"),
    ],
)
def test_bad_input_exits_with_2_and_one_message(tmp_path, arguments, message):
    (line,) = shrimp_command(*arguments, cwd=tmp_path, expect=2).stderr.splitlines()
    assert message in line
    assert not list(tmp_path.iterdir())


def test_init_overwrites_nothing(tmp_path):
    shrimp_command("init", tmp_path)
    (tmp_path / "book/contents.toml").write_text("mine")
    shrimp_command("init", tmp_path, expect=2)
    assert (tmp_path / "book/contents.toml").read_text() == "mine"


def test_new_takes_jabbas_files_as_r_writes_them(tmp_path):
    shrimp_command("init", tmp_path)
    catch, index, _ = fished_stock(1, years=20, indices=2)
    tables = {"catch": catch.to_frame(), "cpue": index, "se": (index * 0 + 0.2).set_axis(["se.a", "se.b"], axis=1)}
    for name, table in tables.items():
        table.rename_axis("Yr").reset_index().rename(str).to_csv(tmp_path / f"{name}.csv", na_rep="NA", quoting=2)
    arguments = ("new", "../My stock", "--catch", "catch.csv", "--index", "cpue.csv", "--se", "se.csv")
    shrimp_command(*arguments, cwd=tmp_path)
    stock = shrimp.load(tmp_path / "data/own/my-stock/my-stock.toml")
    assert stock.name == "../My stock"
    pd.testing.assert_frame_equal(stock.index, index, check_index_type=False)
    assert stock.index_se.max().tolist() == [0.2, 0.2]
    assert "defaults" in shrimp.jabba.check(stock)[0]
    assert "already exists" in shrimp_command(*arguments, cwd=tmp_path, expect=2).stderr


def test_new_leaves_nothing_behind_on_bad_input(tmp_path):
    shrimp_command("init", tmp_path)
    catch, index, _ = fished_stock(1, years=20)
    write_stock(tmp_path / "mine", catch.drop(2010), index)
    before = files_in(tmp_path)
    result = shrimp_command(
        "new", "A", "--catch", "mine/catch.csv", "--index", "mine/index.csv", cwd=tmp_path, expect=2
    )
    assert "catch of 2010 is missing" in result.stderr
    assert files_in(tmp_path) == before


def test_a_wheel_carries_the_book(tmp_path):
    from hatchling.builders.wheel import WheelBuilder

    wheel = next(WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"]))
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    subprocess.run([sys.executable, "-m", "shrimp_lib", "init", tmp_path / "book"], cwd=tmp_path / "site", check=True)
    for folder in ("book", "chapters", "data"):
        shipped = {
            name
            for name in files_in(ROOT / folder)
            if not any(part[0] == "." or part == "__pycache__" for part in name.parts)
        }
        assert set(files_in(tmp_path / "book" / folder)) == shipped
    for pattern in ("*.in", "*.typ"):
        assert len(list((tmp_path / "site").rglob(pattern))) == len(list((ROOT / "shrimp_lib").rglob(pattern)))


def test_check_and_new_show_roles_series_and_warnings_and_new_states_the_roles(tmp_path):
    shrimp_command("init", tmp_path)
    columns = {"trawl": w.TRAWL, "trap": w.TRAP, "total": w.CATCH, "TAC": w.TAC, "effort": w.EFFORT}
    file = w.stock_file(tmp_path, one=w.wide(columns | {"cpue": w.CPUE, "cv": w.CV}).replace("\n2020,", "\n2020p,"))
    new = shrimp_command("new", "A", "--catch", "data.csv", "--index", "data.csv", cwd=tmp_path)
    for result in (shrimp_command("check", file), new):
        shown = " ".join(result.stdout.split())
        assert "total total total of other columns" in shown
        assert "catch used index:cpue se:cpue tac:TAC effort:effort" in shown
        assert f"2020 {w.TRAWL[2020]:,.0f} {w.TRAP[2020]:,.0f} {w.CATCH[2020]:,.0f} {w.CPUE[2020]:g}" in shown
        assert "catch of 2020 is marked as preliminary" in result.stderr
    written = tmp_path / "data/own/a/a.toml"
    assert shrimp.load(written).settings.catch.roles == dict.fromkeys(("trawl", "trap"), "catch") | {
        "total": "total",
        "TAC": "tac",
        "effort": "effort",
    }
    as_csv = shrimp_command("check", written, "--csv").stdout
    assert as_csv == shrimp_command("check", file, "--csv").stdout
    printed = pd.read_csv(io.StringIO(as_csv)).pivot(index="year", columns="series", values="value")
    assert set(printed) == {"catch:trawl", "catch:trap", "index:cpue", "se:cpue", "tac:TAC", "effort:effort"}
    assert w.same(printed["se:cpue"], w.log_se(w.CV))


def test_new_names_the_option_that_settles_a_doubt(tmp_path):
    shrimp_command("init", tmp_path)
    w.stock_file(tmp_path, {"landings": w.CATCH, "ceiling": w.TAC}, se={"cpue": 100 * w.CV})
    arguments = ["new", "A", "--catch", "catch.csv", "--index", "index.csv", "--se", "se.csv"]
    for option, value in (("--catch-role", "ceiling=tac"), ("--se-role", "cpue=cv_percent")):
        assert option in shrimp_command(*arguments, cwd=tmp_path, expect=2).stderr
        arguments += [option, value]
    shrimp_command(*arguments, cwd=tmp_path)
    stock = shrimp.load(tmp_path / "data/own/a/a.toml")
    assert w.same(stock.catch, w.CATCH)
    assert w.same(stock.index_se["cpue"], w.log_se(w.CV))
