"""A model as other libraries' objects: an rdflib graph, or Arrow tables."""

from typing import TYPE_CHECKING

from cimconv.api import ProfileName, emitted
from cimconv.core.memory import collector_paused
from cimconv.core.model import Model

if TYPE_CHECKING:
    import pyarrow
    import rdflib


def to_rdflib(model: Model, *, profile: ProfileName | None = None) -> "rdflib.Graph":
    """The graph that `write` would write as Turtle: typed literals, absolute IRIs, base units.

    Its prefix `cim` is bound to the CIM namespace of the source, so a query need not declare it.
    """
    from cimconv.formats.rdf.writer import build_graph

    with collector_paused():
        return build_graph(emitted(model, profile, "turtle"))


def to_tables(model: Model, *, profile: ProfileName | None = None) -> "dict[str, pyarrow.Table]":
    """An Arrow table for each class that has objects, with a row for each object. Needs the extra `tables`.

    The first column is `mRID`, and the others are named like `ACLineSegment.r`. Links are mRIDs, at the
    single-valued end of their association. Quantities are in the `unit` of their column's metadata.
    """
    from cimconv.core.tables.building import build_tables

    with collector_paused():
        return {
            cls: table.arrow for cls, table in build_tables(emitted(model, profile, "parquet"), []).items()
        }
