"""The proofs of a hand winch's shafts, and of what carries and turns them."""
