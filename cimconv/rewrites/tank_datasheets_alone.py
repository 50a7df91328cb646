"""Takes each tank datasheet out of its `PowerTransformerInfo`.

PMD looks for the datasheet under an owner with the datasheet's own key. The RAVENS writer gives just such an
owner to a datasheet that has none.
"""

from cimconv.core.draft import Draft
from cimconv.rewrites.network import Changes

_OWNER = "TransformerTankInfo.PowerTransformerInfo"


def rewrite(draft: Draft) -> Changes:
    for sheet in draft.instances("TransformerTankInfo"):
        if draft.links.ids(sheet, _OWNER):
            draft.link(sheet, _OWNER)
            yield "a PowerTransformerInfo entry of its own for a tank datasheet", sheet
