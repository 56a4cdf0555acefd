"""The bell crank, spring and thruster of a shoe brake."""

from math import hypot

from geomgen.calc import Calculation, rounded_down, rounded_up
from geomgen.calc.choices import named_row
from geomgen.components.pins import LEVER_STRESS
from geomgen.components.springs import design_spring
from geomgen.elements.shoe_brake.formulas import crank_stroke, lever_travel, release_force, spring_force
from geomgen.elements.shoe_brake.layout import STROKE_USED, Linkage, Shoes, tower_half_width
from geomgen.errors import blaming
from geomgen.mechanics.stresses import eye_stress, lever_stress
from geomgen.standards.tables import Row, table

_SOFTNESS = 4.0  # the spring's deflection in travels, so that release adds a quarter to its force
_LARGEST_RATIO = 14.0
_STRONGEST_SPRING = 9000.0  # N, within the table of wires


def design_release(
    shoes: Shoes, arm: float, length: float, offset: float, closing: float, gap: float, calc: Calculation
) -> Linkage:
    travel = calc.step(lever_travel, n=shoes.count, epsilon=gap, L=length, l=arm)

    def worked(thruster: Row, page: Calculation) -> Linkage:
        page = page.of("brake-thruster")
        crank, spring_arm, thruster_arm = _arms(shoes, closing, travel, thruster)
        page.state("Crank's arm to the tie rod", crank, "mm", symbol="c")
        page.state("Crank's arm to the spring", spring_arm, "mm", symbol="x_s")
        page.state("Crank's arm to the thruster", thruster_arm, "mm", symbol="x_t")
        force = page.step(spring_force, "spring_force", P=closing, c=crank, x_s=spring_arm)
        lift = page.step(crank_stroke, label="Travel of the spring", s_B=travel, x=spring_arm, c=crank)
        spring = design_spring(
            force, _SOFTNESS * lift, page.of("brake-spring").within("spring"), travel=lift, bore=shoes.rod.hole + 1
        )
        page.state("Thruster", thruster.text("name"), source=thruster, key="thruster")
        push = page.step(release_force, "release_force", F_2=spring.greatest_force, x_s=spring_arm, x_t=thruster_arm)
        stroke = page.step(crank_stroke, "stroke", s_B=travel, x=thruster_arm, c=crank)
        cure = "use a larger drum, a smaller gap or two brakes"
        page.check("thruster force", push, "N", at_most=thruster.number("force"), cure=cure, id="thruster_force")
        page.check(
            "thruster stroke",
            stroke,
            "mm",
            at_most=STROKE_USED * thruster.number("stroke"),
            cure=cure,
            id="thruster_stroke",
        )
        bending = page.step(
            lever_stress,
            label="Bending of the crank at the spring",
            M_b=push * (thruster_arm - spring_arm),
            n=1,
            t=shoes.web,
            h=2.2 * shoes.small_pin + crank * (1 - spring_arm / thruster_arm),
            d=shoes.small_pin,
        )
        eye = page.step(eye_stress, F=hypot(closing, force), t=shoes.web, D=2.2 * shoes.small_pin, d=shoes.small_pin)
        page.of("brake-crank").check(
            "crank", max(bending, eye), "MPa", at_most=LEVER_STRESS, cure="use a larger drum", id="crank_stress"
        )
        plate = _lever_plate(shoes, closing * (length - arm) + force * offset, page.of("brake-lever"))
        sizes = named_row("thruster_lengths", thruster.text("name"), "thruster")
        page.rests_on(sizes)
        fitted = max(sizes.number("length"), 2 * shoes.fork_length + 150) + (1 - STROKE_USED) * thruster.number(
            "stroke"
        )
        return Linkage(
            shoes, arm, length, offset, plate, crank, spring_arm, thruster_arm, spring, thruster, rounded_up(fitted)
        )

    with blaming("torque"):
        return calc.choose(table("thrusters"), worked)


def _lever_plate(shoes: Shoes, moment: float, calc: Calculation) -> float:
    def checked(plate: float, page: Calculation) -> float:
        page.state("Thickness of each twin lever", plate, "mm", symbol="t")
        stress = page.step(lever_stress, "lever_stress", M_b=moment, n=2, t=plate, h=2 * shoes.boss, d=shoes.pin)
        page.check("lever", stress, "MPa", at_most=LEVER_STRESS, cure="use a larger drum", id="lever_stress")
        return plate

    thinnest = int(rounded_up(max(5, 0.35 * shoes.pin)))
    return calc.choose(map(float, range(thinnest, 3 * thinnest)), checked)


def _arms(shoes: Shoes, closing: float, travel: float, thruster: Row) -> tuple[float, float, float]:
    """The shortest arms that use the thruster's stroke and leave room for the spring between lever and thruster."""
    ratio = min(_LARGEST_RATIO, rounded_down(STROKE_USED * thruster.number("stroke") / travel, 0.01))
    room = 0.0  # for the spring's diameter, which depends on the arms in turn
    while True:
        post = tower_half_width(shoes, room)[1]
        least, beyond = shoes.boss + 10 + post, post + 10 + thruster.number("width") / 2
        crank = rounded_up(max(2.3 * shoes.small_pin + 2, (least + beyond) / max(ratio, 2)))
        spring_arm = rounded_up(max(least, closing * crank / _STRONGEST_SPRING))
        thruster_arm = max(rounded_down(ratio * crank), rounded_up(spring_arm + beyond))
        spring_arm = max(spring_arm, rounded_down(min(0.4 * thruster_arm, thruster_arm - beyond)))
        lift = travel * spring_arm / crank
        force = closing * crank / spring_arm
        spring = design_spring(force, _SOFTNESS * lift, Calculation(), travel=lift, bore=shoes.rod.hole + 1)
        if spring.outer_diameter <= room:
            return crank, spring_arm, thruster_arm
        room = spring.outer_diameter
