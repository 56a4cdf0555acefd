"""Wheels and cones that drive by friction: their contact, their bodies and their parts."""
