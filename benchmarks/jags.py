"""The same two models for JAGS, run as the Gulf paper ran it: 3 chains of 30,000, burn-in 5,000, thinned by 5."""

import shutil
import tempfile
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import shrimp_lib as shrimp
from benchmarks.measuring import in_process
from shrimp_lib.core.convergence import ess
from shrimp_lib.core.parameters import PriorTerms
from shrimp_lib.methods.jabba import data as jabba
from shrimp_lib.methods.msy import data as msy

CHAINS = 3

# Schaefer production, one index and a beta prior on psi: all that the Gulf stocks use.
JABBA = """model {
  r ~ dlnorm(log_mean[1], log_precision[1])
  K ~ dlnorm(log_mean[2], log_precision[2])
  psi ~ dbeta(power[3] + 1, power_of_rest[3] + 1)
  q ~ dunif(1e-30, 1000)
  process ~ dgamma(-power[4] - 1, inverse_scale[4])
  observation ~ dgamma(-power[5] - 1, inverse_scale[5])
  P[1] ~ dlnorm(log(psi), process)
  for (t in 2:N) {
    taken[t - 1] ~ dlnorm(log(catch[t - 1]), pow(catch_cv[t - 1], -2))
    P[t] ~ dlnorm(log(max(P[t - 1] + r * P[t - 1] * (1 - P[t - 1]) - taken[t - 1] / K, 0.001)), process)
  }
  for (t in 1:N) {
    log_index[t] ~ dnorm(log(q * K * P[t]), 1 / (fixed_index_variance[t] + 1 / observation))
    zeros[t] ~ dnorm(max(log_P_floor - log(P[t]), log(P[t]) - log_P_ceiling, 0), 1000)
  }
  zeros[N + 1] ~ dnorm(max(-log(process) / 2 - log_sigma_ceiling, 0), 1000)
  zeros[N + 2] ~ dnorm(max(-log(observation) / 2 - log_tau_ceiling, 0), 1000)
  MSY <- r * K / 4
  B_Bmsy <- 2 * P[N]
  F_Fmsy <- 1 / (MSY * P[N])
}"""

MSY = """model {
  MSY ~ dunif(exp(log_low[1]), exp(log_high[1]))
  K ~ dlnorm(log_mean[2], log_precision[2])
  psi ~ dnorm(-rate[3] / precision[3], precision[3]) T(0,)
  process ~ dgamma(-power[4] - 1, inverse_scale[4])
  for (i in 1:M) {
    observation[i] ~ dgamma(-power[4 + i] - 1, inverse_scale[4 + i])
    log_q[i] ~ dunif(log_low[4 + M + i], log_high[4 + M + i])
    q[i] <- exp(log_q[i])
  }
  r <- 4 * MSY / K
  P[1] ~ dlnorm(log(psi), process)
  for (t in 2:N) {
    P[t] ~ dlnorm(log(max(P[t - 1] + r * P[t - 1] * (1 - P[t - 1]) - catch[t - 1] / K, 0.001)), process)
  }
  for (j in 1:length(log_index)) {
    log_index[j] ~ dnorm(log_q[q_of[j]] + log(K * P[year_of[j]]), observation[q_of[j]])
  }
  B_Bmsy <- 2 * P[N]
  F_Fmsy <- 1 / (MSY * P[N])
}"""
MONITORED = ("K", "r", "psi", "MSY", "B_Bmsy", "F_Fmsy", "process", "observation", "q")


class Baseline(NamedTuple):
    """The smallest bulk ESS, the CPU seconds, and the median B/Bmsy at the start of the last year."""

    ess: float
    cpu: float
    B_Bmsy: float


def _dump(values: dict[str, Any]) -> str:
    return "".join(f'"{name}" <- c({", ".join(map(str, np.ravel(value)))})\n' for name, value in values.items())


@cache
def baseline(stock_file: Path, method: str = "jabba") -> Baseline:
    if not shutil.which("jags"):
        raise SystemExit("This benchmark needs JAGS. On Debian: apt-get install jags")
    stock = shrimp.load(stock_file)
    data = (jabba if method == "jabba" else msy).prepare(stock).data._asdict()
    data |= dict(zip(PriorTerms._fields, data.pop("prior_terms").reshape(7, -1), strict=False))
    years = data["catch"].size + 1
    data |= {"N": years, "M": data["q_of"].max() + 1, "zeros": np.zeros(years + 2)}
    data |= {"year_of": data["year_of"] + 1, "q_of": data["q_of"] + 1}
    script = ['model in "model.bug"', 'data in "data.R"', f"compile, nchains({CHAINS})"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "model.bug").write_text(JABBA if method == "jabba" else MSY)
        (folder / "data.R").write_text(_dump(data))
        for chain in range(1, CHAINS + 1):
            start = {"K": 10, "P": np.full(years, 0.4), "process": 50, "observation": np.full(data["M"], 20)}
            start |= {"q": 0.3} if method == "jabba" else {}
            rng = f'".RNG.name" <- "base::Mersenne-Twister"\n".RNG.seed" <- {chain}\n'
            (folder / f"start{chain}.R").write_text(_dump(start) + rng)
            script.append(f'parameters in "start{chain}.R", chain({chain})')
        script += ["initialize", "adapt 1000", "update 4000", *(f"monitor {name}, thin(5)" for name in MONITORED)]
        (folder / "script").write_text("\n".join([*script, "update 25000", "coda *", "exit\n"]))
        usage = in_process(["jags", "script"], cwd=folder)
        chains = np.array([np.loadtxt(folder / f"CODAchain{chain}.txt")[:, 1] for chain in range(1, CHAINS + 1)])
        places = [line.split() for line in (folder / "CODAindex.txt").read_text().splitlines()]
    draws = {name: chains[:, int(first) - 1 : int(last)] for name, first, last in places}
    return Baseline(min(map(ess, draws.values())), usage.cpu, float(np.median(draws["B_Bmsy"])))
