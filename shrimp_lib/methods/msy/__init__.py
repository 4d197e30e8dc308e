"""The Schaefer model of the NAFO documents, with its prior on MSY or on r."""
