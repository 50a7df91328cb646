"""Runs another rewrite, but only for one kind of model."""

from collections.abc import Callable

from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.running import rewrite_named

_DETAILS = (
    "PerLengthImpedance",
    "TransformerMeshImpedance",
    "TransformerStarImpedance",
    "TransformerTank",
    "WireSpacingInfo",
)
_KINDS: dict[str, Callable[[Network], bool]] = {
    "detailed": lambda network: not network.is_positive_sequence or any(map(network.had, _DETAILS)),
    "feeders": lambda network: not network.is_positive_sequence,
    "others": lambda network: network.conventions.producer != "cgmes",
}


def rewrite(network: Network, kind: str, name: str, *arguments: str) -> Changes:
    """`feeders` have single phases or a source of their own. `others` are all models that are not CGMES.

    `detailed` are feeders, and any model with impedances in objects that CGMES lacks.
    """
    if _KINDS[kind](network):
        yield from rewrite_named(name)(network, *arguments)
