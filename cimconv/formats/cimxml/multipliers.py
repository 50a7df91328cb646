"""Leaves out the multipliers that reading stated, as the units of the documents imply them."""

from cimconv.core.draft import Draft
from cimconv.core.model import Model
from cimconv.core.units.multiplied import SET_POINT, axes, rescale
from cimconv.formats.cimxml.placement import Placement


def without_implied_multipliers(model: Model) -> Model:
    """A number with no multiplier is in base units, so it is brought to the units of its document."""
    if not any(document.scales for document in model.documents):
        return model
    draft = Draft(model)
    placement = Placement(model, model.documents)
    for axis in axes(model):
        origin = axis.holder.origin
        implied = axis.implied((origin or placement.origin(axis.holder)).elements[0].document.scales)
        if not implied:
            continue
        if axis.key not in axis.holder.props:
            rescale(draft, axis, implied)
        elif axis.exponent == implied and not (origin.lists(axis.key) if origin else axis.key == SET_POINT):
            draft.set(axis.holder, axis.key, None)
    return draft.done(Model)
