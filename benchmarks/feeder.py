"""Have OpenDSS export a radial feeder of any size, about 7 kB a segment: `feeder.py SEGMENTS OUT.xml`.

A third of the segments are single-phase laterals, a few are switches, and two in three end in a load.
"""

import math
import random
import sys
from collections.abc import Iterator
from pathlib import Path

from dss import DSS

SUBSTATION = """
new circuit.benchmark basekv=69 bus1=grid mvasc3=5000 mvasc1=4500
new transformer.substation buses=[grid n0] conns=[delta wye] kvs=[69 13.2] kvas=[15000 15000] xhl=7.5
new linecode.trunk nphases=3 units=km normamps=450 rmatrix=[0.25 | 0.06 0.25 | 0.06 0.06 0.25]
~ xmatrix=[0.72 | 0.35 0.72 | 0.29 0.35 0.72] cmatrix=[9.5 | -2.8 10.1 | -1.4 -2.8 9.5]
new linecode.lateral nphases=1 units=km normamps=180 rmatrix=[0.88] xmatrix=[0.79] cmatrix=[7.1]
"""
TOTAL_KW = 6000


def segment(number: int, start: int, km: float, kw: float) -> Iterator[str]:
    if number % 3 == 0:
        phase = f".{number // 3 % 3 + 1}"
        ends = f"bus1=n{start}{phase} bus2=n{number}{phase}"
        yield f"new line.s{number} {ends} linecode=lateral length={km} units=km"
        yield f"new load.c{number} bus1=n{number}{phase} phases=1 kv=7.62 kw={kw} pf=0.92"
        return
    kind = "switch=yes" if number % 50 == 1 else f"linecode=trunk length={km} units=km"
    yield f"new line.s{number} bus1=n{start} bus2=n{number} {kind}"
    if number % 3 == 2:
        yield f"new load.c{number} bus1=n{number} phases=3 kv=13.2 kw={kw} pf=0.92"


def commands(segments: int) -> Iterator[str]:
    chance = random.Random(segments)
    places = [0j]
    three_phase = [0]
    yield from SUBSTATION.strip().splitlines()
    for number in range(1, segments + 1):
        start, metres, bearing = (
            chance.choice(three_phase),
            chance.uniform(30, 180),
            chance.uniform(0, math.pi),
        )
        places.append(places[start] + metres * complex(math.cos(bearing), math.sin(bearing)))
        kw = round(chance.triangular(0, 3) * TOTAL_KW / segments, 4)
        yield from segment(number, start, round(metres / 1000, 4), kw)
        if number % 3:
            three_phase.append(number)
    yield from ("set voltagebases=[69 13.2]", "calcvoltagebases", "setbusxy bus=grid x=0 y=-50")
    for number, place in enumerate(places):
        yield f"setbusxy bus=n{number} x={place.real:.2f} y={place.imag:.2f}"
    yield "solve"


if __name__ == "__main__":
    target = Path(sys.argv[2]).resolve()
    for command in (*commands(int(sys.argv[1])), f'export cim100 file="{target}"'):
        DSS.Text.Command = command
