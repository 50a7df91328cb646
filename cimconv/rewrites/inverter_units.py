"""Gives each inverter one unit of a kind that PMD reads. It skips all but PV and batteries."""

from cimconv.rewrites import codes
from cimconv.rewrites.conventions import battery_of
from cimconv.rewrites.network import Changes, Network, name_after

_PV = "PhotoVoltaicUnit"


def rewrite(network: Network) -> Changes:
    for inverter in network.instances("PowerElectronicsConnection"):
        units, battery = network.all(inverter, "PowerElectronicsUnit"), battery_of(network, inverter)
        if len(units) > 1:
            network.remove(units[1:])
            message = f"PMD reads one unit, so its limits are those of {units[0].label} alone"
            yield inverter.finding(codes.APPROXIMATED, message, topic="units")
        if battery:
            if lacking := [name for name in ("ratedE", "storedE") if network.number(battery, name) is None]:
                network.update(battery, **dict.fromkeys(lacking, 0.0))
                message = (
                    f"it states no {' or '.join(lacking)}, so 0 is written; a power flow does not use it"
                )
                yield battery.finding(codes.ASSUMED, message, topic="energy")
        elif not units:
            network.update(
                inverter,
                PowerElectronicsUnit=network.create(_PV, inverter, name=name_after(inverter, "unit")),
            )
            yield "a PV unit for an inverter with no unit", inverter
        elif units[0].cls.lower() != _PV.lower():
            yield f"a PV unit, from {units[0].cls}", inverter
            network.convert(units[0], _PV)
