"""A stepped shaft: its corners, its part and marks, its small fittings, and its proof to DIN 743."""
