"""Loads, stresses and ratings that have no geometry of their own."""
