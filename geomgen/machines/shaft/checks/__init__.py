"""The checks of a laid-out shaft, and of all that sits on it."""
