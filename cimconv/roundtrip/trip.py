"""The way there and back, through real files."""

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from cimconv import api
from cimconv.core.errors import CimconvError, InputError, UsageError
from cimconv.core.limits import Limits
from cimconv.core.memory import collector_paused, freeing, hold
from cimconv.core.model import Model
from cimconv.core.urls import public
from cimconv.reading import Source, dict_as_json, in_order
from cimconv.roundtrip.json_comparison import compare_json
from cimconv.roundtrip.json_objects import JsonObjects
from cimconv.roundtrip.outcome import Outcome
from cimconv.roundtrip.xml_comparison import compare_xml
from cimconv.roundtrip.xml_statements import Spellings, Statements, read_statements
from cimconv.storage import windows
from cimconv.storage.encoding import as_utf8, opening
from cimconv.storage.remote import fetching_once
from cimconv.storage.sources import File, Input, Unpacker, reading


def round_trip(source: Model | Source, *, units: str = "auto", limits: Limits | None = None) -> Outcome:
    """Raises a CimconvError if the source cannot be read. All that goes wrong later is in the outcome."""
    limits = limits or Limits()
    inputs = list(_repeatable(source))
    paths = [public(one) for one in inputs if isinstance(one, str | os.PathLike)]
    outcome = Outcome(", ".join(paths) or ("-" if source == "-" else "the model"))
    # The statements are freed on the return, before the collector would have to walk them all.
    with collector_paused(), fetching_once(), _scratch() as folder:
        _travel(inputs, folder, outcome, units, limits)
    return outcome


def _scratch() -> TemporaryDirectory[str]:
    """On Windows, a virus scanner may still hold a file when the folder is removed."""
    return TemporaryDirectory(prefix="cimconv-", ignore_cleanup_errors=True)


def _travel(inputs: list[Input], folder: str, outcome: Outcome, units: str, limits: Limits) -> None:
    model = api.read(inputs, units=units, limits=limits)
    spellings = Spellings()
    statements, objects = _contents(inputs, limits, spellings)
    if bool(statements) == bool(objects.documents):
        raise InputError(f"{outcome.label}: a round trip takes either CIMXML or RAVENS, and nothing else")
    outcome.route = "CIMXML -> RAVENS -> CIMXML" if statements else "RAVENS -> CIMXML -> RAVENS"
    # A folder on Windows cannot hold documents of every name.
    documents = "documents.zip" if windows.IS_WINDOWS else "documents"
    as_json, as_xml = Path(folder, "model.json"), Path(folder, documents)
    there, back = (as_json, as_xml) if statements else (as_xml, as_json)
    formats = {as_json: "ravens", as_xml: "cimxml"}
    try:
        with freeing():
            outcome.findings = model.diagnostics + api.write(model, there, to=formats[there])
            # RAVENS that came from CIMXML is written in that CIMXML's units, which no header may tell.
            units = units if model.documents else "auto"
            del model
            api.convert(there, back, to=formats[back], units=units, limits=limits)
        statements_back, objects_back = _contents([back], limits, spellings)
    except CimconvError as error:
        outcome.failure = f"{outcome.route} failed: {str(error).replace(folder + os.sep, '')}"
        return
    hold(statements, statements_back, spellings)
    if statements:
        outcome.statements = sum(
            len(set(facts)) for subjects in statements.values() for facts in subjects.values()
        )
        outcome.changes = list(compare_xml(statements, statements_back))
    else:
        outcome.statements = objects.count()
        outcome.changes = list(compare_json(objects, objects_back))


def _repeatable(source: Any) -> Iterator[Input]:
    """The inputs in a form that can be read twice."""
    if isinstance(source, Model):
        with _scratch() as folder:
            api.write(source, Path(folder, "model.zip"))
            yield Path(folder, "model.zip").read_bytes()
    elif isinstance(source, Mapping):
        yield dict_as_json(source)
    elif source == "-":
        if sys.stdin is None:
            raise InputError("<stdin>: it is closed")
        with reading("<stdin>"):
            content = sys.stdin.buffer.read()
        yield content
    elif hasattr(source, "read"):
        content = source.read()
        yield (
            next(Unpacker(Limits()).files(StringIO(content))).read() if isinstance(content, str) else content
        )
    elif isinstance(source, str | os.PathLike):
        yield _drained(source)
    elif isinstance(source, bytes | bytearray | memoryview):
        yield source
    elif isinstance(source, Iterable):
        for member in in_order(source):
            yield from _repeatable(member)
    else:
        raise UsageError(
            f"a round trip starts from files, bytes or a RAVENS dict, not {type(source).__name__}"
        )


def _drained(path: str | os.PathLike[str]) -> Input:
    """The content of a pipe. Any other path stays, and its reading will say what is wrong with it."""
    with suppress(OSError):
        if Path(path).is_fifo():
            return Path(path).read_bytes()
    return path


def _contents(
    inputs: Iterable[Input], limits: Limits, spellings: Spellings
) -> tuple[Statements, JsonObjects]:
    """In a folder or a zip, JSON counts only if there is no CIMXML, as for `convert`."""
    statements: Statements = {}
    objects = JsonObjects()
    unpacker = Unpacker(limits)
    for source in inputs:
        has_xml, texts = False, []
        for file in unpacker.files(source):
            start = opening(file.head)
            is_named_so = not file.is_member or file.name.lower().endswith((".xml", ".rdf"))
            if start.startswith(b"<") and (is_named_so or b"rdf-syntax-ns" in start):
                has_xml |= read_statements(_utf8(file), file.name, file.label, statements, spellings)
            elif start.startswith((b"{", b"[")):
                texts.append((file.label, file.is_member, file.read()))
        for label, is_member, text in () if has_xml else texts:
            objects.add(b"".join(as_utf8([text], label, lambda finding: None)), label, is_member=is_member)
    return statements, objects


def _utf8(file: File) -> Iterator[bytes]:
    return as_utf8(file.chunks(), file.label, lambda finding: None)
