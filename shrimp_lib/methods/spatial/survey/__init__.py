"""From the files of tows, areas and landings to the tables of a `Survey`."""
