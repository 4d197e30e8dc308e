"""The Schaefer model of CMSY++ and BSM, with the indices."""
