"""Searching the chains and tooth numbers, quietly."""

from collections.abc import Iterator

from geomgen.calc import Calculation
from geomgen.errors import InputError
from geomgen.machines.chain_drive.drive_sprockets import design_sprockets
from geomgen.machines.chain_drive.rating import Rating, rate, rated_sprocket, top_speed
from geomgen.machines.chain_drive.spec import ChainDriveSpec
from geomgen.mechanics.chains import formulas, power_rating
from geomgen.standards.chains import FEWEST_TEETH, MOST_TEETH, Chain, chains, roller_chain

_SMALL_TEETH = (19, 21, 23, 25, 17)
_FEWER_TEETH = (15, 13, 11)
_STOCK_TEETH = (38, 57, 76, 95, 114)
_USUAL_MOST = 120
_ROOMY_TEETH = 17  # from here on, a steel sprocket has room for the hub that its chain can load
_GROWTH = 2.0  # how far the pitch may grow for the sake of the sprockets' bodies
_SHORTLIST = 12


def candidates(spec: ChainDriveSpec) -> list[Rating]:
    """The choice first: the lightest chain that passes, in the fewest strands. Then the lightest in other strands."""
    pairs, fallback = _teeth(spec)
    groups = _chains(spec)
    for teeth in (pairs, fallback):
        if found := [rating for group in groups if (rating := _lightest(spec, group, teeth))]:
            return found
    for teeth in (pairs, fallback):
        # No chain helps a body that fails, so it is shown on the one that the power needs.
        if rating := next((rating for group in groups for rating in _passing(spec, group, teeth)), None):
            return [rating]
    return [_nearest_miss(spec, [chain for group in groups for chain in group], pairs + fallback)]


def _chains(spec: ChainDriveSpec) -> list[list[Chain]]:
    if spec.chain:
        return [[roller_chain(spec.chain, spec.strands)]]
    series = sorted((chain for chain in chains() if spec.series in chain.name), key=lambda chain: chain.pitch)
    groups = [
        [chain for chain in series if chain.strands == strands]
        for strands in ((spec.strands,) if spec.strands else (1, 2, 3))
    ]
    if not any(groups):
        cause = "series = {series} has no such chain in the table. Name the chain."
        raise InputError(cause, "series", series=spec.series)
    return groups


def _teeth(spec: ChainDriveSpec) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
    """The usual pairs in the order of preference, and those with fewer teeth to fall back on."""
    if len(spec.teeth) == 2:
        return [(spec.teeth[0], spec.teeth[1])], []
    ratio = spec.wanted_ratio
    assert ratio
    if spec.teeth:
        driven = round(spec.teeth[0] * ratio)
        if not FEWEST_TEETH <= driven <= MOST_TEETH:
            cause = "teeth = {teeth} gives the driven sprocket {driven} teeth."
            cure = "Choose the driver's teeth so that it has {fewest_teeth} to {most_teeth}."
            raise InputError(
                cause,
                "teeth",
                cure=cure,
                teeth=spec.teeth[0],
                driven=driven,
                fewest_teeth=FEWEST_TEETH,
                most_teeth=MOST_TEETH,
            )
        return [(spec.teeth[0], driven)], []

    def pairs(smalls: tuple[int, ...]) -> list[tuple[int, int]]:
        found = []
        for small in smalls:
            exact = small * max(ratio, 1 / ratio)
            large = next((stock for stock in _STOCK_TEETH if abs(stock / exact - 1) < 0.015), round(exact))
            if large <= _USUAL_MOST:
                found.append((small, large) if ratio >= 1 else (large, small))
        return found

    return pairs(_SMALL_TEETH), pairs(_FEWER_TEETH)


def _lightest(spec: ChainDriveSpec, group: list[Chain], pairs: list[tuple[int, int]]) -> Rating | None:
    least_pitch = 0.0
    for rating in _passing(spec, group, pairs):
        least_pitch = least_pitch or rating.chain.pitch
        if rating.chain.pitch > _GROWTH * least_pitch:
            break
        if _bodies_hold(spec, rating):
            return rating
    return None


def _passing(spec: ChainDriveSpec, group: list[Chain], pairs: list[tuple[int, int]]) -> Iterator[Rating]:
    power = spec.application_factor * spec.power
    sprockets = [rated_sprocket(spec, z1, z2) for z1, z2 in pairs]
    for chain in group:
        # No chain carries more than the plates of the A series, with every strand taking its full share.
        if all(chain.strands * power_rating.plate_limit(*one, chain.pitch) < power for one in sprockets):
            continue
        for z1, z2 in pairs:
            if _overload(spec, chain, z1, z2) <= 1 + 1e-9:
                try:
                    rating = rate(spec, chain, z1, z2, Calculation(), is_trial=True)
                except InputError:
                    continue
                if not rating.failures:
                    yield rating


def _bodies_hold(spec: ChainDriveSpec, rating: Rating) -> bool:
    if not (spec.driver or spec.driven or spec.sprockets) and min(rating.teeth) >= _ROOMY_TEETH:
        return True
    try:
        design_sprockets(spec, rating, trial := Calculation())
    except InputError:
        return False
    return trial.ok


def _overload(spec: ChainDriveSpec, chain: Chain, z1: int, z2: int) -> float:
    """A bound that needs no layout: above 1, the chain fails on its rating, its life, its speed or its span."""
    power = spec.application_factor * spec.power
    rated = max(power_rating.rated_power(chain, *rated_sprocket(spec, z1, z2)), 1e-9 * power)
    if power > rated:
        return power / rated
    speed = formulas.chain_speed(z1, chain.pitch, spec.speed)
    life = power_rating.life(rated * power_rating.lubrication_share(spec.lubrication, speed) / power)
    pitches = 0.0 if spec.links or spec.sprockets else (spec.centre_distance or 0.0) / chain.pitch
    return max(spec.life / life, speed / top_speed(spec, z1, z2), pitches / 82)


def _nearest_miss(spec: ChainDriveSpec, options: list[Chain], pairs: list[tuple[int, int]]) -> Rating:
    """Nothing passes: of the least overloaded, the one with the fewest failures, and then the lightest."""
    tried = [(chain, z1, z2) for chain in options for z1, z2 in pairs]
    ratings = []
    errors = []
    for chain, z1, z2 in sorted(tried, key=lambda one: max(1.0, _overload(spec, *one))):
        try:
            ratings.append(rate(spec, chain, z1, z2, Calculation(), is_trial=True))
        except InputError as error:
            errors.append(error)
        if len(ratings) == _SHORTLIST:
            break
    if not ratings:
        raise errors[0]
    return min(ratings, key=lambda one: (one.failures, one.shortfall))
