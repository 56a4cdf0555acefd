"""A drum's grooves as facets, laid along the helix. The kernel would take a minute and millions of them."""

from itertools import pairwise
from math import acos, ceil, pi, tau

import cadquery as cq
import numpy as np
import shapely
import trimesh

from geomgen.parts.geometry import flattened
from geomgen.parts.grooved import BEGINS, Grooved, RopeGroove

_NEAR = 0.01  # mm from a groove's edge, within which a vertex lies on it
_SHARE = 0.8  # of the tolerance that each of the two curvatures gets; they stray to opposite sides


def without_grooves(solid: cq.Shape) -> cq.Shape:
    """All other faces. A groove's are the only splines, but for its flat ends in the plane x = 0."""

    def is_of_groove(face: cq.Face) -> bool:
        kind = face.geomType()
        return kind == "BSPLINE" or (kind == "PLANE" and all(abs(corner.X) < _NEAR for corner in face.Vertices()))

    return cq.Compound.makeCompound([face for face in solid.Faces() if not is_of_groove(face)])


def with_grooves(mesh: trimesh.Trimesh, shape: Grooved, tolerance: float) -> trimesh.Trimesh:
    """Closes the mesh of the other faces, on the vertices that it has along the grooves' edges."""
    open_edges = mesh.edges_sorted[trimesh.grouping.group_rows(mesh.edges_sorted, require_count=1)]
    rim = np.unique(open_edges)
    vertices: list[np.ndarray] = [mesh.vertices]
    faces: list[np.ndarray] = [mesh.faces]
    for groove in shape.grooves:
        section = flattened(groove.closed_section, _SHARE * tolerance)  # from one edge down and up to the other
        count = groove.halves * ceil(pi / (2 * acos(1 - _SHARE * tolerance / shape.radius)))
        turned = np.linspace(0, groove.halves * pi, count + 1)
        rows = [_edge(mesh.vertices, rim, groove, section[0].real)]
        for point in section[1:-1]:
            rows.append((sum(map(len, vertices)) + np.arange(count + 1), turned))
            vertices.append(_helix(groove, point, turned))
        rows.append(_edge(mesh.vertices, rim, groove, section[-1].real))
        faces += [_strip(*first, *second) for first, second in pairwise(rows)]
        cap = _cap(section)
        faces.append(np.array([numbers[0] for numbers, _ in rows])[cap])
        faces.append(np.array([numbers[-1] for numbers, _ in rows])[cap[:, ::-1]])
    return trimesh.Trimesh(np.concatenate(vertices), np.concatenate(faces), process=False)


def _helix(groove: RopeGroove, point: complex, turned: np.ndarray) -> np.ndarray:
    across = point.imag * np.exp(1j * (BEGINS + turned))
    return np.column_stack((across.real, across.imag, groove.start + point.real + groove.lead * turned / tau))


def _edge(vertices: np.ndarray, rim: np.ndarray, groove: RopeGroove, offset: float) -> tuple[np.ndarray, np.ndarray]:
    """The numbers of the vertices on one edge of the groove, in order, and how far it has turned at each."""
    x, y, z = vertices[rim].T
    by_height = (z - groove.start - offset) / groove.lead * tau
    error = np.angle((x + 1j * y) * np.exp(-1j * (BEGINS + by_height)))
    slack = _NEAR / abs(groove.lead) * tau
    is_on = (abs(error) < slack) & (by_height > -slack) & (by_height < groove.halves * pi + slack)
    turned = (by_height + error)[is_on]
    order = np.argsort(turned)
    return rim[is_on][order], turned[order]


def _strip(low: np.ndarray, low_turned: np.ndarray, high: np.ndarray, high_turned: np.ndarray) -> np.ndarray:
    """Facets between two rows of vertices. Each takes one step along the row whose next vertex comes first."""
    on_low = np.argsort(np.concatenate((low_turned[1:], high_turned[1:])), kind="stable") < len(low) - 1
    i, j = np.cumsum(on_low), np.cumsum(~on_low)
    return np.column_stack((low[i - on_low], np.where(on_low, low[i], high[j]), high[j - ~on_low]))


def _cap(section: list[complex]) -> np.ndarray:
    """Counter-clockwise facets of the section, by the numbers of its points."""
    points = [(point.real, point.imag) for point in section]
    facets = shapely.orient_polygons(shapely.constrained_delaunay_triangles(shapely.Polygon(points)))
    return np.array([points.index(tuple(corner)) for corner in shapely.get_coordinates(facets)]).reshape(-1, 4)[:, :3]
