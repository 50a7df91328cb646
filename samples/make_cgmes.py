"""Build and solve a small 400/225 kV network, and have PowSyBl export it to cgmes/. Needs pypowsybl."""

import re
import uuid
import zipfile
from datetime import UTC, datetime
from pathlib import Path

import pandas as pd
import pypowsybl
from pypowsybl.network import Network

TARGET = Path(__file__).resolve().parent / "cgmes"
CASE_DATE = datetime(2025, 1, 15, 10, 30, tzinfo=UTC)
RANDOM_UUID = re.compile(r"[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[0-9a-f]{4}-[0-9a-f]{12}")
BUSES = {"North 400": 400, "East 400": 400, "South 400": 400, "North 225": 225, "South 225": 225}


def named(name: str) -> dict[str, str]:
    return {"id": name, "name": name}


def at(bus: str, side: str = "") -> dict[str, str]:
    return {f"voltage_level{side}_id": f"{bus} kV", f"bus{side}_id": bus}


def add_buses(network: Network) -> None:
    for substation in ("North", "East", "South"):
        network.create_substations(**named(substation))
    for bus, kv in BUSES.items():
        network.create_voltage_levels(
            **named(f"{bus} kV"),
            substation_id=bus.split()[0],
            topology_kind="BUS_BREAKER",
            nominal_v=kv,
            low_voltage_limit=kv * 9 / 10,
            high_voltage_limit=kv * 11 / 10,
        )
        network.create_buses(**named(bus), voltage_level_id=f"{bus} kV")


def add_lines(network: Network) -> None:
    for name, start, end, r, x, b, amperes in (
        ("North-East", "North 400", "East 400", 1.8, 19.2, 1.1e-4, 2000),
        ("North-South", "North 400", "South 400", 2.7, 28.8, 1.6e-4, 2000),
        ("East-South", "East 400", "South 400", 1.5, 16.0, 0.9e-4, 2000),
        ("Valley", "North 225", "South 225", 4.2, 28.0, 1.0e-4, 1100),
    ):
        network.create_lines(**named(name), **at(start, "1"), **at(end, "2"), r=r, x=x, b1=b, b2=b)
        network.create_operational_limits(
            element_id=name,
            side="ONE",
            name="permanent",
            type="CURRENT",
            value=amperes,
            acceptable_duration=-1,
        )


def add_injections(network: Network) -> None:
    network.create_generators(
        **named("North plant"),
        **at("North 400"),
        energy_source="HYDRO",
        min_p=0,
        max_p=1200,
        rated_s=1300,
        target_p=750,
        target_v=410,
        voltage_regulator_on=True,
    )
    network.create_minmax_reactive_limits(id="North plant", min_q=-400, max_q=500)
    # CGMES 2.4.15 requires GeneratingUnit.normalPF, which PowSyBl writes only from this extension.
    network.create_extensions(
        "activePowerControl", id="North plant", participate=True, participation_factor=1.0
    )
    network.create_loads(**named("Smelter"), **at("East 400"), p0=350, q0=90)
    network.create_loads(**named("Town"), **at("North 225"), p0=120.5, q0=35)
    network.create_loads(**named("City"), **at("South 225"), p0=275, q0=80)


def row(transformer: str, **columns: object) -> pd.DataFrame:
    return pd.DataFrame([{"id": transformer, **columns}]).set_index("id")


def add_transformers(network: Network) -> None:
    for name, substation, x in (("North transformer", "North", 12.5), ("Phase shifter", "South", 15.0)):
        network.create_2_windings_transformers(
            **named(name),
            **at(f"{substation} 400", "1"),
            **at(f"{substation} 225", "2"),
            rated_u1=400,
            rated_u2=225,
            rated_s=600,
            r=0.25,
            x=x,
            g=2e-6,
            b=-1e-5,
        )
    impedance = {"r": 0.0, "x": 0.0, "g": 0.0, "b": 0.0}
    network.create_ratio_tap_changers(
        row(
            "North transformer",
            low_tap=1,
            tap=3,
            oltc=True,
            regulating=True,
            regulated_side="TWO",
            target_v=228.0,
            target_deadband=6.0,
        ),
        pd.concat(row("North transformer", rho=rho, **impedance) for rho in (0.96, 0.98, 1.0, 1.02, 1.04)),
    )
    network.create_phase_tap_changers(
        row("Phase shifter", low_tap=1, tap=4, regulation_mode="CURRENT_LIMITER", target_deadband=0.0),
        pd.concat(
            row("Phase shifter", rho=1.0, alpha=alpha, **impedance) for alpha in (-5.0, -2.5, 0.0, 2.5, 5.0)
        ),
    )


def solved_network() -> Network:
    # An empty network takes its case date from the clock, and only a file can set another.
    network = pypowsybl.network.load_from_string(
        "grid.xiidm",
        '<network xmlns="http://www.powsybl.org/schema/iidm/1_12" id="grid" sourceFormat="code"'
        f' caseDate="{CASE_DATE.isoformat()}" forecastDistance="0"'
        ' minimumValidationLevel="STEADY_STATE_HYPOTHESIS"/>',
    )
    for add in (add_buses, add_lines, add_injections, add_transformers):
        add(network)
    result = pypowsybl.loadflow.run_ac(network)[0]
    if result.status != pypowsybl.loadflow.ComponentStatus.CONVERGED:
        raise SystemExit(f"the load flow did not converge: {result.status_text}")
    return network


def reproducible(document: str) -> str:
    """PowSyBl takes the creation time from the clock, and draws the ids of state variables at random."""
    for number, drawn in enumerate(RANDOM_UUID.findall(document)):
        stable = uuid.uuid5(uuid.NAMESPACE_OID, f"cimconv sample grid {number}")
        document = document.replace(drawn, str(stable))
    return re.sub(r"(?<=<md:Model.created>)[^<]+", f"{CASE_DATE:%Y-%m-%dT%H:%M:%SZ}", document)


def export(network: Network) -> None:
    archive = network.save_to_binary_buffer(
        "CGMES",
        {
            "iidm.export.cgmes.base-name": "grid",
            "iidm.export.cgmes.cim-version": "16",
            "iidm.export.cgmes.naming-strategy": "cgmes",
            "iidm.export.cgmes.modeling-authority-set": "http://example.org/cimconv/samples",
        },
    )
    TARGET.mkdir(exist_ok=True)
    with zipfile.ZipFile(archive) as documents:
        for name in documents.namelist():
            (TARGET / name).write_bytes(reproducible(documents.read(name).decode()).encode())


if __name__ == "__main__":
    export(solved_network())
