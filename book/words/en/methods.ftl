### What the methods are called.

method-jabba = JABBA-style
method-msy = MSY-parameterised
method-spict = SPiCT-style
method-bsm = BSM
method-cmsy = CMSY-style
method-edm = EDM
method-spatial = Spatial

## Forecasts and combinations that stand beside the methods in a comparison

method-naive = Naive
method-local-level = Local level
method-combined = Equal mixture
method-equal = Equal weights
method-skill = Skill weights
