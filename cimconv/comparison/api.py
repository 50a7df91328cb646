"""`diff` and `apply`."""

from collections.abc import Iterable
from functools import partial
from io import BytesIO

from cimconv.api import read
from cimconv.comparison.alignment import in_ids_of, in_prefixes_of
from cimconv.comparison.changes import Changes
from cimconv.comparison.listing import list_differences
from cimconv.comparison.pairing import pair_by_id, pair_by_name
from cimconv.comparison.result import Diff
from cimconv.core.editing.history import without_history
from cimconv.core.errors import UsageError, check_choice
from cimconv.core.limits import Limits
from cimconv.core.memory import collector_paused
from cimconv.core.model import Model
from cimconv.formats.registry import SUFFIXES
from cimconv.reading import Source
from cimconv.storage.sources import Input
from cimconv.storage.targets import Target, write_file, write_zip
from cimconv.writing import suffix_of

MATCH_OPTIONS = ("id", "name")


def diff(
    a: Model | Source,
    b: Model | Source,
    *,
    tolerance: float = 0,
    ignore: str | Iterable[str] = (),
    match: str = "id",
    units: str = "auto",
    limits: Limits | None = None,
) -> Diff:
    """How `b` differs in meaning from `a`. Each is a model, or anything that `read` takes.

    `tolerance` is relative. `ignore` names attributes as `Class.attribute` or `attribute`, with `*` for any
    text. With `match="name"`, objects pair by class and name, and their parts through them.
    """
    check_choice("match", match, MATCH_OPTIONS)
    if not (isinstance(tolerance, int | float) and 0 <= tolerance < 1):
        raise UsageError(f"tolerance is {tolerance!r}; it is relative, so from 0 to below 1, such as 1e-6")
    with collector_paused():
        old = _model(a, units, limits)
        new = in_prefixes_of(_model(b, units, limits), old)
        new = in_ids_of(new, old, pair_by_name(old, new) if match == "name" else pair_by_id(old, new))
        changes = Changes(
            without_history(old),
            without_history(new),
            tolerance,
            [ignore] if isinstance(ignore, str) else ignore,
        )
        return Diff(list_differences(changes), partial(_write, changes))


def apply(
    base: Model | Source,
    difference: Diff | Input | Iterable[Input] | None = None,
    *,
    update: Source | None = None,
    units: str = "auto",
    limits: Limits | None = None,
) -> Model:
    """A new model: the base with one or more IEC 61970-552 difference models applied, in order.

    With `update`, newer documents such as an SSH then replace those of the base.
    Raises `InputError`, with the statements at fault, if a difference does not fit the base.
    """
    from cimconv.comparison.applying import apply_all
    from cimconv.comparison.updating import updated

    if isinstance(difference, Diff):
        difference.write(written := BytesIO())
        difference = written.getvalue()
    with collector_paused():
        model = _model(base, units, limits)
        if difference is not None or update is None:
            model = apply_all(model, () if difference is None else difference, limits or Limits())
        return model if update is None else updated(model, _model(update, units, limits))


def _model(source: Model | Source, units: str, limits: Limits | None) -> Model:
    return source if isinstance(source, Model) else read(source, units=units, limits=limits)


def _write(changes: Changes, target: Target) -> None:
    from cimconv.comparison.difference_statements import difference_statements
    from cimconv.formats.cimxml.difference_writer import render_difference

    if SUFFIXES.get(suffix_of(target), "cimxml") != "cimxml":
        raise UsageError(f"a difference model is CIMXML, so its name cannot end in {suffix_of(target)}")
    inputs = changes.old.inputs + changes.new.inputs
    with collector_paused():
        output = render_difference(*difference_statements(changes), changes.old, changes.new)
    if suffix_of(target) == ".zip":
        write_zip(target, [output], inputs)
    else:
        write_file(target, output.chunks, inputs)
