"""All the fits of one stock of the Gulf part, for `release.py` to time. The first release has the same module."""

import sys

import shrimp_lib as shrimp

if __name__ == "__main__":
    fit = shrimp.jabba.fit(shrimp.load(sys.argv[1]))
    shrimp.retrospective(fit, peels=4)
    shrimp.changes(fit)
    shrimp.relax_bounds(fit)
    shrimp.sensitivity(fit)
