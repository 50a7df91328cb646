"""Golden files: the stored results that a test's models are held to."""

from pathlib import Path
from typing import Any

from cimconv.api import read, write
from cimconv.comparison.api import diff
from cimconv.core.errors import InputError
from cimconv.core.model import Model
from cimconv.reading import Source

# A failed assertion shows this many differences.
MOST_SHOWN = 50


def check_golden(source: Model | Source, path: Path, *, update: bool, **options: Any) -> str | None:
    """Why the model does not match the golden file, if it does not. One that matches is never rewritten."""
    reading: dict[str, Any] = {key: options.pop(key) for key in ("units", "limits") if key in options}
    model = source if isinstance(source, Model) else read(source, **reading)
    failure = _mismatch(model, path, reading, options)
    if failure and update:
        write(model, path, to=None if path.suffix else "cimxml")
        # A folder keeps the documents that the model no longer has.
        return _mismatch(model, path, reading, options)
    return failure


def _mismatch(model: Model, path: Path, reading: dict[str, Any], options: dict[str, Any]) -> str | None:
    if not path.exists():
        return f"the golden file {path} does not exist"
    try:
        golden = read(path, **reading)
    except InputError as error:
        return f"the golden file cannot be read: {error}"
    differences = diff(golden, model, **options)
    return (
        f"the model differs from {path} (golden -> actual):\n{differences.text(MOST_SHOWN)}"
        if differences
        else None
    )
