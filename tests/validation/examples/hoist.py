from math import radians

from geomgen.calc import Calculation
from geomgen.elements.band_brake import formulas as brake
from geomgen.elements.hook.checks.body import curved
from geomgen.elements.hook.layout import Trapezoid
from tests.support.designs import sized, values
from tests.validation.examples import Example

KGF = 9.80665
COMPANIONS = "as reproduced in github.com/FOSSEE/Python-Textbook-Companions"
SARKAR = "B. K. Sarkar, Theory of Machines, chapter 10, illustration {}, " + COMPANIONS
JINDAL = "U. C. Jindal, Machine Design, example {}, " + COMPANIONS
THESIS = "Design thesis after Rudenko, Universitas Sumatera Utara, text-id.123dok.com/document/{}"


def rope_force(load, falls, ends, efficiency, **more):
    design = sized("rope", load=f"{load} kg", falls=falls, ropes_on_drum=ends, block_efficiency=efficiency, **more)
    return {"rope force": values(design)["rope_force"] / KGF}


def drum(rope, diameter, lift, ratio, force=40, **more):
    job = {"rope_diameter": rope, "pitch_diameter": diameter, "lift": lift, "reeving_ratio": ratio, "rope_force": force}
    return values(sized("drum", clamp_turns=0, material="EN-GJL-250", **job, **more))


def hook_capacity():
    job = {"throat": 100, "depth": 120, "inner_width": 90, "outer_width": 30}
    return {"capacity": 100e3 * (380 / 3.5) / values(sized("hook", load=100, **job))["inner_stress"]}


def bent_square_bar():
    found = {}
    for radius in (250, 75):
        beam = curved(Trapezoid(50, 50, 50), 2 * radius - 50, page := Calculation())
        for name, fibre in (("inner", radius - 25), ("outer", radius + 25)):
            found[f"{name}, r = {radius}"] = beam.fibre(0, 2083e3, fibre, page, name)
    return found


def shoes(**job):
    return values(sized("shoe-brake", linkage_efficiency=1, **job))


def short_shoe():
    """The book's drum turns the helping way only, so its force is ours for that sense."""
    found = shoes(shoes=1, torque=35, drum_diameter=400, friction=0.4, lever_length=550, shoe_arm=250, offset=80)
    return found | {"helped force": found["closing_force"] * found["torque"] / found["reverse_torque"]}


def band(**job):
    return values(sized("band-brake", **job))


def torque_of(force, arm, **job):
    """The torque that a force on the lever holds; moments are in proportion."""
    found = band(torque=1000, **job)
    return 1000 * force * arm / 1000 / found["lever_moment"]


def summing_band():
    job = {"type": "summing", "drum_diameter": 500, "wrap": 250, "friction": 0.3, "tight_arm": 100, "slack_arm": 100}
    torque = torque_of(750, 800, **job)
    tight = band(torque=torque, **job)["tight_force"]
    return {"torque": torque, "thickness": brake.least_band_thickness(tight, 100, 0, 0, 70)}


def band_at_its_strength():
    found = band(torque=1110.72, type="differential", drum_diameter=400, wrap=225, friction=0.22, slack_arm=100)
    return found | {"locking tight arm": 100 / brake.tension_ratio(0.22, radians(225))}


EXAMPLES = [
    Example(
        "rope",
        "Load Handling Attachments - Design, problem 1 (after Rudenko), www.scribd.com/document/657739623",
        "7120 kg with magnet and block, on 4 falls in twin reeving; block efficiency 0.94",
        lambda: rope_force(7000, 4, 2, 0.94, block_weight="120 kg"),
        {"rope force": (1893.617, "kgf")},
    ),
    Example(
        "rope",
        "P. Suryawanshi, Design of Hoisting Mechanism of EOT Crane, www.scribd.com/document/858185896",
        "5500 kg on 4 falls; block efficiency 0.94",
        lambda: rope_force(5500, 4, 2, 0.94),
        {"rope force": (1462.5, "kgf")},
    ),
    Example(
        "rope",
        THESIS.format("1y970xrqg"),
        "13,000 kg on 5 falls; block efficiency 0.95, and 0.98 for the bend at the drum",
        lambda: rope_force(13000, 5, 1, 0.95, guide_sheaves=1, sheave_efficiency=0.98),
        {"rope force": (2792.70, "kgf")},
    ),
    Example(
        "drum",
        THESIS.format("eqo53p5my"),
        "Rope 19.5 mm at 4077.34 kgf, heavy duty, D 585, lift 12 m, ratio 4, pitch 22, cast",
        lambda: drum(19.5, 585, 12, 4, "4077.34 kgf", groove_pitch=22, wall=21.7),
        {"turns_needed": (28.13, ""), "cast_wall": (21.7, "mm"), "wall_compression": (8.50472 * KGF, "MPa")},
    ),
    Example(
        "drum",
        THESIS.format("eqo9pxjq1"),
        "Rope 19.5 mm, D 487.5, lift 12 m, ratio 4",
        lambda: drum(19.5, 487.5, 12, 4),
        {"turns_needed": (33.36, "")},
    ),
    Example(
        "drum",
        "R. Fuad N. Nasution, 120 t overhead crane, Universitas Sumatera Utara, text-id.123dok.com/document/4yr3kvlvy",
        "Rope 36 mm, D 918, pitch 39, lift 30 m, ratio 6, cast",
        lambda: drum(36, 918, 30, 6, groove_pitch=39),
        {"turns_needed": (64.45, ""), "cast_wall": (28.4, "mm")},
    ),
    Example(
        "hook",
        "V. B. Bhandari, Design of Machine Elements, example 4.19, in github.com/FOSSEE/Scilab-TBC-Uploads",
        "Trapezoid 90/30 × 120 in a throat of 100 mm; yield 380 MPa, safety 3.5",
        hook_capacity,
        {"capacity": (94828.18, "N")},
    ),
    Example(
        "hook",
        f"E. P. Popov, Engineering Mechanics of Solids, example 6.10, {COMPANIONS}",
        "A curved bar of 50 × 50 mm under 2083 N·m, with centroid radii of 250 and 75 mm",
        bent_square_bar,
        {
            "inner, r = 250": (107.09, "MPa"),
            "outer, r = 250": (-93.68, "MPa"),
            "inner, r = 75": (128.73, "MPa"),
            "outer, r = 75": (-81.03, "MPa"),
        },
    ),
    Example(
        "shoe-brake",
        SARKAR.format(1),
        "One shoe of 90°, D 320, f 0.35, 820 N at 660 mm, shoe at 300, offset 60, friction helping",
        lambda: shoes(
            shoes=1,
            closing_force=820,
            drum_diameter=320,
            friction=0.35,
            shoe_angle=90,
            long_shoe=True,
            lever_length=660,
            shoe_arm=300,
            offset=60,
        ),
        {"reverse_torque": (120.4553, "N*m")},
    ),
    Example(
        "shoe-brake",
        SARKAR.format(3),
        "Two shoes of 100°, D 360, f 0.4, 3500 N at 450 mm, shoes at 200, offset 140",
        lambda: shoes(
            closing_force=3500,
            drum_diameter=360,
            friction=0.4,
            shoe_angle=100,
            long_shoe=True,
            lever_length=450,
            shoe_arm=200,
            offset=140,
        ),
        {"torque": (1412.67, "N*m")},
    ),
    Example(
        "shoe-brake",
        JINDAL.format("23-6"),
        "One short shoe, 35 N·m, D 400, f 0.4, lever 550, shoe at 250, offset 80, friction helping",
        short_shoe,
        {"shoe_force": (437.5, "N"), "helped force": (173.4, "N")},
    ),
    Example(
        "band-brake",
        SARKAR.format(4),
        "Simple, D 500, wrap 225°, f 0.25, 2000 N at 500 mm, slack end at 100",
        lambda: {"torque": torque_of(2000, 500, drum_diameter=500, wrap=225, friction=0.25, slack_arm=100)},
        {"torque": (4170, "N*m")},
    ),
    Example(
        "band-brake",
        SARKAR.format(5),
        "Differential, 340 N·m, D 320, wrap 220°, f 0.3, tight end at 40",
        lambda: band(
            type="differential", torque=340, drum_diameter=320, wrap=220, friction=0.3, tight_arm=40, slack_arm=160
        ),
        {"tight_force": (3107.70, "N"), "slack_force": (982.70, "N"), "locking_arm": (126.5, "mm")},
    ),
    Example(
        "band-brake",
        SARKAR.format(6),
        "Summing with both arms 100, D 500, wrap 250°, f 0.3, 750 N at 800 mm; band 100 wide at 70 MPa",
        summing_band,
        {"torque": (861.7, "N*m"), "thickness": (0.7, "mm")},
        {"thickness": (0.04, "The book rounds 0.675 up to 0.7.")},
    ),
    Example(
        "band-brake",
        JINDAL.format("23-2"),
        "Band 80 × 2 at 60 MPa, D 400, wrap 225°, f 0.22, slack end at 100",
        band_at_its_strength,
        {"tight_force": (9600, "N"), "slack_force": (4046.4, "N"), "locking tight arm": (42.15, "mm")},
    ),
]
