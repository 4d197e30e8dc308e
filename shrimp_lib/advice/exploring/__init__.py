"""What other priors would give: by reweighting stored draws, or by fitting again."""
