"""A hoist drum's shaft, between the pedestal's bearing and the gearbox. The drum is centred on x = 0."""

from dataclasses import dataclass, replace
from math import cbrt

from geomgen.calc import Calculation, formula, rounded_up
from geomgen.components.bearings.life import BearingDuty, choose_bearing, rate_bearing
from geomgen.components.shafts.part import keyed
from geomgen.components.shafts.proof import prove_shaft
from geomgen.elements.drum import Drum
from geomgen.elements.sheave import STEEL, check_spacer, side_force
from geomgen.mechanics.hoisting_loads import FLEET_LIMIT, SHAFT, Loading
from geomgen.mechanics.shaft_loads import ShaftLoads
from geomgen.parts.steps import Step
from geomgen.standards.bearings import Bearing, BearingType, bearing_bores

GAP = 20.0  # beside the drum
_STATIC_SAFETY = 1.5


@dataclass(frozen=True)
class Mount:
    drum: Drum
    bearing: Bearing
    reaction: float  # at each end, at rest
    steps: tuple[Step, ...] = ()  # of the shaft, from the pedestal's outer face

    @property
    def gap(self) -> float:
        """A plain drum has its clamps on one face."""
        clamp = self.drum.clamp
        return GAP + (self.drum.keys.type == "plain") * rounded_up(clamp.top + clamp.screw.head_height, 5)

    @property
    def gear_radius(self) -> float:
        """Of the gearbox's envelope about its output, in the proportion of catalogue gearboxes."""
        return rounded_up(max(1.1 * cbrt(self.drum.torque), 1.3 * self.drum.bore + 20), 5)

    @property
    def gear_faces(self) -> tuple[float, float]:
        first = self.drum.length / 2 + self.gap
        return first, first + rounded_up(max(1.1 * self.gear_radius, self.drum.hub.length), 10)

    @property
    def pedestal_face(self) -> float:
        """The x of the side that faces away from the drum."""
        return -self.drum.length / 2 - self.gap - self.bearing.width

    @property
    def collar(self) -> float:
        return rounded_up(1.1 * self.drum.bore + 5)

    @property
    def spacer_bore(self) -> float:
        return self.drum.bore + 0.5


@formula("F", "N")
def hub_load(S: float, G_d: float, G_r: float) -> float:
    """Load on a hub: one rope's whole force, and half the weight of drum and rope"""
    return S + (G_d + G_r) / 2


def design_mount(
    drum: Drum, force: float, rope_weight: float, speed: float, loading: Loading, calc: Calculation
) -> Mount:
    """`speed` is the drum's. The gearbox carries the shaft's other end."""
    page = calc.within("pedestal", "Bearing of the drum")
    load = page.step(hub_load, S=force, G_d=drum.weight, G_r=rope_weight)
    kind: BearingType = "spherical" if drum.bore >= bearing_bores("spherical")[0] else "deep-groove"
    seat = max(size for size in bearing_bores(kind) if size <= drum.bore)
    duty = BearingDuty(load, 0.0, speed, loading.duty.hours, max(_STATIC_SAFETY, loading.factor))
    bearing = choose_bearing(duty, seat, kind, largest_bore=seat)
    rate_bearing(bearing, duty, page.of(f"bearing-{bearing.name}"))

    mount = Mount(drum, bearing, load)
    page = calc.within("drum_shaft", "Shaft of the drum").of("drum-shaft")
    start = mount.pedestal_face
    hub = (drum.length - drum.hub.length) / 2
    supports = bearing.width / 2, sum(mount.gear_faces) / 2 - start
    design = loading.on(load, page)
    torque = (-hub - start, mount.gear_faces[1] - start, loading.moment(drum.torque, page))
    loads = ShaftLoads.on_supports(supports, [(x - start, design) for x in (-hub, hub)], [torque])
    cure = "use a larger drum.bore"
    steps = prove_shaft(_steps(mount), loads, STEEL.name, page, cure=cure, running=SHAFT)

    thrust = page.step(side_force, F=loading.factor * force, gamma=FLEET_LIMIT)
    check_spacer(thrust, mount.collar, mount.spacer_bore, page.of("drum-spacer"), cure)
    return replace(mount, steps=tuple(steps))


def _steps(mount: Mount) -> tuple[Step, ...]:
    """A collar parts the bearing from the drum, which slides on from the gearbox's end."""
    drum = mount.drum
    bearing = mount.bearing
    key = mount.drum.hub.key
    seat = drum.hub.length + 5
    output = mount.gear_faces[1] - mount.gear_faces[0] + mount.gap
    fillet = 0.4 if drum.bore <= 18 else 0.6  # within the hub's chamfer
    return (
        Step(bearing.bore, bearing.width, "k6", "journal", "A", abuts=True, corner_room=bearing.corner_radius),
        Step(mount.collar, mount.gap, name="collar"),
        Step(drum.bore, seat, "h7", "near drum seat", abuts=True, keyways=keyed(key), fillet=fillet),
        Step(drum.bore, drum.length - 2 * seat, "d11", "clearance"),
        Step(drum.bore, seat, "h7", "far drum seat", keyways=keyed(key, seat - key.length - 3)),
        Step(drum.bore, output, "h6", "gearbox seat", "B", keyways=keyed(key, output - key.length - 5)),
    )
