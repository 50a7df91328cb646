"""What PowSyBl sees in a CGMES set."""

import zipfile
from io import BytesIO

import pypowsybl
import pytest

EQUIPMENT = (
    "generators",
    "loads",
    "lines",
    "2_windings_transformers",
    "3_windings_transformers",
    "shunt_compensators",
    "static_var_compensators",
    "boundary_lines",
    "tie_lines",
    "hvdc_lines",
)


def load(path):
    """A zip, or a folder of documents."""
    packed = BytesIO(b"" if path.is_dir() else path.read_bytes())
    if path.is_dir():
        with zipfile.ZipFile(packed, "w") as archive:
            for file in sorted(path.iterdir()):
                archive.write(file, file.name)
    parameters = {"iidm.import.cgmes.cgm-with-subnetworks": "false"}
    return pypowsybl.network.load_from_binary_buffer(BytesIO(packed.getvalue()), parameters)


def solved(network):
    assert pypowsybl.loadflow.run_ac(network)[0].status.name == "CONVERGED"
    return network


def inventory(network):
    """Each piece of equipment with the state of its terminals, and all taps and limits."""
    found = {}
    for kind in EQUIPMENT:
        table = getattr(network, f"get_{kind}")().filter(like="connected")
        found[kind] = {id.replace("_", ""): list(row) for id, row in table.iterrows()}
    found["taps"] = sorted([*network.get_ratio_tap_changers().tap, *network.get_phase_tap_changers().tap])
    found["limits"] = sorted(float(f"{value:.6g}") for value in network.get_loading_limits().value)
    return found


def flows(network):
    """By branch; or None if the load flow does not converge."""
    tight = {"newtonRaphsonConvEpsPerEq": "1e-7", "slackBusPMaxMismatch": "0.001"}
    parameters = pypowsybl.loadflow.Parameters(read_slack_bus=False, provider_parameters=tight)
    if pypowsybl.loadflow.run_ac(network, parameters)[0].status.name != "CONVERGED":
        return None
    tables = (network.get_lines().fillna(0), network.get_2_windings_transformers().fillna(0))
    return {id.replace("_", ""): complex(row.p1, row.q1) for table in tables for id, row in table.iterrows()}


def assert_same_network(first, second):
    first, second = load(first), load(second)
    assert inventory(second) == inventory(first)
    wanted = flows(first)
    assert flows(second) == (wanted and pytest.approx(wanted, abs=2e-3))
