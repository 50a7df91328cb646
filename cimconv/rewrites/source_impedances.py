"""States a source's impedance so that PMD keeps it. PMD drops it if `r` or `x` is 0, and takes `r0` and `x0` as 0."""

from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network

# As a share of the impedance.
_NEGLIGIBLE = 1e-6


def rewrite(network: Network) -> Changes:
    for source in network.instances("EnergySource"):
        positive, zero = network.complex(source, "r", "x"), network.complex(source, "r0", "x0")
        if zero or not network.is_in_service(source):
            # Without any impedance, PMD would hold the voltage of the node itself.
            positive = positive or complex(abs(zero) or 1) * _NEGLIGIBLE
        least = abs(positive) * _NEGLIGIBLE
        changed = network.update(source, r=positive.real or least, x=positive.imag or least)
        if positive and not zero:
            is_stated = network.number(source, "x0") is not None
            zero = complex(least, least) if is_stated else positive
            changed |= network.update(source, r0=zero.real, x0=zero.imag)
        changed |= network.update(source, voltageAngle=network.number(source, "voltageAngle") or 0.0)
        # PMD takes these for lists, and for the source's output, which the power flow is to find.
        changed |= network.update(source, activePower=None, reactivePower=None, pMin=None, pMax=None)
        if changed:
            yield "the impedance and angle of a source, with a tiny value in place of 0", source
        if any(network.phases(terminal) != "ABC" for terminal in network.terminals(source)):
            message = "PMD reads only three-phase sources rightly; it will fail, or take a wrong voltage"
            yield source.finding(codes.UNSUPPORTED, message, topic="source phases")
