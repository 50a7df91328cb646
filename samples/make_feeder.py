"""Have OpenDSS export feeder.dss as feeder.xml. Needs dss-python."""

import re
import tempfile
import uuid
from pathlib import Path

from dss import DSS

SAMPLES = Path(__file__).resolve().parent
UUID = re.compile(r"[0-9A-F]{8}(?:-[0-9A-F]{4}){3}-[0-9A-F]{12}")


def export(script: Path) -> str:
    DSS.Text.Command = f'redirect "{script}"'
    if not DSS.ActiveCircuit.Solution.Converged:
        raise SystemExit(f"{script.name}: the power flow did not converge")
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "feeder.xml")
        DSS.Text.Command = f'export cim100 file="{target}"'
        return target.read_text(encoding="utf-8")


def with_stable_ids(document: str) -> str:
    """OpenDSS draws its ids at random: derive each from its order of appearance instead."""
    stable = {
        drawn: str(uuid.uuid5(uuid.NAMESPACE_OID, f"cimconv sample feeder {number}")).upper()
        for number, drawn in enumerate(dict.fromkeys(UUID.findall(document)))
    }
    return UUID.sub(lambda match: stable[match[0]], document)


if __name__ == "__main__":
    (SAMPLES / "feeder.xml").write_bytes(with_stable_ids(export(SAMPLES / "feeder.dss")).encode())
