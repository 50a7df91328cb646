"""Gives generation the signs that PMD reads: negative for machines and PV, and positive for a battery."""

from cimconv.rewrites import codes
from cimconv.rewrites.conventions import battery_of
from cimconv.rewrites.injections import phase_parts
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    return flip_signs(network, discharge="positive")


def flip_signs(network: Network, discharge: str) -> Changes:
    """Generation becomes negative. An asynchronous machine has a load's sign already, whoever wrote it."""
    for record in (
        *network.instances("SynchronousMachine"),
        *network.instances("PowerElectronicsConnection"),
    ):
        is_battery = battery_of(network, record) is not None
        if network.conventions["discharge" if is_battery else "generation"] == (
            discharge if is_battery else "negative"
        ):
            continue
        holders = [record, *phase_parts(network, record).values()]
        flips = [
            network.update(holder, **{name: -value})
            for holder in holders
            for name in ("p", "q")
            if (value := network.number(holder, name))
        ]
        if flips:
            yield f"the other sign for the power of {'a battery' if is_battery else 'a generator'}", record
        if (
            flips
            and discharge == "positive"
            and any(
                network.all(unit, "GenerationProfile") for unit in network.all(record, "PowerElectronicsUnit")
            )
        ):
            message = "its sign is now right for one power flow, but PMD's time series take it the other way"
            yield record.finding(codes.UNSUPPORTED, message, topic="GenerationProfile")
