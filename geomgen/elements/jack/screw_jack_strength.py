"""What a screw jack's load passes through below the screw, and the washer that stops the lift."""

from dataclasses import replace
from functools import partial

from geomgen.calc import Calculation, rounded_up, sizes_from
from geomgen.components.fasteners import bolt_sizes
from geomgen.elements.jack import formulas as f
from geomgen.elements.jack.screw_jack_sizes import LiftStop, Nut, Stand, Thread
from geomgen.errors import InputError
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.stresses import ring_bending, round_tension

# Our own permissible stresses, in MPa.
BRONZE_SHEAR = 25.0
_BRONZE_TENSION = 40.0
_BRONZE_BEARING = 50.0
_DOWEL_SHEAR = 100.0
_IRON_BENDING = 40.0
_TIMBER = 3.0
_WASHER = 195.0
_BOLT = 530.0  # the yield strengths over 1.2, since the stop is seldom met with force
_DOWELS = (4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0, 40.0, 50.0)
_THICKER = "use a thicker screw"


def design_nut(load: float, thread: Thread, height: float, torque: float, calc: Calculation) -> Nut:
    calc.section("Nut")
    calc = calc.of("nut")

    def wall(outside: float, page: Calculation) -> float:
        page.state("Outer diameter", outside, "mm", symbol="D", key="nut_diameter")
        label = "Tension in its wall, with 30 % for torsion"
        stress = page.step(mechanics.ring_pressure, label=label, F=1.3 * load, D=outside, d=thread.diameter)
        page.check("nut's wall", stress, "MPa", at_most=_BRONZE_TENSION, cure=_THICKER, id="nut_wall")
        return outside

    def flange(across: float, page: Calculation) -> float:
        pressure = page.step(
            mechanics.ring_pressure, label="Pressure under the flange", F=load, D=across, d=outside + 2
        )
        page.of("nut", "body").check(
            "nut's seat", pressure, "MPa", at_most=_BRONZE_BEARING, cure=_THICKER, id="nut_seat"
        )
        return across

    def flange_height(thick: float, page: Calculation) -> float:
        shear = page.step(f.flange_shear, Q=load, D=outside, h=thick)
        page.check("nut's flange", shear, "MPa", at_most=BRONZE_SHEAR, cure=_THICKER, id="nut_flange")
        return thick

    def dowel(size: float, page: Calculation) -> float:
        page.state("Dowel", size, "mm", symbol="d", key="dowel")
        shear = page.step(f.dowel_shear, T_t=torque, D=outside, d=size)
        page.of("dowel").check("dowel", shear, "MPa", at_most=_DOWEL_SHEAR, cure=_THICKER, id="dowel_shear")
        return size

    outside = calc.choose(sizes_from(thread.diameter + 12, 2), wall)
    nut = Nut(
        diameter=outside,
        height=height,
        flange=calc.choose(sizes_from(outside + 10, 2), flange),
        flange_height=calc.choose(sizes_from(5), flange_height),
        dowel=calc.choose(_DOWELS, dowel),
    )
    if nut.flange_height + nut.dowel + 6 > height:
        raise InputError("thread is far too thin for this load. Use a thicker one, or leave it out.", "thread")
    return nut


def design_stand(load: float, lift: float, thread: Thread, nut: Nut, calc: Calculation) -> Stand:
    calc.section("Body")
    calc = calc.of("body")
    cure = "lower the load"
    neck = rounded_up(max(nut.diameter + 6, thread.diameter + 16), 2)
    mouth = rounded_up(neck + 0.2 * lift, 2)

    def foot_of(foot: float, page: Calculation) -> tuple[float, float]:
        page.state("Foot", foot, "mm", key="foot_diameter")
        pressure = page.step(mechanics.ring_pressure, label="Pressure on the ground", F=load, D=foot, d=mouth)
        page.check("foot, on timber", pressure, "MPa", at_most=_TIMBER, cure=cure, id="ground_pressure")
        return foot, pressure

    def brim_of(thick: float, page: Calculation) -> float:
        stress = page.step(f.brim_bending, p=pressure, D=foot, d=mouth + 2 * wall, t=thick)
        page.check("foot's brim", stress, "MPa", at_most=_IRON_BENDING, cure=cure, id="brim_bending")
        return thick

    # The wall reaches beyond the nut's flange, so the check of that seat covers it.
    wall = rounded_up(max(7.0, (nut.flange - neck) / 2 + 2))
    calc.step(
        mechanics.ring_pressure, "body_stress", label="Compression of the wall", F=load, D=neck + 2 * wall, d=neck
    )
    foot, pressure = calc.choose(sizes_from(mouth + 2 * wall + 30, 5), foot_of)
    return Stand(neck, wall, mouth, foot, calc.choose(sizes_from(1.5 * wall), brim_of))


def design_stop(thrust: float, thread: Thread, calc: Calculation) -> LiftStop:
    """`thrust` is that of the screw when it is wound against the stop."""
    fitting = [size for size in bolt_sizes() if max(5.0, 0.25 * thread.diameter) <= size.diameter]
    fitting = [size for size in fitting if size.diameter <= 0.65 * thread.root_diameter] or fitting[:1]

    def bolted(stop: LiftStop, page: Calculation) -> LiftStop:
        page.state("Screw of the stop", stop.bolt.name, source=stop.bolt.row)
        stress = page.step(round_tension, F=thrust, d=stop.bolt.root_diameter)
        page.check("stop's screw", stress, "MPa", at_most=_BOLT, cure=_THICKER, id="stop_bolt")
        return stop

    stop = calc.of("stop").choose((LiftStop(size, rounded_up(0.4 * size.diameter)) for size in fitting), bolted)
    washers = (replace(stop, washer=thick) for thick in sizes_from(stop.washer))
    return calc.of("stop").choose(washers, partial(_washer, thrust, thread))


def _washer(thrust: float, thread: Thread, stop: LiftStop, calc: Calculation) -> LiftStop:
    stress = calc.step(
        ring_bending,
        label="Bending of the washer, between the nut and the screw's head",
        F=thrust,
        D=thread.diameter + 4,
        s=stop.bolt.across_flats,
        D_o=thread.diameter + 8,
        d=stop.bolt.hole,
        t=stop.washer,
    )
    calc.check("stop washer", stress, "MPa", at_most=_WASHER, cure=_THICKER, id="stop_bending")
    return stop
