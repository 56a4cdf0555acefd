"""The formulas of a shaft's forces, of its V-belts, and of the classic method."""
