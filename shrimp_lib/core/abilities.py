"""What a method may be able to do. Shared code asks for these, and names no method."""

from enum import Enum


class Ability(Enum):
    """Each value ends the error "This needs ..."."""

    CATCH_SERIES = "a series of catches"
    STATUS = "reference points and a status against them"
    PROJECTION = "a way to run the stock forward"
    YEARLY_STEPS = "a production model in yearly steps, with a process deviation in each"
    POSTERIOR = "draws from a posterior"
    INDEX_PREDICTION = "a fitted index"
    INDEX_ERRORS = "a fitted index with a lognormal observation error"
    REWEIGHTING = "independent priors that can be moved one at a time"
    CHOICE_OF_SHAPE = "the settings `production` and `bmsy_k`"
    JAGS_DIC = "a DIC that counts the soft bounds as data, as its original in JAGS does"
    LEADING = "priors that other methods can follow"
    COMPARISON = "a status that can be set beside those of other methods"


OF_INDICES = frozenset({Ability.INDEX_PREDICTION, Ability.INDEX_ERRORS})
OF_PRODUCTION = frozenset({Ability.STATUS, Ability.PROJECTION, Ability.COMPARISON})
OF_STATE_SPACE = OF_PRODUCTION | {Ability.YEARLY_STEPS, Ability.POSTERIOR}
