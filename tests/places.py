"""Tells whether the values of a RAVENS document are at the same paths in another."""

import io

import pytest

import cimconv


def leaves(value, path=""):
    """Each value by its path. A physical quantity is its number in base units."""
    if isinstance(value, dict) and str(value.get("unit")).startswith("UnitSymbol."):
        yield path, value["value"] * (1000 if value.get("multiplier") == "UnitMultiplier.k" else 1)
    elif isinstance(value, dict | list):
        for key, member in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(member, f"{path}/{key}")
    else:
        yield path, value


def moved(source, result):
    found = dict(leaves(result))
    return [
        path for path, value in leaves(source) if found.get(path) != value and not path.startswith("/cimconv")
    ]


def warned(model):
    return [one.code for one in model.diagnostics if one.severity != "note"]


def _again(source, *routes, **options):
    for to in routes:
        stream = io.BytesIO()
        cimconv.convert(source, stream, to=to)
        source = stream.getvalue()
    return cimconv.to_ravens(cimconv.read(source), **options)


ROUTES = {
    "directly": lambda source, **options: _again(source, **options),
    "through CIMXML": lambda source, **options: _again(source, "cimxml", **options),
    "twice": lambda source, **options: _again(source, "ravens", **options),
    "through both": lambda source, **options: _again(source, "cimxml", "ravens", **options),
}
each_route = pytest.mark.parametrize("again", ROUTES.values(), ids=ROUTES)
"""Gives a test `again`, which takes a source to RAVENS by one of the routes."""
