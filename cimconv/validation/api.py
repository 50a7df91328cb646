"""`cimconv.validate`, which runs every check."""

import os
from collections.abc import Iterable, Sequence

from cimconv.core.findings import Finding
from cimconv.core.memory import collector_paused
from cimconv.core.model import Model, check_model
from cimconv.core.ravens_layout import LAYOUTS
from cimconv.profile.loading import load_profile
from cimconv.validation.conformance import check_conformance
from cimconv.validation.controls import check_controls
from cimconv.validation.integrity import check_integrity
from cimconv.validation.statements import check_statements
from cimconv.validation.terminals import check_terminals
from cimconv.validation.transformers import check_transformers
from cimconv.validation.values import check_values

FilePath = str | os.PathLike[str]


def validate(
    model: Model,
    *,
    profile: FilePath | None = None,
    shapes: FilePath | Sequence[FilePath] = (),
) -> list[Finding]:
    """All that is wrong with a model. It is valid if no finding has the severity `error`.

    The findings include the model's `diagnostics`, as errors where they make it invalid. A `profile`,
    by name or path, adds its own demands. `shapes` are files of SHACL, and need the extra `shapes`.
    """
    check_model(model)
    demands = None if profile is None else load_profile(profile).for_layout(model.form.layout or LAYOUTS[0])
    with collector_paused():
        return [
            *check_integrity(model),
            *check_statements(model),
            *check_values(model),
            *check_transformers(model),
            *check_controls(model),
            *check_terminals(model),
            *(check_conformance(model, demands) if demands else ()),
            *_of_shapes(model, [shapes] if isinstance(shapes, str | os.PathLike) else shapes),
        ]


def _of_shapes(model: Model, paths: Sequence[FilePath]) -> Iterable[Finding]:
    if not paths:
        return ()
    from cimconv.validation.shapes import check_shapes

    return check_shapes(model, paths)
