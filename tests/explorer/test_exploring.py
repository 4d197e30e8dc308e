"""Reweighting against real refits, and the explorer's sliders, threads and saving."""

import re
import shutil
import socket
import subprocess
import threading
import time
import urllib.request
from dataclasses import replace

import numpy as np
import pytest

import shrimp_lib as shrimp
from browser import browser_tab, needs_chromium
from helpers import COMMAND, DATA, ROOT, made_fit, shrimp_command
from shrimp_lib.core.refitting import refit as screening_fit
from shrimp_lib.diagnostics.status import status
from shrimp_lib.explorer.implied import implied
from shrimp_lib.explorer.knobs import Knob, knobs_of
from shrimp_lib.explorer.page import sliders
from shrimp_lib.explorer.pool import Reweighting
from shrimp_lib.explorer.refitting import Latest
from shrimp_lib.inputs.editing import save_changes
from shrimp_lib.inputs.priors import Distribution

pytestmark = pytest.mark.xdist_group("exploring")


@pytest.fixture(scope="module")
def pool():
    return Reweighting.around(shrimp.jabba.fit(shrimp.load(DATA / "gulf/esquiman.toml", year=2022)))


def agrees_where_reliable(pool, names):
    """The scenarios that were called reliable, after checking them against a real fit."""
    base, reliable = pool.fits[0], set()
    scenarios = getattr(base.stock.settings, base.method).scenarios
    for name in names:
        stock = base.stock.with_settings(base.method, **scenarios[name].changes())
        priors = knobs_of(screening_fit(replace(base, effort="quick"), stock))
        answer = pool.answer({key: knob.base for key, knob in priors.items()})
        if not answer.problem:
            refit = getattr(shrimp, base.method).fit(stock)  # a screening fit is itself too noisy for 0.03
            reliable.add(name)
            shown = ["K", "r", "MSY", "B_Bmsy", "F_Fmsy"]
            np.testing.assert_allclose(
                answer.quantiles.loc[shown, "estimate"], refit.summary().loc[shown, "estimate"], rtol=0.05, err_msg=name
            )
            assert answer.quadrants == pytest.approx(status(refit).quadrants, abs=0.03), name
    return reliable


def test_the_gulf_scenarios(pool):
    reliable = agrees_where_reliable(pool, ["s1", "s2", "s3", "s4", "s5", "s6", "s7", "s9", "s10"])
    assert reliable >= {"s1", "s2", "s5", "s7"}
    assert "s10" not in reliable


@pytest.mark.slow
def test_the_barents_prior_on_k():
    pool = Reweighting.around(shrimp.msy.fit(shrimp.load(DATA / "barents/barents.toml", year=2016)))
    assert agrees_where_reliable(pool, ["low_K", "wide_K"]) >= {"wide_K"}
    assert "beyond the stored draws" in pool.answer({"MSY": (1, 5000)}).problem
    assert pool.answer({}).advised_catch == pytest.approx(shrimp.advise(pool.fits[0]).largest.catch, rel=0.15)


def test_what_priors_imply_in_closed_form():
    """With no process error, a stock is lost within 20 years only if MSY is well under the catch of 100."""
    knobs = {"r": Knob("r", ("r",), "lognormal", (0.4, 0.2))}
    fit = replace(made_fit(), reported=("K", "r", "psi", "sigma2"))
    np.testing.assert_allclose(implied(fit, knobs, {}, 2).MSY, 100 * np.exp([0, -0.392, 0.392]), rtol=0.03)
    assert implied(fit, knobs, {"r": (0.8, 0.05)}, 2).wiped_out == 0
    assert implied(fit, knobs, {"r": (0.1, 0.05)}, 2).wiped_out == 1


@pytest.mark.both_stacks
def test_power_scaling_tells_data_from_priors():
    """The indices fix K, and say nothing of r."""
    rng = np.random.default_rng(0)
    K, r = rng.lognormal(np.log(1000), 0.2 / np.sqrt(20), (4, 2000)), rng.lognormal(np.log(0.4), 0.3, (4, 2000))
    priors = {"K": Distribution("lognormal", np.log(1000), 3), "r": Distribution("lognormal", np.log(0.4), 0.3)}
    found = shrimp.power_scaling(replace(made_fit(K=K, r=r, tau=0.2, draws=2000), priors=priors))
    assert found.loc[["K", "r"], "source"].tolist() == ["data", "priors"]


def test_a_late_result_never_overwrites_a_newer_one():
    delivered, started, release = [], threading.Event(), threading.Event()
    background = Latest(delivered.append)
    background.submit(lambda: started.set() or (release.wait() and "late"))
    started.wait()
    background.submit(lambda: delivered.append("never started"))
    background.submit(lambda: "newest")
    release.set()
    background.wait()
    assert delivered == ["newest"]


def test_saving_keeps_comments_and_refuses_what_would_not_load(tmp_path):
    file = shutil.copytree(DATA / "gulf", tmp_path / "gulf") / "estuary.toml"
    comments = re.findall("#.*", file.read_text("utf-8"))
    save_changes(file, "jabba", {"r": {"median": 0.3, "log_sd": 0.2}}, scenario='my "low" r')
    save_changes(file, "jabba", {"psi": {"beta_mean": 0.4, "cv": 0.1}, "bmsy_k": 0.3})
    settings, saved = shrimp.load(file).settings.jabba, file.read_text("utf-8")
    assert (settings.scenarios['my "low" r'].r.median, settings.r.median, settings.psi.beta_mean, settings.bmsy_k) == (
        0.3,
        0.58,
        0.4,
        0.3,
    )
    assert re.findall("#.*", saved) == comments
    for changes, scenario in (({"r": {"median": -1.0, "log_sd": 0.2}}, None), ({"plim": 0.1}, "s1"), ({}, None)):
        with pytest.raises(shrimp.InputError):
            save_changes(file, "jabba", changes, scenario)
    assert file.read_text("utf-8") == saved


def first_number(text):
    return float(re.search(r"[\d,.]+", text)[0].replace(",", ""))


@needs_chromium
def test_the_browser_agrees_with_python(pool, tmp_path):
    html = sliders(pool).html
    assert len(html) < 1_000_000
    script = (ROOT / "book/_static/prior-sliders.js").as_uri()
    (tmp_path / "page.html").write_text(f'<meta charset="utf-8"><script src="{script}"></script>{html}', "utf-8")
    with browser_tab() as tab:
        tab.goto((tmp_path / "page.html").as_uri())
        for label, position in (("r: median", -20), ("K (t): log sd", 10), ("ψ: mean", 10)):
            tab.get_by_label(label).fill(str(position))
        shown = [first_number(text) for text in tab.locator("output").all_inner_texts()]
        now = {
            row.get_attribute("data-quantity"): first_number(row.locator("td").last.inner_text())
            for row in tab.locator("tr[data-quantity]").all()
            if "none" not in row.inner_text()
        }
        answer = pool.answer(dict(zip(("r", "K", "psi"), zip(shown[::2], shown[1::2], strict=True), strict=True)))
        for name, value in now.items():
            expected = {**answer.quantiles["estimate"], **answer.quadrants, "advised": answer.advised_catch}[name]
            assert value == pytest.approx(
                expected,
                **({"abs": 0.01} if name in answer.quadrants else {"rel": 0.03 if name == "advised" else 0.01}),
            ), name
        assert len(now) >= 9
        for label, position in (("K (t): median", 30), ("K (t): log sd", -70)):
            tab.get_by_label(label).fill(str(position))
        assert "Too few effective draws" in tab.locator("p[role=status]").inner_text()
        assert tab.locator("tr[data-quantity=MSY] td").last.inner_text() == "–"


@needs_chromium
@pytest.mark.slow
def test_in_a_live_jupyterlab(pool, tmp_path):
    shrimp_command("init", tmp_path)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    options = ["--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}", "--IdentityProvider.token=test"]
    options.append(f"--LabApp.workspaces_dir={tmp_path / 'lab'}")
    server = subprocess.Popen([*COMMAND, "lab", *options], cwd=tmp_path, stderr=subprocess.DEVNULL)
    address = f"http://127.0.0.1:{port}"
    try:
        while server.poll() is None and socket.socket().connect_ex(("127.0.0.1", port)):
            time.sleep(0.2)
        with browser_tab(viewport={"width": 1600, "height": 1400}) as tab:
            tab.set_default_timeout(120_000)
            tab.goto(f"{address}/lab/tree/chapters/explorer.py?token=test")
            tab.get_by_text("| Idle").wait_for()
            tab.get_by_role("menuitem", name="Run").click()
            tab.get_by_text("Run All Cells", exact=True).click()
            tab.get_by_text("Reweighted, and reliable").wait_for()

            def r_by_column():
                cells = tab.locator(".shrimp-results tr").nth(1).locator("td")
                return [first_number(text) for text in cells.all_inner_texts()]

            def set_slider(at, share):
                track = tab.locator(".noUi-base").nth(at)
                track.click(position={"x": share * track.bounding_box()["width"], "y": 1})

            set_slider(0, 0.25)
            tab.get_by_text(re.compile(r"median 0\.(2[5-9]|3)\d+, 95%")).wait_for()
            tab.get_by_role("button", name="Pin", exact=True).click()
            tab.get_by_text("Pinned: r median").wait_for()
            base, pinned, now = r_by_column()
            assert pinned == now < 0.9 * base

            set_slider(4, 0.95)
            tab.get_by_text("Reweighting is not reliable").wait_for()
            tab.get_by_text("Refitted.").wait_for()
            assert len(r_by_column()) == 3
            tab.get_by_placeholder("Name, to pin or save").fill("meeting")
            tab.get_by_role("button", name="Save as scenario").click()
            tab.get_by_text("Saved in esquiman.toml").wait_for()
            tab.get_by_role("button", name="Reset").click()
            tab.get_by_text("Reweighted, and reliable").wait_for()
    finally:
        if server.poll() is None:
            urllib.request.urlopen(f"{address}/api/shutdown?token=test", data=b"")
        server.wait()
    scenario = shrimp.load(tmp_path / "data/gulf/esquiman.toml").settings.jabba.scenarios["meeting"]
    assert scenario.changes().keys() == {"r", "psi"}
    assert scenario.r.median < 0.4 < scenario.psi.beta_mean
