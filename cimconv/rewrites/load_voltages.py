"""Gives each load, machine and inverter the base voltage that PMD looks up.

A load of constant impedance or current draws its power at that voltage. On fewer than three phases PMD takes
it as phase to earth, and the CIM as phase to phase.
"""

import math

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.injections import phases_of
from cimconv.rewrites.load_models import MODELS
from cimconv.rewrites.network import ROOT_3, Changes, Network
from cimconv.rewrites.topology import base_voltage, nominal_voltages


def rewrite(network: Network) -> Changes:
    nominal = nominal_voltages(network)
    for cls in ("EnergyConsumer", "RotatingMachine", "PowerElectronicsConnection"):
        for record in network.instances(cls):
            stated = base_voltage(network, record)
            own = next((nominal[node] for node in network.nodes(record) if node in nominal), None)
            voltage = stated or own
            response = network.one(record, "LoadResponse")
            if voltage and own and response and response.name in MODELS[:2]:
                if len(phases_of(network, record)) < 3:
                    own /= ROOT_3
                    voltage /= ROOT_3 if voltage > own * math.sqrt(ROOT_3) else 1
                yield from _doubts(record, voltage / own)
            if voltage and voltage != stated:
                network.update(record, BaseVoltage=network.base_voltage_of(voltage))
                yield (
                    f"the base voltage of {'a load, from phase to earth' if stated else 'equipment, from its source'}",
                    record,
                )


def _doubts(load: Record, ratio: float) -> Changes:
    """OpenDSS writes the nearest of the circuit's voltage bases, and not the load's own rated voltage."""
    if abs(ratio - 1) > 0.1:
        message = (
            f"its base voltage is {ratio:.3g} times what the transformers give, and its power depends on that"
        )
        yield load.finding(codes.ASSUMED, message, topic="BaseVoltage")
