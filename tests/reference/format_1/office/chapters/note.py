# %% [markdown]
# # A note
