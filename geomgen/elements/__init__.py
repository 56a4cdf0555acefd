"""One folder for each element. None imports another."""
