import math

from pytest import approx

from tests.rewrites.networks import Grid


def regulating(count):
    grid = Grid(cgmes=True).add("ExternalNetworkInjection", "net", "a", p=0, q=0, referencePriority=1)
    grid.add("RegulatingControl", "control", enabled=True)
    for n in range(count):
        grid.line(f"line{n}-", "a", f"n{n}").add(
            "SvVoltage", f"v{n}", TopologicalNode=f"bus-n{n}", v=10_100, angle=3
        )
        grid.add(
            "SynchronousMachine", f"G{n}-", f"n{n}", p=-1e5, q=0, ratedS=1e6, RegulatingControl="control"
        )
    return grid.rewritten()


def test_a_few_regulating_machines_are_only_warned_of():
    output = regulating(2)
    assert output.names("EnergySource") == ["a_reference"] and output.warns("G0-", "no voltage control")


def test_many_are_held_at_their_solved_voltages():
    output = regulating(10)
    source = output.one("EnergySource", "G4-_support")
    assert (source.voltageMagnitude, source.voltageAngle, source.x) == approx((10_100, math.radians(3), 30))
    assert output.warns("G0-", "out of service for an optimal power flow")
