"""Rolling bearings: their life and their parts, and the unit of housing, covers and seals that holds one."""
