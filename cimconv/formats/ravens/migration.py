"""Brings the objects of a document whose `cimconv` key has an older format up to the present one."""

from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.links import group_by_keys
from cimconv.core.records import Origin, Record
from cimconv.core.units.multiplied import MULTIPLIERS, implied_multipliers, scales_of
from cimconv.core.units.scaling import scale_groups, with_followers
from cimconv.core.values import Compound, EnumValue, RawResource, Ref
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.provenance.content import Provenance


def migrate(provenance: Provenance, records: dict[str, Record]) -> None:
    """Format 1 has curves, set points and ramp rates as the source wrote them, with nothing to tell their units."""
    if provenance.format != 1 or not provenance.documents:
        return
    _restore_members(provenance, records)
    listing: Cache[tuple[Origin, str], Origin] = Cache(lambda pair: pair[0].listing(pair[1]))
    for record in records.values():
        for key in record.props.keys() & MULTIPLIERS if record.origin else ():
            record.origin = record.origin and listing[record.origin, key]
    usual = provenance.documents[0].scales
    for holder, key, multiplier in implied_multipliers(Dataset(records), lambda one: scales_of(one, usual)):
        holder.props[key] = multiplier
    for document in provenance.documents:
        complete = with_followers(document.scales)
        own = (one for one in records.values() if scales_of(one, usual) is document.scales)
        if added := {name: complete[name] for name in complete.keys() - document.scales.keys()}:
            scale_groups(group_by_keys(own), added)
            document.scales |= added


def _restore_members(provenance: Provenance, records: dict[str, Record]) -> None:
    """Format 1 took some parts for compounds, and has their enum values only in the `cimconv` key."""
    for exact in provenance.exact:
        ref = records[exact.id].props.get(exact.key) if exact.id in records else None
        if type(ref) is Ref and ref in records and isinstance(exact.value, Compound):
            for key, value in exact.value.props.items():
                known = builtin().property(key)
                if known and known.kind is Kind.ENUM and isinstance(value, RawResource):
                    records[ref].props.setdefault(key, EnumValue(value.uri.rpartition("#")[2]))
