"""Writes each table as a Parquet file, and one more file with what the tables do not hold."""

import re
from collections.abc import Iterable
from io import BytesIO
from itertools import chain, count

from cimconv.core.errors import OutputError
from cimconv.core.extras import require
from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.core.tables.building import build_tables
from cimconv.core.vocabulary import builtin
from cimconv.formats.interface import WriteOptions
from cimconv.formats.tables import sidecar
from cimconv.storage.targets import Output

_LONGEST_NAME = 100
# Windows takes these for devices, with any extension.
_DEVICES = ("con", "prn", "aux", "nul", *(f"{port}{n}" for port in ("com", "lpt") for n in range(10)))


def write(model: Model, options: WriteOptions, findings: list[Finding]) -> list[Output]:
    parquet = require("pyarrow.parquet", "tables")
    tables = build_tables(model, findings)
    if not tables:
        raise OutputError("the model has no objects, so there is no table to write")
    files = {name: tables[cls] for cls, name in _file_names(tables).items()}
    outputs = []
    for name, table in files.items():
        content = BytesIO()
        parquet.write_table(table.arrow, content)
        outputs.append(Output(name, [content.getvalue()]))
    return [*outputs, Output(sidecar.NAME, [sidecar.write_sidecar(model, files)])]


def _file_names(classes: Iterable[str]) -> dict[str, str]:
    """They differ even where case does not count. The CIM's own classes choose first."""
    names = {}
    taken = set(_DEVICES)
    for cls in sorted(classes, key=lambda cls: (cls not in builtin().classes, cls)):
        # Readers of a folder of Parquet skip the files that start with an underscore or a dot.
        stem = re.sub(r"[^A-Za-z0-9]+", "_", cls).strip("_")[:_LONGEST_NAME] or "class"
        candidates = chain([stem], (f"{stem}-{number}" for number in count(2)))
        stem = next(name for name in candidates if name.lower() not in taken)
        taken.add(stem.lower())
        names[cls] = f"{stem}.parquet"
    return names
