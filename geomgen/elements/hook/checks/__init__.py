"""A hook's checks: of its body, of its rating in the duty, and of its shank."""
