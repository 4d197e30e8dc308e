# %% [markdown]
# # References cited
#
# %references
