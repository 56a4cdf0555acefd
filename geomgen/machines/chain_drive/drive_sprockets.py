"""The sprockets of a drive, each under its load."""

from math import sin

from geomgen.calc import Calculation
from geomgen.elements.sprocket import Sprocket, SprocketBodyKeys, SprocketLoad, design_sprocket
from geomgen.errors import InputError
from geomgen.machines.chain_drive.layout import further_names
from geomgen.machines.chain_drive.rating import Rating
from geomgen.machines.chain_drive.spec import ChainDriveSpec

_USUAL_BODY = SprocketBodyKeys()


def design_sprockets(spec: ChainDriveSpec, rating: Rating, calc: Calculation) -> dict[str, Sprocket]:
    z1, z2 = rating.teeth

    def designed(name: str, title: str, teeth: int, body: SprocketBodyKeys, is_idle: bool = False) -> Sprocket:
        is_further = name not in ("driver", "driven")
        page = calc.within(name, f"{title} {name}" if is_further else title).of(name)
        # The job does not say which span is the tight one, so an idler may be in it.
        turning = 2 * rating.pull * sin(rating.layout.wrap(name) / 2)
        load = SprocketLoad(
            torque=0.0 if is_idle else spec.application_factor * rating.torque * teeth / z1,
            pull=min(rating.pull, turning) if is_idle else rating.pull,
            shaft_force=turning if is_idle else rating.shaft_load,
            speed=spec.speed * z1 / teeth,
            chain_speed=rating.speed,
        )
        try:
            return design_sprocket(name, title, rating.chain, teeth, body, page, load, spec.key_standard)
        except InputError as error:
            above = f"sprockets.{name}" if is_further else name
            raise InputError("{above}.{error}", f"{above}.{error.key}", above=above, error=error) from None

    sprockets = {
        "driver": designed("driver", "Driver", z1, spec.driver or _USUAL_BODY),
        "driven": designed("driven", "Driven sprocket", z2, spec.driven or _USUAL_BODY),
    }
    for name, one in zip(further_names(spec), spec.sprockets, strict=True):
        is_idle = one.type != "sprocket"
        body = one.with_values(keyway=False) if is_idle and one.keyway is None else one
        sprockets[name] = designed(name, one.type.title(), one.teeth, body, is_idle)
    return sprockets
