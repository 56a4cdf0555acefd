"""The kind `package-reducer`."""

from functools import partial
from typing import Any, ClassVar

from geomgen.calc import Calculation, Message, formula, rounded_up
from geomgen.components.gears import FEWEST_TEETH, Gear, gear_modules
from geomgen.components.keys import KeywayKeys
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Count, Hours, Length, Number, Percent, Power, Speed, Stress
from geomgen.machines.package_reducer.layout import Reducer, Stage, gear_names
from geomgen.machines.package_reducer.parts import force_figure, reducer_parts
from geomgen.machines.package_reducer.shafts import ShaftRules, design_shafts
from geomgen.machines.package_reducer.teeth import ratio_of, tooth_numbers
from geomgen.machines.package_reducer.twin import STEEL
from geomgen.mechanics.gear_strength import FACE_FACTOR, Mesh, flank_stress, root_stress, teeth_load_factor, tooth_force
from geomgen.mechanics.motion import rim_speed, tangential_force, torque_from_power
from geomgen.mechanics.rim_speed import check_rim_speed
from geomgen.parts.part import Later
from geomgen.registry import Kind

_DISTANCES = (
    80,
    90,
    100,
    112,
    125,
    140,
    160,
    180,
    200,
    225,
    250,
    280,
    315,
    355,
    400,
    450,
    500,
    560,
    630,
    710,
    800,
    900,
    1000,
)
_STEEPEST = 6.5  # the ratio of one stage
_WIDEST = 0.4  # of the centre distance
_SHAFT_STRESSES = 100.0, 80.0, 63.0, 50.0  # MPa
_MOST_TEETH = 260  # of a pair


class PackageReducerSpec(KeywayKeys, Spec):
    """A many-stage spur reducer on only two shafts: twin gears turn loose between a keyed pinion and a keyed wheel.

    Method: the centre distance is the smallest of the series at which teeth, bushes, shafts and bearings all pass. The
    module divides it evenly, and the tooth numbers come as near to the ratio as stages of about one size allow. Each
    stage is as wide as its root and flank stresses ask, with a dynamic factor for its speed. Both shafts are proved to
    DIN 743 at every notch, and must not tilt a gear by more than 0.11°.

    Limits: 3, 5 or 7 stages, since an even number would end on the input shaft. The teeth get a first check, with the
    whole force on one tooth, and not the rating of ISO 6336. The shaft ends take a coupling, with no cross force. The
    housing, its seals and the oil supply to the bushes are not designed.
    """

    kind: ClassVar[str] = "package-reducer"
    power: Power = key("Input power", symbol="P", least=0.005, most=200)
    speed: Speed = key("Input speed", symbol="n_1", least=10, most=3600)
    ratio: Number = key("Ratio", symbol="u", least=4, most=round(_STEEPEST**7))
    stages: Count | None = key(
        "Stages: 3, 5 or 7; the fewest of up to 6 each if left out", None, symbol="k", least=3, most=7
    )
    centre_distance: Length | None = key("Centre distance; chosen if left out", None, symbol="a", least=50, most=1500)
    modules: tuple[Length, ...] = key(
        "One module, or one for each stage; chosen if left out", (), least=0.5, most=25, longest=7
    )
    ratio_tolerance: Percent = key("How far the ratio may be off", 2, least=0.05, most=20)
    load_factor: Number | None = key(
        "Load factor of the teeth; from each stage's speed if left out", None, symbol="K", least=1, most=4
    )
    root_stress: Stress = key(
        "Permissible root stress; case hardened steel", 400, symbol="sigma_FP", least=40, most=800
    )
    flank_stress: Stress = key("Permissible flank pressure", 1200, symbol="sigma_HP", least=200, most=1800)
    stage_efficiency: Number = key("Efficiency of one stage with its bush", 0.96, symbol="eta", least=0.7, most=1)
    life: Hours = key("Life of the rolling bearings", 5000, symbol="L_h", least=100, most=1e5)

    def check(self) -> None:
        if self.count % 2 == 0:
            cause = "stages = {count} would end on the input shaft. Use 3, 5 or 7."
            raise InputError(cause, "stages", count=self.count)
        if self.ratio > _STEEPEST**self.count:
            cause = "ratio needs more than {steepest:g} in each of {count} stages. Use more stages."
            raise InputError(cause, "ratio", steepest=_STEEPEST, count=self.count)
        if len(self.modules) not in (0, 1, self.count):
            cause = "modules has {count} values for {count2} stages. Give one, or one for each."
            raise InputError(cause, "modules", count=len(self.modules), count2=self.count)

    @property
    def count(self) -> int:
        return self.stages or next((count for count in (3, 5) if self.ratio <= 6**count), 7)


@formula("z_S")
def tooth_sum(a: float, m: float) -> float:
    """Teeth of pinion and wheel together"""
    return 2 * a / m


@formula("Delta_u", "%")
def ratio_error(u: float, u_0: float) -> float:
    """Error of the ratio"""
    return 100 * abs(u - u_0) / u_0


@formula("T_2", "N*mm")
def wheel_torque(T1: float, z2: int, z1: int, eta: float) -> float:
    """Torque of the wheel"""
    return T1 * z2 / z1 * eta


def size(spec: PackageReducerSpec, calc: Calculation) -> list[Later]:
    reducer = _worked(spec, *_chosen(spec), calc)
    calc.figure("The train, with the force on each pair of teeth, square to the page", partial(force_figure, reducer))
    return reducer_parts(reducer)


def _fewest(spec: PackageReducerSpec) -> int:
    """Teeth in a pair, for its pinion not to be undercut."""
    return int(FEWEST_TEETH * (1 + spec.ratio ** (1 / spec.count)))


def _module_sets(spec: PackageReducerSpec, distance: float) -> list[tuple[float, ...]]:
    """Those that divide the centre distance into whole teeth; of our own, the three coarsest."""
    given = [spec.modules * (spec.count // len(spec.modules))] if spec.modules else []
    sets = given or [(module,) * spec.count for module in gear_modules(True)[::-1]]

    def suits(module: float) -> bool:
        total = tooth_sum(distance, module)
        return abs(total - round(total)) < 1e-6 and _fewest(spec) <= total <= _MOST_TEETH

    return [modules for modules in sets if all(map(suits, modules))][:3]


def _chosen(spec: PackageReducerSpec) -> tuple[float, tuple[float, ...], float]:
    """The first that passes; failing that, the one that comes nearest."""
    tried = []
    refusal = None
    for distance in [spec.centre_distance] if spec.centre_distance else map(float, _DISTANCES):
        for modules in _module_sets(spec, distance):
            try:
                stress, trial = _with_strong_shafts(spec, distance, modules)
            except InputError as error:
                refusal = error
                continue
            if trial.ok:
                return distance, modules, stress
            tried.append((min(check.margin for check in trial.checks), distance, modules, stress))
    if tried:
        return max(tried)[1:]
    if refusal:
        at_fault = "centre_distance" if spec.centre_distance else "modules" if spec.modules else "power"
        raise InputError("{at_fault} allows no design: {cause}", at_fault, at_fault=at_fault, cause=refusal.message)
    at_fault = "modules" if spec.modules else "centre_distance"
    cause = "{at_fault} gives no whole numbers of teeth."
    cure = "Make twice the centre distance a whole number of modules, from {fewest} to {most_teeth}."
    raise InputError(cause, at_fault, cure=cure, at_fault=at_fault, fewest=_fewest(spec), most_teeth=_MOST_TEETH)


def _with_strong_shafts(
    spec: PackageReducerSpec, distance: float, modules: tuple[float, ...]
) -> tuple[float, Calculation]:
    """The highest nominal stress at which both shafts are strong and stiff enough, with the trial of it."""
    for stress in _SHAFT_STRESSES:
        _worked(spec, distance, modules, stress, trial := Calculation())
        if all(check.ok for check in trial.checks if check.id.endswith(("notch_safety", "yield_safety", "gear_slope"))):
            break
    return stress, trial


def _worked(
    spec: PackageReducerSpec, distance: float, modules: tuple[float, ...], stress: float, calc: Calculation
) -> Reducer:
    calc.section("Tooth numbers")
    calc.state("Stages", spec.count, symbol="k", key="stages")
    calc.state("Centre distance", distance, "mm", symbol="a", key="centre_distance")
    sums = {module: round(calc.step(tooth_sum, a=distance, m=module)) for module in dict.fromkeys(modules)}
    teeth = tooth_numbers(spec.ratio, [sums[module] for module in modules])
    if teeth is None:
        cause = "a pinion would have fewer than {fewest_teeth} teeth. Use a finer module."
        raise InputError(cause, fewest_teeth=FEWEST_TEETH)
    ratio = calc.state(
        " · ".join(f"{wheel}/{pinion}" for pinion, wheel in teeth), ratio_of(teeth), symbol="u", key="ratio"
    )
    error = calc.step(ratio_error, u=ratio, u_0=spec.ratio)
    calc.check(
        "ratio", error, "%", at_most=100 * spec.ratio_tolerance, cure="use finer modules, or allow more", id="ratio"
    )
    torque = calc.step(torque_from_power, "input_torque", P=spec.power, n=spec.speed)
    speed = spec.speed
    stages = []
    for number, (module, pair) in enumerate(zip(modules, teeth, strict=True), 1):
        page = calc.of(*gear_names(number - 1, spec.count)).within(
            f"stage{number}", Message("Stage {number}", number=number)
        )
        stages.append(_stage(spec, module, pair, torque, speed, page))
        if number == 1:
            check_rim_speed(module * pair[0], speed, STEEL, page, "use a smaller centre distance, or a slower input")
        torque = stages[-1].wheel_torque
        speed = speed * pair[0] / pair[1]
    calc.result("output_torque", torque, "N*mm")
    calc.result("output_speed", speed, "rpm")
    calc.result("efficiency", spec.stage_efficiency**spec.count)
    return design_shafts(stages, ShaftRules(spec.life, stress, spec.key_standard), calc)


def _stage(
    spec: PackageReducerSpec, module: float, teeth: tuple[int, int], torque: float, speed: float, calc: Calculation
) -> Stage:
    calc.state("Module", module, "mm", symbol="m", key="module")
    pinion = calc.result("pinion_teeth", teeth[0])
    wheel = calc.result("wheel_teeth", teeth[1])
    diameter = module * pinion
    force = calc.step(tangential_force, T=torque, d=diameter)
    velocity = calc.step(rim_speed, label="Speed at the pitch circle", d=diameter, n=speed)

    def rated(width: float, page: Calculation) -> Mesh:
        page.state("Width", width, "mm", symbol="b", key="width")
        mesh = Mesh(force, velocity, module, width, pinion, diameter, module * wheel)
        shared: dict[str, Any] = {"K": spec.load_factor or teeth_load_factor(mesh, page), "F_t": force, "b": width}
        cure = "use a larger centre distance or harder gears"
        stress = page.step(root_stress, m=module, z=pinion, **shared)
        page.check("root stress", stress, "MPa", at_most=spec.root_stress, cure=cure, id="root_stress")
        stress = page.step(flank_stress, d1=diameter, u=wheel / pinion, **shared)
        page.check("flank pressure", stress, "MPa", at_most=spec.flank_stress, cure=cure, id="flank_pressure")
        return mesh

    # No width below the one that the least load factor needs can hold.
    least: dict[str, Any] = {"K": spec.load_factor or FACE_FACTOR, "F_t": force, "b": 1}
    needed = max(
        root_stress(m=module, z=pinion, **least) / spec.root_stress,
        (flank_stress(d1=diameter, u=wheel / pinion, **least) / spec.flank_stress) ** 2,
    )
    narrowest = max(6 * module, 16)
    widest = rounded_up(max(_WIDEST * module * (pinion + wheel) / 2, narrowest), 2)
    first = min(rounded_up(max(needed, narrowest), 2), widest)
    mesh = calc.choose(map(float, range(int(first), int(widest) + 1, 2)), rated)
    after = calc.step(wheel_torque, T1=torque, z2=wheel, z1=pinion, eta=spec.stage_efficiency)
    gears = Gear(module, pinion, mesh.width, grade=mesh.grade), Gear(module, wheel, mesh.width, grade=mesh.grade)
    return Stage(*gears, torque, after, speed, force, calc.step(tooth_force, F_t=force))


KIND = Kind(PackageReducerSpec, size, "Package reducer", "A many-stage reducer with twin gears loose on two shafts")
