"""What a method may be able to do. Shared code asks for these, and names no method."""

from enum import Enum


class Ability(Enum):
    """Each value ends the sentence "This needs ..."."""

    CATCH_SERIES = "a series of catches"
    STATUS = "reference points and a status against them"
    PROJECTION = "a production function to run forward"
    YEARLY_STEPS = "a production model in yearly steps, with a process deviation in each"
    POSTERIOR = "draws from a posterior"
    INDEX_PREDICTION = "a fitted index"
    INDEX_ERRORS = "a fitted index with a lognormal observation error"
    ONE_STEP_RESIDUALS = "predictions of each observation from those before it"
    REWEIGHTING = "independent priors that can be moved one at a time"
    JABBA_SETTINGS = "the settings of the JABBA-style model"
    EMPIRICAL_DYNAMICS = "an empirical dynamic model"
    PATCHES = "densities by patch"
