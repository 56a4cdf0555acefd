"""Roller chains: their pulls, their rating and their life."""
