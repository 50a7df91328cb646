"""An element reads the same whether it is the first of its shape or repeats one."""

from itertools import chain, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cimconv
from tests.support import CIM100, cimxml

CHILDREN = (
    "<cim:IdentifiedObject.name>001</cim:IdentifiedObject.name>",
    "<cim:IdentifiedObject.name/>",
    '<cim:IdentifiedObject.name xml:lang="nl">a</cim:IdentifiedObject.name>',
    "<cim:Conductor.length>0</cim:Conductor.length>",
    "<cim:Conductor.length>2.5</cim:Conductor.length>",
    "<cim:Conductor.length>1_0</cim:Conductor.length>",
    "<cim:Conductor.length/>",
    "<cim:Equipment.aggregate>false</cim:Equipment.aggregate>",
    "<cim:Equipment.aggregate>0</cim:Equipment.aggregate>",
    "<cim:ACDCTerminal.sequenceNumber>0</cim:ACDCTerminal.sequenceNumber>",
    f'<cim:Terminal.phases rdf:resource="{CIM100}PhaseCode.AB"/>',
    "<cim:Terminal.phases>AB</cim:Terminal.phases>",
    '<cim:ConductingEquipment.BaseVoltage rdf:resource="#_v"/>',
    '<cim:ConductingEquipment.BaseVoltage rdf:resource="other.xml#_v"/>',
    '<cim:ConductingEquipment.BaseVoltage rdf:nodeID="w"/>',
    "<cim:ConductingEquipment.BaseVoltage>v</cim:ConductingEquipment.BaseVoltage>",
    "<cim:IdentifiedObject.description>a<b/></cim:IdentifiedObject.description>",
    "\n  ",
    "stray",
)
IDS = (
    'rdf:ID="_{}"',
    'rdf:ID="{}"',
    'rdf:ID="__{}"',
    'rdf:about="_{}"',
    'rdf:about="#_{}"',
    'rdf:about="#{}"',
)

bodies = st.lists(st.sampled_from(CHILDREN), max_size=3).map("".join)
elements = st.tuples(st.sampled_from(("ACLineSegment", "Terminal")), st.sampled_from(IDS), bodies)


def read(*texts):
    """All that the reader keeps of each object, and its findings on single statements."""
    model = cimconv.read(cimxml(*texts), units="si")
    objects = [
        (
            record.id,
            record.cls,
            [(key, type(value), value) for key, value in record.props.items()],
            [one[1:] for one in record.origin.elements],
            {key: [one[1:] for one in said] for key, said in (record.verbatim or {}).items()},
        )
        for record in model.records.values()
    ]
    kinds = ("invalid-value", "lost-value", "empty-value")
    return objects, [finding.message for finding in model.diagnostics if finding.code in kinds]


def assert_read_as_alone(*texts):
    objects, messages = zip(*map(read, texts), strict=True)
    assert read(*texts) == ([*chain(*objects)], [*chain(*messages)])


def terminal(id, body):
    return f'<cim:Terminal rdf:ID="{id}">{body}</cim:Terminal>'


@settings(deadline=None, derandomize=True, database=None)
@given(st.lists(elements, min_size=1, max_size=6))
def test_neighbours_do_not_change_how_an_element_is_read(parts):
    numbered = enumerate(parts * 2)
    assert_read_as_alone(
        *(f"<cim:{cls} {id.format(n)}>{body}</cim:{cls}>" for n, (cls, id, body) in numbered)
    )


def test_any_child_reads_the_same_after_any_other():
    for first, second in product(CHILDREN, repeat=2):
        assert_read_as_alone(terminal("a", first), terminal("b", second), terminal("c", first + second))


@pytest.mark.parametrize("content", ["text", "<b/>", " text "])
@pytest.mark.parametrize("child", [child for child in CHILDREN if "rdf:resource" in child])
def test_a_reference_with_content_is_refused_after_one_without(child, content):
    tag = child[1:].split()[0]
    with pytest.raises(cimconv.InputError, match="has both attributes and content"):
        read(terminal("a", child), terminal("b", child.replace("/>", f">{content}</{tag}>")))
