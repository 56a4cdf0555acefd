"""The kind `chain-drive`."""

from functools import partial

from geomgen.calc import Calculation
from geomgen.calc.choices import without_effect
from geomgen.elements.sprocket import state_chain
from geomgen.machines.chain_drive import figures
from geomgen.machines.chain_drive.drive_sprockets import design_sprockets
from geomgen.machines.chain_drive.parts import drive_assembly
from geomgen.machines.chain_drive.rating import Rating, rate
from geomgen.machines.chain_drive.selection import candidates
from geomgen.machines.chain_drive.spec import ChainDriveSpec
from geomgen.parts.part import Later
from geomgen.registry import Kind
from geomgen.standards.chains import lubrication_method


def size(spec: ChainDriveSpec, calc: Calculation) -> list[Later]:
    options = candidates(spec)
    chain = options[0].chain
    (z1, z2) = options[0].teeth
    calc.section("Chain and teeth")
    _explain_choice(spec, options, calc)
    state_chain(chain, calc)
    calc.state("Teeth of the driver", z1, symbol="z_1", key="driver.teeth")
    calc.state("Teeth of the driven sprocket", z2, symbol="z_2", key="driven.teeth")
    rating = rate(spec, chain, z1, z2, calc)
    calc.figure(
        "The drive, with the tight span and the loads on the shafts", partial(figures.drive_figure, rating.layout)
    )
    sprockets = design_sprockets(spec, rating, calc)
    if spec.chain:
        without_effect(spec, "series", "where the chain is named", calc)
    if not any(sprocket.body.keyway for sprocket in sprockets.values()):
        without_effect(spec, "key_standard", "without a keyway", calc)
    oiling = lubrication_method(chain.pitch, rating.speed)[0]
    assembly = Later("assembly", partial(drive_assembly, spec, rating, sprockets, oiling))
    return [*(sprocket.part for sprocket in sprockets.values()), assembly]


def _explain_choice(spec: ChainDriveSpec, options: list[Rating], calc: Calculation) -> None:
    if options[0].failures and not spec.chain:
        calc.warn("No chain in the table passes every check. This one comes nearest.")
    elif not spec.chain:
        calc.say(
            "The lightest chain that passes every check is taken, in the fewest strands. "
            "A smaller pitch in more strands runs more smoothly and needs less room."
        )
    if len(options) > 1:
        header = ("Chain", "Teeth", "Links", "a, mm", "v, m/s", "Safety", "Pressure, MPa", "Rating, kW", "Life, h")
        rows = [
            (
                r.chain.name,
                f"{r.teeth[0]} / {r.teeth[1]}",
                r.layout.links,
                r.layout.centre_distance,
                r.speed,
                r.safety,
                r.pressure,
                r.rated_power,
                round(r.life, -2),
            )
            for r in options
        ]
        calc.table("The choice and its alternatives", header, rows)
        calc.result("alternatives", ", ".join(f"{r.chain.name} {r.teeth[0]}/{r.teeth[1]}" for r in options[1:]))


KIND = Kind(ChainDriveSpec, size, "Roller chain drive", "A roller chain drive from power, speed and ratio")
