// Sliders that reweight stored posterior draws. shrimp_lib/explorer/page.py writes the data and the words.
"use strict";
(() => {
  const SHARES = [0.5, 0.025, 0.975];
  const BINS = 60;
  const number = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 });
  const roundedDown = (value) => {
    const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
    return number(Math.floor(value / unit) * unit);
  };
  const chance = (p) => (p < 0.005 ? "< 0.01" : p > 0.995 ? "> 0.99" : p.toFixed(2));
  const filled = (text, facts) => text.replace(/\{(\w+)\}/g, (whole, name) => facts[name] ?? whole);

  // Only for a page that is kept from a build whose data had no words. Edit book/words/en/sliders.ftl instead.
  const earlierWords = ({ unit, fewest }) => ({
    enough: "{count} effective draws.",
    tooFew: `Too few effective draws for these priors ({count}, and ${fewest} are needed).`,
    posterior: "Posterior of {symbol}",
    interval: "{estimate} ({lower} to {upper})",
    advised: `Advised catch (${unit})`,
    noCatch: "none keeps the risk",
    trajectory: "B/Bmsy, with Bmsy and Blim",
    base: "Base case",
    now: "Now",
    reset: "Reset",
  });

  // Log densities up to a constant, from the two numbers that the sliders show.
  const LOG_PRIORS = {
    lognormal: (median, sd) => (x) => -Math.log(x) - (Math.log(x / median) / sd) ** 2 / 2,
    normal: (mean, sd) => (x) => -(((x - mean) / sd) ** 2) / 2,
    uniform: (low, high) => (x) => (x >= low && x <= high ? 0 : -Infinity),
    beta: (mean, cv) => {
      const a = (1 - mean) / cv ** 2 - mean;
      return (x) => (a > 0 ? (a - 1) * Math.log(x) + ((a * (1 - mean)) / mean - 1) * Math.log1p(-x) : NaN);
    },
  };

  function unpack({ low, step, bytes, codes }) {
    const raw = Uint8Array.from(atob(codes), (letter) => letter.charCodeAt(0));
    const integers = bytes === 2 ? new Uint16Array(raw.buffer) : raw;
    const values = Float64Array.from(integers, (code) => (code ? Math.exp(low + (code - 1) * step) : 0));
    return { values, order: Uint32Array.from(values.keys()).sort((a, b) => integers[a] - integers[b]) };
  }

  function quantiles({ values, order }, weights, shares = SHARES) {
    return shares.map((share) => {
      let at = 0;
      for (let sum = weights[order[0]]; sum < share && at < order.length - 1; ) sum += weights[order[++at]];
      return values[order[at]];
    });
  }

  function answer(data, pairs) {
    const priors = data.knobs.map((knob, at) => [LOG_PRIORS[knob.family](...pairs[at]), data.draws[knob.quantity].values]);
    const logs = data.weights.values.map((weight, i) => priors.reduce((sum, [prior, x]) => sum + prior(x[i]), Math.log(weight)));
    const top = logs.reduce((a, b) => Math.max(a, b));
    const raw = logs.map((log) => Math.exp(log - top));
    const total = raw.reduce((a, b) => a + b);
    const weights = raw.map((weight) => weight / total);
    const effective = data.efficiency / weights.reduce((sum, weight) => sum + weight ** 2, 0) || 0;
    const quadrants = { green: 0, yellow: 0, orange: 0, red: 0 };
    weights.forEach((weight, i) => {
      const low = data.draws.B_Bmsy.values[i] < 1;
      quadrants[data.draws.F_Fmsy.values[i] > 1 ? (low ? "red" : "orange") : low ? "yellow" : "green"] += weight;
    });
    return {
      weights,
      effective,
      quadrants,
      summary: Object.fromEntries(Object.keys(data.shown).map((name) => [name, quantiles(data.draws[name], weights)])),
      trajectory: data.trajectories.map((year) => quantiles(year, weights)),
      advised: Math.min(...data.critical.map((catches) => quantiles(catches, weights, [catches.risk])[0])),
    };
  }

  // Text goes in as text nodes only: names and units come from the user.
  function element(tag, attributes = {}, ...children) {
    const svg = ["svg", "polyline", "polygon", "text"].includes(tag);
    const node = svg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children);
    return node;
  }

  function ticks(low, high) {
    const rough = (high - low) / 6;
    const step = [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => Number(((first + at) * step).toPrecision(6)));
  }

  // Each curve is [class, heights]; a band also has its upper heights.
  function chart(title, xs, curves, top, scaled) {
    const across = (x) => 34 + (272 * (x - xs[0])) / (xs.at(-1) - xs[0]);
    const down = (y) => 160 - 138 * Math.min(y / top, 1);
    const points = (ys) => ys.map((y, at) => `${across(xs[at])},${down(y)}`);
    const shapes = [["axis", xs.map(() => 0)], ...curves].map(([kind, ys, upper]) =>
      element(upper ? "polygon" : "polyline", { class: kind, points: [...points(ys), ...points(upper ?? []).reverse()].join(" ") }),
    );
    const labels = ticks(xs[0], xs.at(-1)).map((x) => element("text", { x: across(x), y: 175 }, scaled ? `${x}` : number(x)));
    const scale = scaled ? ticks(0, top).map((y) => element("text", { x: 18, y: down(y) + 4 }, `${y}`)) : [];
    const heading = element("text", { x: 170, y: 13, class: "title" }, title);
    return element("svg", { viewBox: "0 0 330 182", role: "img", "aria-label": title }, heading, ...shapes, ...labels, ...scale);
  }

  function density(values, weights, top) {
    const heights = new Array(BINS).fill(0);
    values.forEach((value, i) => value < top && (heights[Math.floor((BINS * value) / top)] += weights[i]));
    return heights.map((_, at) => [1, 4, 6, 4, 1].reduce((sum, share, k) => sum + share * (heights[at + k - 2] ?? 0), 0));
  }

  function charts(data, base, now) {
    const part = (result, at) => result.trajectory.map((year) => year[at]);
    const levels = [1, data.limit].map((level) => ["level", data.years.map(() => level)]);
    const moved = now ? [["band", part(now, 1), part(now, 2)], ["now", part(now, 0)]] : [];
    const top = 1.2 * Math.max(1, ...part(base, 2));
    const densities = ["r", "K", "MSY"].map((name) => {
      const end = 1.5 * base.summary[name][2];
      const curves = Object.entries(now ? { base, now } : { base }).map(([kind, { weights }]) => [kind, density(data.draws[name].values, weights, end)]);
      const xs = Array.from({ length: BINS }, (_, at) => ((at + 0.5) * end) / BINS);
      return chart(filled(data.words.posterior, { symbol: data.shown[name] }), xs, curves, Math.max(...curves.flatMap(([, ys]) => ys)), false);
    });
    return [chart(data.words.trajectory, data.years, [...levels, ["base", part(base, 0)], ...moved], top, true), ...densities];
  }

  function table(data, base, now) {
    const interval = ([median, low, high]) => filled(data.words.interval, { estimate: number(median), lower: number(low), upper: number(high) });
    const rows = [
      ...Object.entries(data.shown).map(([name, label]) => [name, label, (result) => interval(result.summary[name])]),
      ...Object.entries(data.quadrants).map(([name, label]) => [name, label, (result) => chance(result.quadrants[name])]),
      ["advised", data.words.advised, (result) => (result.advised > 0 ? roundedDown(result.advised) : data.words.noCatch)],
    ];
    const header = element("tr", {}, element("td"), element("th", { class: "base" }, data.words.base), element("th", { class: "now" }, data.words.now));
    const row = ([name, label, cell]) =>
      element("tr", { "data-quantity": name }, element("th", { scope: "row" }, label), element("td", {}, cell(base)), element("td", {}, now ? cell(now) : "–"));
    return element("table", {}, header, ...rows.map(row));
  }

  function slider(name, label, base, [low, high]) {
    const position = (value) => Math.round(100 * Math.log10(value / (base || low)));
    const input = element("input", { type: "range", min: position(low), max: position(high), value: 0, "aria-label": `${name}: ${label}` });
    const output = element("output");
    const read = () => {
      const value = Number(input.value) ? Number(((base || low) * 10 ** (input.value / 100)).toPrecision(3)) : base;
      input.setAttribute("aria-valuetext", (output.textContent = number(value)));
      return value;
    };
    return { node: element("label", {}, element("span", {}, label), input, output), read };
  }

  function start(root) {
    const data = JSON.parse(root.querySelector("script").textContent);
    data.words ??= earlierWords(data);
    for (const name of Object.keys(data.draws)) data.draws[name] = unpack(data.draws[name]);
    data.weights = unpack(data.weights);
    data.trajectories = data.trajectories.map(unpack);
    data.critical = data.critical.map((catches) => ({ ...unpack(catches), risk: catches.risk }));

    const controls = data.knobs.map((knob) => [0, 1].map((at) => slider(knob.name, knob.labels[at], knob.base[at], knob.ranges[at])));
    const groups = data.knobs.map((knob, at) => element("fieldset", {}, element("legend", {}, knob.name), ...controls[at].map(({ node }) => node)));
    const form = element("form", {}, ...groups, element("button", { type: "reset" }, data.words.reset));
    const status = element("p", { role: "status" });
    const results = element("div", { class: "results" });
    const base = answer(data, data.knobs.map((knob) => knob.base));

    function redraw() {
      const result = answer(data, controls.map((pair) => pair.map(({ read }) => read())));
      const now = result.effective >= data.fewest ? result : null;
      const count = Math.round(result.effective).toLocaleString("en");
      status.textContent = filled(now ? data.words.enough : data.words.tooFew, { count });
      status.classList.toggle("unreliable", !now);
      results.replaceChildren(...charts(data, base, now), table(data, base, now));
    }
    form.addEventListener("input", redraw);
    form.addEventListener("reset", () => setTimeout(redraw));
    root.append(form, status, results);
    redraw();
  }

  document.addEventListener("DOMContentLoaded", () => document.querySelectorAll(".prior-sliders").forEach(start));
})();
