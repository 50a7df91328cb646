"""Times edits of a model beside its reading, in one process: `editing.py MODEL RUNS`. Prints two ratios."""

import sys
import time
from collections.abc import Callable
from statistics import median
from typing import Any

import pyarrow.compute

import cimconv

POWER = "EnergyConsumer.p"


def timed(action: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    result = action(*arguments)
    return time.perf_counter() - start, result


def edit_one(model: cimconv.Model, mrid: str) -> cimconv.Model:
    draft = model.edit()
    draft[mrid]["p"] = 2e6
    return draft.done()


def raise_all(model: cimconv.Model) -> cimconv.Model:
    loads, draft = model.table("EnergyConsumer"), model.edit()
    raised = pyarrow.compute.multiply(loads[POWER], 1.1)
    draft.update(loads.set_column(loads.schema.get_field_index(POWER), POWER, raised))
    return draft.done()


def one_round(path: str) -> tuple[float, float]:
    reading, model = timed(cimconv.read, path)
    mrid = next(one.mrid for one in model if one.cim_class.endswith(("Load", "EnergyConsumer")))
    one, edited = timed(edit_one, model, mrid)
    every, raised = timed(raise_all, model)
    if edited[mrid].p != 2e6 or raised[mrid].p != 1.1 * model[mrid].p:
        sys.exit("an edit had no effect")
    return one / reading, every / reading


if __name__ == "__main__":
    rounds = [one_round(sys.argv[1]) for _ in range(int(sys.argv[2]))]
    print(*(median(ratios) for ratios in zip(*rounds, strict=True)))
