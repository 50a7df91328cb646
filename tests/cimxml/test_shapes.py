"""An element reads the same whether it is the first of its shape or repeats one."""

from hypothesis import given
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
    """All that the reader keeps of each object."""
    return [
        (
            record.id,
            record.cls,
            [(key, type(value), value) for key, value in record.props.items()],
            [one[1:] for one in record.origin.elements],
            {key: [one[1:] for one in said] for key, said in (record.said or {}).items()},
        )
        for record in cimconv.read(cimxml(*texts), units="si").records.values()
    ]


@given(st.lists(elements, min_size=1, max_size=6))
def test_neighbours_do_not_change_how_an_element_is_read(parts):
    texts = [
        f"<cim:{cls} {id.format(number)}>{body}</cim:{cls}>"
        for number, (cls, id, body) in enumerate(parts * 2)
    ]
    assert read(*texts) == [record for text in texts for record in read(text)]
