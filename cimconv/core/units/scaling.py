"""Moves the decimal point, so that 16.1 kV is 16100 V and not 16100.000000000002."""

import math
from collections.abc import Iterable
from functools import cache, partial
from typing import Any

from cimconv.core import codes, data
from cimconv.core.caching import Cache
from cimconv.core.findings import Finding
from cimconv.core.records import Record
from cimconv.core.values import RawText
from cimconv.core.vocabulary import Kind, builtin

Scales = dict[str, int]


def multipliers() -> dict[str, int]:
    """The power of ten of each UnitMultiplier."""
    exponents: dict[str, int] = data.load("units.toml")["multipliers"]
    return exponents


def shift(number: float, exponent: int) -> float:
    digits, _, power = repr(number).partition("e")
    return float(f"{digits}e{int(power) + exponent if power else exponent}")


def exponent_of(key: str, scales: Scales) -> int:
    """The power of ten between an attribute's values in a document and in the model."""
    known = builtin().property(key)
    if known is None or known.kind is not Kind.FLOAT:
        return 0
    return scales.get(key, scales.get(known.type, 0))


def unit_symbol(key: str, scales: Scales | None = None) -> str:
    """An attribute's unit, such as `kV`: in the model, or with `scales` in a document. Empty for none."""
    known = builtin().property(key)
    if known is None or known.unit in (None, "none"):
        return ""
    exponent = multipliers()[known.multiplier or "none"] + exponent_of(key, scales or {})
    prefix = next((name for name, power in multipliers().items() if power == exponent), f"1e{exponent} ")
    symbol = f"{'' if prefix == 'none' else prefix}{known.unit}"
    return str(data.load("units.toml")["better-known-as"].get(symbol, symbol))


def cgmes_scales() -> Scales:
    """The units that CGMES fixes, from its vocabularies.

    Each version fills the other's gaps: 2.4.15 has no datatype for energy, and 3.0 gives a voltage
    slope no multiplier though its files have kV/MVAr as before.
    """
    return with_followers(_cgmes_scales())


def with_followers(scales: Scales) -> Scales:
    """With the datatypes that are scaled like one of these, as a ramp rate is like active power."""
    pairs = data.load("units.toml")["scaled-like"].items()
    return scales | {name: scales[like] for name, like in pairs if like in scales and name not in scales}


@cache
def _cgmes_scales() -> Scales:
    scales = {}
    for vocabulary in map(builtin, data.load("dialects.toml")["cgmes-profiles"]):
        for name, datatype in vocabulary.datatypes.items():
            if "multiplier" not in datatype:
                continue
            ours = builtin().datatypes[name].get("multiplier", "none")
            subjects = [name]
            if name in data.load("units.toml")["cgmes-attributes-only"]:
                subjects = [key for key, entry in vocabulary.properties.items() if entry["type"] == name]
            scales.update(
                dict.fromkeys(subjects, multipliers()[datatype["multiplier"]] - multipliers()[ours])
            )
    return scales


def scale_groups(groups: Iterable[list[Record]], scales: Scales) -> list[Finding]:
    """Bring records from a document's units into the model's. The records of a group have the same keys."""
    findings = []
    shifted: Cache[int, Cache[float, Any]] = Cache(lambda exponent: Cache(partial(_scaled, exponent)))
    for group in groups:
        for key in group[0].props:
            if not (exponent := exponent_of(key, scales)):
                continue
            cached = shifted[exponent]
            for record in group:
                value = record.props[key]
                scaled = record.props[key] = (
                    cached[value] if type(value) is float else _scaled(exponent, value)
                )
                if type(scaled) is RawText and scaled is not value:
                    message = f"{key} is {value}, too large for its unit; it is kept as written"
                    findings.append(record.finding(codes.INVALID_VALUE, message))
                if record.verbatim and key in record.verbatim:
                    verbatim = record.verbatim[key]
                    record.verbatim[key] = [
                        one._replace(value=_scaled(exponent, one.value)) for one in verbatim
                    ]
    return findings


def _scaled(exponent: int, value: Any) -> Any:
    if type(value) is list:
        return [_scaled(exponent, single) for single in value]
    if type(value) not in (float, int):
        return value
    result = shift(value, exponent)
    # Some exporters write the largest float for "no limit", and no unit can be made smaller than that.
    return result if math.isfinite(result) else RawText(repr(value))
