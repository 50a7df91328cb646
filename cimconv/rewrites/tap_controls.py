"""States a regulator's control as PMD looks it up, and fixes the taps that PMD could not control rightly."""

from cimconv.core.records import Record
from cimconv.rewrites.network import ROOT_3, Changes, Network, name_after
from cimconv.rewrites.reference_sources import target_of

_RATIOS = ("ptRatio", "ctRatio", "ctRating")


def rewrite(network: Network) -> Changes:
    for changer in network.instances("RatioTapChanger"):
        control = network.one(changer, "TapChangerControl")
        holders = [changer, *network.all(changer, "TapChangerRatio"), *network.all(changer, "AssetDatasheet")]
        ratios = {name: next(filter(None, (_stated(one, name) for one in holders)), None) for name in _RATIOS}
        if control and network.value(changer, "ltcFlag") is True:
            if not _regulates_own_end(network, changer, control):
                network.update(changer, ltcFlag=False)
                yield (
                    "a fixed tap, where the control is off or holds something other than its end's voltage",
                    changer,
                )
            else:
                if not ratios["ptRatio"] and _in_primary_volts(network, changer, control):
                    ratios["ptRatio"] = 1.0
                    yield "the target of a regulator, from phase to earth", changer
                names = ("targetDeadband", "lineDropR", "lineDropX")
                if network.update(control, **{name: network.number(control, name) or 0.0 for name in names}):
                    yield "0 for the deadband or line drop that a regulator does not state", changer
        if any(ratios.values()) and _nest(network, changer, ratios):
            yield "the TapChangerRatio of a tap changer, from its instrument transformers", changer


def _stated(holder: Record, name: str) -> float | None:
    values = (value for key, value in holder.props.items() if key.endswith(f".{name}"))
    return next((value for value in values if type(value) in (int, float)), None)


def _regulates_own_end(network: Network, changer: Record, control: Record) -> bool:
    if False in (network.value(changer, "controlEnabled"), network.value(control, "enabled")):
        return False
    watched = [network.node(one) for one in network.all(control, "Terminal")]
    own = [
        network.node(one)
        for end in network.all(changer, "TransformerEnd")
        for one in network.all(end, "Terminal")
    ]
    is_voltage = network.word(control, "mode") in ("voltage", "")
    return is_voltage and watched in ([], own) and target_of(network, control) > 0


def _in_primary_volts(network: Network, changer: Record, control: Record) -> bool:
    """Restates a target that is the network's own voltage between phases, as in CGMES, and says if it did."""
    end = network.one(changer, "TransformerEnd")
    if not end or target_of(network, control) < 0.8 * (network.number(end, "ratedU") or 0):
        return False
    is_three_phase = all(network.phases(terminal) == "ABC" for terminal in network.all(end, "Terminal"))
    values = {
        name: target_of(network, control, name) / (ROOT_3 if is_three_phase else 1)
        for name in ("targetValue", "targetDeadband")
    }
    for other in network.all(control, "TapChanger"):
        if other is not changer:
            network.update(other, TapChangerControl=network.copy_of(control, other.id))
    network.update(control, targetValueUnitMultiplier=None, **values)
    return True


def _nest(network: Network, changer: Record, ratios: dict[str, float | None]) -> bool:
    """Under the schema's keys, and under those that PMD looks up."""
    nested = network.one(changer, "TapChangerRatio")
    nested = nested or network.create("TapChangerRatio", changer, name=name_after(changer, "ratio"))
    before = dict(nested.props)
    for name, value in ratios.items():
        network.set(nested, f"TapChangerRatio.{name}", value)
        network.set(nested, f"TapChanger.{name}", None if name == "ctRatio" else value)
    network.update(changer, TapChangerRatio=nested, **dict.fromkeys(_RATIOS))
    return nested.props != before
