"""Reads the attribute values that JSON does not already give in the vocabulary's type and unit."""

from typing import Any

from cimconv.core import codes
from cimconv.core.errors import InputError
from cimconv.core.findings import Code, Finding, locate
from cimconv.core.limits import Limits
from cimconv.core.literals import complaint, suits
from cimconv.core.records import Record
from cimconv.core.units.multiplied import is_multiplied
from cimconv.core.units.quantities import is_label
from cimconv.core.units.scaling import unit_symbol
from cimconv.core.values import EnumValue
from cimconv.core.vocabulary import Kind, Property, builtin
from cimconv.formats.json_parsing import check_depth
from cimconv.formats.ravens.form_reader import FormReader
from cimconv.formats.ravens.multiplied_quantities import Quantities, settle
from cimconv.formats.ravens.pointers import looks_like_link
from cimconv.formats.ravens.settings import SETTING, TYPE, VALUE, is_usually_text
from cimconv.formats.ravens.shapes import Member, Shape
from cimconv.formats.ravens.values import (
    from_json,
    holds_objects,
    is_quantity,
    json_text,
    labels_of,
    quantity_unit,
)


class AttributeReader:
    def __init__(self, form: FormReader, findings: list[Finding], limits: Limits) -> None:
        self._form = form
        self._findings = findings
        self._limits = limits
        self._quantities: Quantities = {}
        """The set points and points that are given as quantities. They stand as 0 until their links are known."""
        self.has_grown = False
        """Whether any record has got properties beyond those of its shape."""

    def read(self, record: Record, shape: Shape, depth: int) -> list[Member]:
        """Read the values that need it, and give the members that are links."""
        obj, links = record.props, shape.links
        for name, values in shape.enums:
            if type(value := values[obj[name]]) is EnumValue:
                obj[name] = value
            else:
                self._attribute(record, Member(name, name, Kind.ENUM), depth)
        for member in shape.attributes:
            if not self._attribute(record, member, depth):
                links = [*links, member]
        return links

    def settle(self, records: dict[str, Record]) -> None:
        """The links must be resolved."""
        settle(self._quantities, records)
        self.has_grown |= bool(self._quantities)

    def _attribute(self, record: Record, member: Member, depth: int) -> bool:
        """Read a value in place. False if it turns out to be a link, which the key alone did not tell."""
        key, role, kind = member.key, member.role, member.kind
        value = record.props[key]
        known = builtin().property(role)
        place = (record.place, key)
        check_depth(value, depth + 1, place, self._limits)
        may_link = not known or known.kind is Kind.COMPOUND
        if may_link and (holds_objects(value) or (kind is not Kind.TEXT and _are_pointers(value))):
            return False
        if key != role:
            del record.props[key]
        if is_quantity(value) and is_multiplied(role):
            self._quantities[record, role], record.props[role] = value, 0.0
            return True
        if role.startswith(f"{SETTING}."):
            value = self._setting_member(record, key, role, value)
        try:
            read = record.props[role] = from_json(role, value, kind)
        except ValueError as error:
            raise InputError(f"{locate(place)}: {record.label}: {error}") from None
        if known and not suits(read, known.kind):
            self._findings.append(record.finding(codes.INVALID_VALUE, complaint(read, known), place=place))
        elif known and isinstance(value, dict | list):
            self._keep_spelling(record, key, known, value)
        if known and (doubt := _doubt(value, known)):
            self._findings.append(record.finding(*doubt, place=place, topic=role))
        return True

    def _setting_member(self, record: Record, key: str, role: str, value: Any) -> Any:
        self._form.members.add_member(record.id, role, key)
        if role != VALUE:
            return value
        is_text = isinstance(value, str)
        text = value if is_text else json_text(value)
        if is_text != is_usually_text(text, record.props.get(TYPE, record.props.get("type"))):
            self._form.members.settings[record.id] = is_text
        return text

    def _keep_spelling(self, record: Record, key: str, known: Property, value: Any) -> None:
        """How a compound names its members, and the currency of an amount."""
        if known.kind is Kind.COMPOUND:
            self._form.members.add_compound(record.id, known.name, value)
        elif isinstance(value, list):
            if any(is_quantity(one) and is_label(quantity_unit(one), known) for one in value):
                message = f"{known.name} is an array, and only a single amount keeps its currency"
                self._findings.append(record.finding(codes.DROPPED_UNIT, message, place=(record.place, key)))
        elif is_label(quantity_unit(value), known):
            record.props |= labels_of(known.name, value)
            self.has_grown = True


def _doubt(value: Any, known: Property) -> tuple[Code, str] | None:
    """Why a value that can be read may not be what its writer meant. A coordinate is text only in name."""
    if known.kind is Kind.TEXT and type(value) is float and known.domain != "PositionPoint":
        message = f"{known.name} is a number and is read as '{value}', which may not be its spelling; put it in quotes"
        return codes.INVALID_VALUE, message
    is_bare = is_quantity(value) and not any(key.endswith("multiplier") for key in value)
    if is_bare and known.multiplier not in (None, "none") and quantity_unit(value) == known.unit:
        message = (
            f"{known.name} has a unit and no multiplier, and is taken to be in {unit_symbol(known.name)}"
        )
        return codes.UNITS_ASSUMED, f"{message}, as the CIM has it; a multiplier settles it"
    return None


def _are_pointers(value: Any) -> bool:
    texts = value if isinstance(value, list) else [value]
    return bool(texts) and all(isinstance(text, str) and looks_like_link(text) for text in texts)
