"""Gives a transformer mesh impedances, from its ends' own."""

from itertools import combinations

from cimconv.core.draft import Draft
from cimconv.core.numbers import number, numbered
from cimconv.core.records import Record
from cimconv.core.values import Ref, Value
from cimconv.rewrites.network import END_NUMBER, ENDS, IMPEDANCES, Changes, new_record


def rewrite(draft: Draft) -> Changes:
    """PMD does not read an end's own `x`. Between two ends lie their two legs of the star."""
    links = draft.links
    for transformer in draft.instances("PowerTransformer"):
        own = links.all(transformer, ENDS)
        ends = [end for _, end in numbered(own, END_NUMBER)]
        if len(own) != len(ends) or len(ends) not in (2, 3):
            continue
        if any(links.ids(end, role) for end in ends for role in IMPEDANCES):
            continue
        meshes = [_mesh(*pair, is_whole=len(ends) == 2) for pair in combinations(ends, 2)]
        if all(meshes):
            for mesh in filter(None, meshes):
                draft.add(mesh)
            yield "the mesh impedances of a transformer, from those of its ends", transformer


def _mesh(start: Record, end: Record, *, is_whole: bool) -> Record | None:
    """As seen from the first end. Of two windings, one may carry the whole impedance and the other none."""
    voltages = [number(one, "PowerTransformerEnd.ratedU") or 0 for one in (start, end)]
    if min(voltages) <= 0:
        return None
    ratio = voltages[0] / voltages[1]
    props: dict[str, Value] = {}
    for name in ("r", "x", "r0", "x0"):
        near, far = (number(one, f"PowerTransformerEnd.{name}") for one in (start, end))
        if (near, far).count(None) <= is_whole:
            props[f"TransformerMeshImpedance.{name}"] = (near or 0.0) + (far or 0.0) * ratio * ratio
    if "TransformerMeshImpedance.x" not in props:
        return None
    props["TransformerMeshImpedance.FromTransformerEnd"] = Ref(start.id)
    props["TransformerMeshImpedance.ToTransformerEnd"] = Ref(end.id)
    return new_record("TransformerMeshImpedance", start, end.id, props)
