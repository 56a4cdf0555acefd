"""The rating of a matched set of bearings."""

from geomgen.calc import formula


@formula("C", "N", "ISO 281")
def matched_rating(C_1: float) -> float:
    """Dynamic load rating of the two together"""
    return 2**0.7 * C_1
