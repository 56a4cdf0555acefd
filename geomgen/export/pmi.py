"""A part's requirements as the semantic PMI of AP242, in the forms that the CAx-IF practices give."""

import re
from collections.abc import Mapping, Sequence

from geomgen.errors import BuildError
from geomgen.export.requirements import FaceDistance, Requirements, RoundSize
from geomgen.export.step_text import Entities, Product, Verbatim, record
from geomgen.parts.surfaces import Tolerance
from geomgen.solids.faces import End, Feature

_CHARACTERISTICS = {"runout": "circular_runout"}


def add(entities: Entities, product: Product, requirements: Requirements, faces: Mapping[int, Verbatim]) -> None:
    """`faces` has the reference to each face of the part's solid."""
    writer = _PmiWriter(entities, product, faces)
    # A datum feature also stands for its faces in sizes, so it comes first, and a single face before a group.
    for letter, features in sorted(requirements.datums.items(), key=lambda datum: sum(map(len, datum[1]))):
        writer.datum(letter, features)
    for size in requirements.sizes:
        writer.size(size)
    for tolerance, features in requirements.tolerances:
        writer.tolerance(tolerance, features)


class _PmiWriter:
    """Of one part, which has each face's aspect, each datum and each system of datums once."""

    def __init__(self, entities: Entities, product: Product, faces: Mapping[int, Verbatim]) -> None:
        self._add, self._add_complex = entities.add, entities.add_complex
        self._product, self._faces = product, faces
        self._aspects: dict[Feature, Verbatim] = {}
        self._datums: dict[str, Verbatim] = {}
        self._systems: dict[tuple[str, ...], Verbatim] = {}

    def datum(self, letter: str, features: Sequence[Feature]) -> None:
        faces, shape = tuple(index for feature in features for index in feature), self._product.shape
        if len(faces) == 1:
            feature = self._on_item("DATUM_FEATURE", self._faces[faces[0]])
        else:
            kinds = record("COMPOSITE_SHAPE_ASPECT"), record("DATUM_FEATURE")
            feature = self._add_complex(*kinds, record("SHAPE_ASPECT", "", None, shape, True))
            self._join(feature, [(index,) for index in faces])
        self._aspects[faces] = feature
        self._datums[letter] = self._add("DATUM", "", None, shape, False, letter)
        self._add("SHAPE_ASPECT_RELATIONSHIP", "", None, feature, self._datums[letter])

    def size(self, size: RoundSize | FaceDistance) -> None:
        if isinstance(size, RoundSize):
            dimension = self._add("DIMENSIONAL_SIZE", self._pattern(size.features), size.kind)
        else:
            ends = (self._end(end) for end in size.ends)
            dimension = self._add("DIMENSIONAL_LOCATION", _distance_name(size), None, *ends)
        nominal, upper, lower = size.limits.nominal, size.limits.upper, size.limits.lower
        items = [self._value("nominal value", nominal)]
        if zone := re.fullmatch(r"([A-Za-z]+)(\d+)", size.limits.zone):
            side = "hole" if zone[1].isupper() else "shaft"
            self._add(
                "PLUS_MINUS_TOLERANCE", self._add("LIMITS_AND_FITS", zone[1], side, zone[2], "ISO 286"), dimension
            )
            # The schema allows a size either a class or deviations. The sheet shows both.
            deviations = "/".join(f"{deviation:+g}" if deviation else "0" for deviation in (upper, lower))
            items.append(self._add("DESCRIPTIVE_REPRESENTATION_ITEM", "dimensional note", f"({deviations})"))
        elif lower <= 0 <= upper:
            bounds = self._add("TOLERANCE_VALUE", self._length(lower), self._length(upper))
            self._add("PLUS_MINUS_TOLERANCE", bounds, dimension)
        else:  # programs built on Open CASCADE would read +0.2/+0.1 as +0.2/-0.1
            items += [self._value("lower limit", nominal + lower), self._value("upper limit", nominal + upper)]
        representation = self._add("SHAPE_DIMENSION_REPRESENTATION", "", tuple(items), self._product.context)
        self._add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION", dimension, representation)

    def tolerance(self, tolerance: Tolerance, features: Sequence[Feature]) -> None:
        characteristic = tolerance.characteristic
        name = f"{_CHARACTERISTICS.get(characteristic, characteristic)}_tolerance".upper()
        attributes = "", None, self._length(tolerance.value), self._pattern(features)
        if not tolerance.datums:
            written = self._add(name, *attributes)
        elif characteristic == "position":  # it may do without datums, so the schema gives it no place for them
            datums = record("GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE", (self._system(tolerance.datums),))
            written = self._add_complex(record("GEOMETRIC_TOLERANCE", *attributes), datums, record(name))
        else:
            written = self._add(name, *attributes, (self._system(tolerance.datums),))
        if characteristic in ("coaxiality", "position"):
            form = self._add("TOLERANCE_ZONE_FORM", "cylindrical or circular")
            self._add("TOLERANCE_ZONE", "", None, self._product.shape, False, (written,), form)

    def _system(self, datums: tuple[str, ...]) -> Verbatim:
        datums = tuple(compartment.replace("–", "-") for compartment in datums)
        if datums not in self._systems:
            compartments = tuple(self._compartment(compartment.split("-")) for compartment in datums)
            name = "|".join(datums)
            self._systems[datums] = self._add("DATUM_SYSTEM", name, None, self._product.shape, False, compartments)
        return self._systems[datums]

    def _compartment(self, letters: list[str]) -> Verbatim:
        """Several letters are a common datum, such as A-B."""

        def reference(kind: str, base: Verbatim) -> Verbatim:
            return self._add(kind, "", None, self._product.shape, False, base, None)

        if missing := [letter for letter in letters if letter not in self._datums]:
            raise BuildError(f"A tolerance refers to the datum {missing[0]}, which the part does not have.")
        if len(letters) == 1:
            return reference("DATUM_REFERENCE_COMPARTMENT", self._datums[letters[0]])
        elements = tuple(reference("DATUM_REFERENCE_ELEMENT", self._datums[letter]) for letter in letters)
        return reference("DATUM_REFERENCE_COMPARTMENT", record("COMMON_DATUM_LIST", elements))

    def _pattern(self, features: Sequence[Feature]) -> Verbatim:
        if len(features) == 1:
            return self._aspect(features[0])
        group = self._add("COMPOSITE_GROUP_SHAPE_ASPECT", "pattern of features", None, self._product.shape, True)
        return self._join(group, features)

    def _end(self, end: End) -> Verbatim:
        if end.place == "edge":
            return self._on_item("SHAPE_ASPECT", self._product.edge_between(*(self._faces[one] for one in end.faces)))
        return self._aspect(end.faces)

    def _aspect(self, faces: Feature) -> Verbatim:
        if faces not in self._aspects:
            if len(faces) == 1:
                self._aspects[faces] = self._on_item("SHAPE_ASPECT", self._faces[faces[0]])
            else:
                whole = self._add("COMPOSITE_SHAPE_ASPECT", "", None, self._product.shape, True)
                self._aspects[faces] = self._join(whole, [(index,) for index in faces])
        return self._aspects[faces]

    def _on_item(self, kind: str, item: Verbatim) -> Verbatim:
        aspect = self._add(kind, "", None, self._product.shape, True)
        self._add("GEOMETRIC_ITEM_SPECIFIC_USAGE", "", None, aspect, self._product.representation, item)
        return aspect

    def _join(self, whole: Verbatim, members: Sequence[Feature]) -> Verbatim:
        for member in members:
            self._add("SHAPE_ASPECT_RELATIONSHIP", "", None, whole, self._aspect(member))
        return whole

    def _value(self, name: str, value: float) -> Verbatim:
        return self._add_complex(
            record("LENGTH_MEASURE_WITH_UNIT"),
            record("MEASURE_REPRESENTATION_ITEM"),
            record("MEASURE_WITH_UNIT", record("POSITIVE_LENGTH_MEASURE", value), self._product.millimetre),
            record("REPRESENTATION_ITEM", name),
        )

    def _length(self, value: float) -> Verbatim:
        return self._add("LENGTH_MEASURE_WITH_UNIT", record("LENGTH_MEASURE", value), self._product.millimetre)


def _distance_name(size: FaceDistance) -> str:
    """A plain one ends on planes, edges and axes. Any other says on which side of a round surface it ends."""
    places = [end.place for end in size.ends]
    if {"plane", "edge", "centre"}.issuperset(places):
        return "linear distance"
    return " ".join(("linear distance", *("outer" if place in ("plane", "edge") else place for place in places)))
