"""The work for a page grows in step with the model. It is counted in lines run, and not timed."""

import sys

import pytest

import cimconv
from cimconv.inspection.page import page_content
from cimconv.inspection.summary import summarise
from tests.inspection.grids import equipment, nodes
from tests.support import cimxml, element


def transformer(count):
    """One tank with so many windings, each at a node of its own and with a datasheet of its own."""
    names = [f"n{number}" for number in range(count)]
    links = {"TransformerTank.PowerTransformer": "#_T", "TransformerTank.TransformerTankInfo": "#_sheet"}
    elements = [element("TransformerTank", "tank", links), element("TransformerTankInfo", "sheet")]
    for number in range(1, count + 1):
        end = {
            "TransformerTankEnd.TransformerTank": "#_tank",
            "TransformerEnd.Terminal": f"#_T.{number}",
            "TransformerEnd.endNumber": number,
        }
        sheet = {
            "TransformerEndInfo.TransformerTankInfo": "#_sheet",
            "TransformerEndInfo.endNumber": number,
            "TransformerEndInfo.ratedU": 20_000,
        }
        elements += [
            element("TransformerTankEnd", f"e{number}", end),
            element("TransformerEndInfo", f"i{number}", sheet),
        ]
    return cimconv.read(
        cimxml(*nodes(*names), *equipment("PowerTransformer", "T", names), *elements), units="si"
    )


def lines_run(count):
    model, lines = transformer(count), 0

    def trace(frame, event, argument):
        nonlocal lines
        lines += 1
        return trace

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        content = page_content(model, summarise(model, []))
    finally:
        sys.settrace(before)
    assert [end["voltage"] for end in content["transformers"][0]["ends"]] == ["20 kV"] * count
    return lines


@pytest.mark.parametrize("count", [20, 100])
def test_ten_times_the_windings_cost_at_most_twelve_times_as_much(count):
    lines_run(2)  # the vocabulary loads once
    assert lines_run(10 * count) <= 12 * lines_run(count)
