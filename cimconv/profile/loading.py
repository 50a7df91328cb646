"""Finds a profile by its name or its file, and follows `extends`."""

import os
import re
import tomllib
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import orjson

from cimconv.core import data
from cimconv.core.errors import InputError, UsageError
from cimconv.core.findings import Finding
from cimconv.core.ravens_layout import LAYOUTS
from cimconv.core.units.scaling import Scales, cgmes_scales, multipliers
from cimconv.core.urls import public
from cimconv.core.vocabulary import Vocabulary, builtin
from cimconv.profile.definition import Definition, check_format, select_parts
from cimconv.profile.edits import Edits
from cimconv.profile.names import hint
from cimconv.profile.parts import PartSchema
from cimconv.profile.profile import Profile
from cimconv.profile.ravens import RavensSchema
from cimconv.profile.rules import OPTIONAL
from cimconv.profile.schema import Everything, Schema
from cimconv.storage.encoding import decode_text

_BUILTIN = data.PROFILES / "builtin"
_LONGEST_CHAIN = 50


def load_profile(name_or_path: str | os.PathLike[str]) -> Profile:
    """A built-in profile, parts of one (`cgmes-3.0/EQ+SSH`), a TOML file or a compiled vocabulary.

    A built-in name wins over a file of that name, which `./ravens` reaches. Files are read afresh.
    """
    if not isinstance(name_or_path, str | os.PathLike):
        raise UsageError(f"a profile is a name or a path, not {type(name_or_path).__name__}")
    return _find(name_or_path, Path(), ())


def builtin_names() -> list[str]:
    return sorted(path.stem for path in _BUILTIN.glob("*.toml"))


def _find(reference: str | os.PathLike[str], folder: Path, chain: tuple[Path, ...]) -> Profile:
    """`chain` has the files that lead here through `extends`."""
    text = os.fspath(reference)
    where = f"{chain[-1]}: extends: " if chain else ""
    error = InputError if chain else UsageError
    name, slash, parts = text.partition("/")
    is_file = os.path.exists(folder / text) and not os.path.isdir(folder / text)  # noqa: PTH110, PTH112
    if isinstance(reference, str) and name in builtin_names() and not (slash and is_file):
        try:
            profile = _builtin(name)
            return replace(select_parts(profile, parts.split("+")), name=text) if slash else profile
        except ValueError as slip:
            raise error(f"{where}{text}: {slip}") from None
    if not is_file:
        advice = hint(text, builtin_names()) or f" ({', '.join(builtin_names())})"
        raise error(f"{where}{public(text)!r} is neither a file nor a built-in profile{advice}")
    return _read(folder / text, chain)


@cache
def _builtin(name: str) -> Profile:
    """A built-in profile that extends none starts from the vocabulary of its name."""
    table = dict(data.load(f"builtin/{name}.toml"))
    # These keys name internal things, so a user's file has none of them.
    version, admitted = table.pop("version", ""), table.pop("also-admits", {})
    keys = {
        key.replace("-", "_"): table.pop(key)
        for key in ("receiver", "keyed-by-name", "sorted-keys")
        if key in table
    }
    if "receiver" in keys:
        names = data.load(f"rewrites/{keys['receiver']}.toml")["rewrites"]
        keys["rewrites"] = tuple(name.format(version=version) for name in names)
    definition = Definition(table, name)
    if definition.extends:
        base = _builtin(definition.extends)
    else:
        base = _of_schema(name, RavensSchema() if name == "ravens" else _schema(builtin(name)))
    profile = definition.extend(base, name)
    extras = {(cls, key): OPTIONAL for cls in admitted for key in admitted[cls]}
    edits = (*profile.edits, Edits(multiplicities=extras)) if extras else profile.edits
    return replace(profile, edits=edits, **keys).for_layout(LAYOUTS[0])


def _read(path: Path, chain: tuple[Path, ...]) -> Profile:
    if any(earlier.resolve() == path.resolve() for earlier in chain):
        raise InputError(f"{chain[-1]}: extends: a cycle: {' extends '.join(map(str, (*chain, path)))}")
    if len(chain) > _LONGEST_CHAIN:
        raise InputError(f"{chain[0]}: extends: more than {_LONGEST_CHAIN} profiles extend one another")
    found: list[Finding] = []
    try:
        text = decode_text(path.read_bytes(), str(path), found.append)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    if text.lstrip().startswith("{"):
        profile = _compiled(text, path)
    else:
        definition = Definition(_toml(text, path), str(path))
        base = Profile(path.stem, Everything())
        if definition.extends is not None:
            base = _find(definition.extends, path.parent, (*chain, path))
        profile = definition.extend(base, path.stem)
    for receiver in (_builtin(name) for name in profile.derive if name != profile.receiver):
        profile = replace(
            profile,
            receiver=receiver.receiver,
            rewrites=receiver.rewrites,
            keyed_by_name=receiver.keyed_by_name,
        )
        profile = replace(profile, sorted_keys=receiver.sorted_keys, edits=(*receiver.edits, *profile.edits))
    profile = profile.for_layout(LAYOUTS[0])
    return replace(profile, files=(path, *profile.files), findings=(*profile.findings, *found))


def _toml(text: str, path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        advice = "; compile RDFS, OWL or LinkML with `cimconv profile import`" * (path.suffix != ".toml")
        raise InputError(f"{path}: it is not TOML: {error}{advice}") from None


def _compiled(text: str, path: Path) -> Profile:
    try:
        table = orjson.loads(text)
    except orjson.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}: it is not JSON: {error.msg}") from None
    if table.get("kind") != "vocabulary":
        raise InputError(
            f"{path}: it is neither a TOML profile nor a vocabulary from `cimconv profile import`"
        )
    check_format(table, str(path))
    try:
        profile = _of_schema(path.stem, _schema(Vocabulary(table)))
        for cls in profile.schema.vocabulary.classes:
            profile.rules(cls)
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise InputError(f"{path}: the vocabulary is damaged ({error!r}); import it again") from None
    return profile


def _schema(vocabulary: Vocabulary) -> Schema:
    return PartSchema(vocabulary) if vocabulary.parts else Schema(vocabulary)


def _of_schema(name: str, schema: Schema) -> Profile:
    vocabulary = schema.vocabulary
    return Profile(
        name,
        schema,
        enums=schema.enums,
        scales=_scales(vocabulary),
        namespace=vocabulary.namespace,
        namespaces=vocabulary.namespaces,
    )


def _scales(vocabulary: Vocabulary) -> Scales:
    """The units that a vocabulary fixes. Where a header will name CGMES, readers will take CGMES's."""
    patterns = data.load("dialects.toml")["cgmes-profiles"].values()
    uris = [uri for part in vocabulary.parts.values() for uri in part["uris"]]
    if any(re.fullmatch(pattern, uri) for pattern in patterns for uri in uris):
        return cgmes_scales()
    powers, ours = multipliers(), builtin().datatypes
    scales = {
        name: powers[datatype["multiplier"]] - powers[ours[name].get("multiplier", "none")]
        for name, datatype in vocabulary.datatypes.items()
        if "multiplier" in datatype and name in ours
    }
    return {name: power for name, power in scales.items() if power}
