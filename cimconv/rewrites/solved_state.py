"""Takes from the state variables what controls have settled, as PMD's power flow runs no controls.

Set points that no control moves stay those of the steady state hypothesis.
"""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network, can_have, is_a

_INJECTIONS = (
    "EnergyConsumer",
    "RegulatingCondEq",
    "EquivalentInjection",
    "ACDCConverter",
)
_SETTINGS = (
    ("TapChanger", "step", "SvTapStep", "position"),
    ("ShuntCompensator", "sections", "SvShuntCompensatorSections", "sections"),
)


def rewrite(network: Network, scope: str = "controlled") -> Changes:
    """With the scope `missing`, only absent values are taken, and the state variables stay."""
    follows = scope == "controlled"
    used: list[Record] = []
    for cls, name, role, solved_name in _SETTINGS:
        for record in network.instances(cls):
            state = network.one(record, role)
            solved = state and network.number(state, solved_name)
            is_open = network.number(record, name) is None or (follows and is_controlled(network, record))
            if solved is not None and is_open and network.update(record, **{name: solved}):
                yield f"the {name} of a {cls}, from the state variables", record
            used += network.all(record, role)
    for record in (one for cls in _INJECTIONS for one in network.instances(cls)):
        if not is_a(record, "ShuntCompensator"):
            yield from _injection(network, record, follows and is_controlled(network, record))
    # RAVENS repeats a terminal inside its control, and a flow there has no id to show that it is the same.
    watched = (
        one for control in network.instances("RegulatingControl") for one in network.all(control, "Terminal")
    )
    used += [flow for terminal in watched for flow in network.all(terminal, "SvPowerFlow")]
    network.remove(used if follows else ())


def is_controlled(network: Network, record: Record) -> bool:
    control = network.one(record, "TapChangerControl") or network.one(record, "RegulatingControl")
    if control is None:
        return network.value(record, "regulationStatus") is True
    return (
        network.value(record, "controlEnabled") is not False
        and network.value(control, "enabled") is not False
    )


def _injection(network: Network, record: Record, regulates: bool) -> Changes:
    flows = [flow for terminal in network.terminals(record) for flow in network.all(terminal, "SvPowerFlow")]
    regulates = regulates and network.conventions.producer != "pmd"
    if not flows:
        if regulates and network.is_in_service(record) and not is_a(record, "SynchronousMachine"):
            message = "it regulates, and PMD's power flow will hold its q, which no state variable gives"
            yield record.finding(codes.APPROXIMATED, message, topic="regulation")
        return
    solved = sum(network.complex(flow, "p", "q") for flow in flows)
    values = (
        {"q": solved.imag} if is_a(record, "StaticVarCompensator") else {"p": solved.real, "q": solved.imag}
    )
    values = {name: value for name, value in values.items() if can_have(record, name)}
    for name in [] if is_a(record, "ACDCConverter") else list(values):
        if network.number(record, name) is not None and not (regulates and name == "q"):
            del values[name]
    if network.update(record, **values):
        yield "the power of an injection, from the state variables", record
