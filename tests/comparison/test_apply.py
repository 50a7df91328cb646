import io
import zipfile
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cimconv
from cimconv.comparison.applying import read_differences
from cimconv.storage.sources import Unpacker
from tests.statements import stated, xml
from tests.support import CIM100, SAMPLES, cimxml, element

DM = "http://iec.ch/TC57/61970-552/DifferenceModel/1#"
CIM16 = "http://iec.ch/TC57/2013/CIM-schema-cim16#"
VOLTAGE = "BaseVoltage.nominalVoltage"
NODE = "Terminal.ConnectivityNode"
EQ = "<md:Model.profile>http://entsoe.eu/CIM/EquipmentCore/3/1</md:Model.profile>"
BASE = cimxml(
    element("BaseVoltage", "v", {VOLTAGE: 380000}, name="EHV"),
    element("Terminal", "t", {NODE: "#_x"}),
    element("ConnectivityNode", "x"),
    element("ConnectivityNode", "y"),
)


def difference(
    *,
    forward="",
    reverse="",
    preconditions="",
    header="",
    id="d",
    parse_type='rdf:parseType="Statements"',
    **namespaces,
):
    sections = {"forwardDifferences": forward, "preconditions": preconditions, "reverseDifferences": reverse}
    body = [f"<dm:{name} {parse_type}>\n{text}\n</dm:{name}>" for name, text in sections.items()]
    return cimxml(
        f'<dm:DifferenceModel rdf:about="urn:uuid:{id}">{header}',
        *body,
        "</dm:DifferenceModel>",
        dm=DM,
        **namespaces,
    )


def edit(id, properties):
    return element("rdf:Description", id, properties, about=True)


def written(found):
    found.write(stream := io.BytesIO())
    return stream.getvalue()


def as_xml(model):
    cimconv.write(model, stream := io.BytesIO(), to="cimxml")
    return stream.getvalue()


def zipped(**members):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in members.items():
            archive.writestr(f"{name}.xml", content)
    return stream.getvalue()


@pytest.mark.parametrize("parse_type", ['rdf:parseType="Statements"', 'parseType="Statements"', ""])
@pytest.mark.parametrize(
    "base", [cimconv.read(BASE), cimconv.to_ravens(cimconv.read(BASE))], ids=["model", "ravens"]
)
def test_a_value_is_replaced_and_the_base_is_left_alone(base, parse_type):
    old, new = edit("v", {VOLTAGE: "3.8e5"}), edit("v", {VOLTAGE: 400000})
    result = cimconv.apply(
        base, difference(preconditions=old, reverse=old, forward=new, parse_type=parse_type)
    )
    assert result["v"][VOLTAGE] == 400000
    assert len(cimconv.diff(BASE, result)) == 1
    assert not cimconv.diff(BASE, base)


def test_units_follow_the_header_and_else_the_base():
    changes = {"reverse": edit("v", {VOLTAGE: 380}), "forward": edit("v", {VOLTAGE: 400})}
    in_kilovolts = cimxml(element("BaseVoltage", "v", {VOLTAGE: 380}))
    assert cimconv.apply(BASE, difference(header=EQ, **changes))["v"][VOLTAGE] == 400000
    assert cimconv.apply(in_kilovolts, difference(**changes), units="cgmes")["v"][VOLTAGE] == 400000


def test_every_misfit_is_listed_with_its_line(tmp_path):
    path = tmp_path / "changes.xml"
    path.write_bytes(
        difference(
            forward=edit("nobody", {VOLTAGE: 1}),
            preconditions=edit("v", {VOLTAGE: 220000}),
            reverse=edit("t", {NODE: "#_y"}) + "\n" + element("Breaker", "x"),
        )
    )
    with pytest.raises(cimconv.InputError) as refusal:
        cimconv.apply(BASE, path)
    assert str(refusal.value).replace(str(path), "").splitlines()[1:] == [
        f":11: precondition: BaseVoltage 'EHV': {VOLTAGE} is 220000 V, but the base has 380000 V",
        f":16: reverse statement: Terminal 't': {NODE} is ConnectivityNode 'y', but the base has ConnectivityNode 'x'",
        ":18: reverse statement: ConnectivityNode 'x' is not a Breaker",
        ":5: forward statement: there is no object 'nobody' to change",
    ]


@pytest.mark.parametrize(
    ("marker", "content"),
    [
        ("<cim:Terminal.ConnectivityNode", difference(reverse=edit("t", {NODE: "#_y"}))),
        (
            "<dm:forwardDifference ",
            difference(forward=edit("v", {})).replace(b"forwardDifferences", b"forwardDifference"),
        ),
        (
            "<cim:Bay",
            difference().replace(b"</rdf:RDF>", element("Bay", "b", {VOLTAGE: 1}).encode() + b"</rdf:RDF>"),
        ),
    ],
    ids=["misfit", "misspelt-section", "stray-object"],
)
def test_a_refusal_far_into_a_difference_has_its_exact_line(marker, content):
    text = content.decode().replace("<dm:DifferenceModel", "\n" * 70_000 + "<dm:DifferenceModel")
    line = text[: text.index(marker)].count("\n") + 1
    with pytest.raises(cimconv.InputError, match=f":{line}: "):
        cimconv.apply(BASE, text.encode())


@pytest.mark.parametrize(
    "forward",
    [edit("v", {VOLTAGE: 1}), edit("t", {NODE: "#_y"}), edit("y", {"ConnectivityNode.Terminals": "#_t"})],
)
def test_a_forward_value_with_no_reverse_statement_replaces_the_old_one_with_a_warning(forward):
    result = cimconv.apply(BASE, difference(forward=forward))
    [change] = cimconv.diff(BASE, as_xml(result), units="si")
    assert (str(change.old), str(change.new)) in [
        ("380000.0", "1.0"),
        ("ConnectivityNode (x)", "ConnectivityNode (y)"),
    ]
    assert [(one.severity, one.line) for one in result.diagnostics if one.code == "replaced-value"] == [
        ("warning", 6)
    ]


def test_a_forward_value_that_is_there_already_is_stated_once():
    result = cimconv.apply(BASE, difference(forward=edit("v", {VOLTAGE: 380000}) + edit("t", {NODE: "#_x"})))
    assert as_xml(result) == as_xml(cimconv.read(BASE))


def test_links_are_taken_from_and_given_to_the_end_that_the_base_uses():
    old, new = (edit(node, {"ConnectivityNode.Terminals": "#_t"}) for node in "xy")
    assert as_xml(cimconv.apply(BASE, difference(reverse=old, forward=new))) == as_xml(
        cimconv.read(BASE.replace(b'"#_x"', b'"#_y"'))
    )


def test_a_deleted_object_leaves_a_reported_dangling_reference():
    result = cimconv.apply(BASE, difference(reverse=element("ConnectivityNode", "x", about=True)))
    assert "x" not in result
    assert [one.mrid for one in result.diagnostics if one.code == "dangling-reference"] == ["t"]


def test_a_typed_element_in_another_part_edits_and_does_not_delete():
    base = zipped(
        EQ=cimxml(element("Terminal", "t", name="T")),
        SSH=cimxml(element("Terminal", "t", {"ACDCTerminal.connected": True}, about=True)),
    )
    ssh = difference(reverse=element("Terminal", "t", {"ACDCTerminal.connected": True}, about=True))
    assert cimconv.apply(base, ssh)["t"].keys() == ["IdentifiedObject.name"]
    eq = difference(reverse=element("Terminal", "t", name="T"))
    assert len(cimconv.apply(base, [eq, ssh])) == len(cimconv.apply(base, [ssh, eq])) == 0


def test_differences_in_a_zip_apply_in_the_order_of_their_headers():
    first = difference(id="1", reverse=edit("v", {VOLTAGE: 380000}), forward=edit("v", {VOLTAGE: 1}))
    after = '<md:Model.Supersedes rdf:resource="urn:uuid:1"/>'
    second = difference(
        id="2", header=after, reverse=edit("v", {VOLTAGE: 1}), forward=edit("v", {VOLTAGE: 2})
    )
    result = cimconv.apply(BASE, zipped(a=second, b=first, c=BASE))
    assert result["v"][VOLTAGE] == 2
    assert "not-a-difference" in [finding.code for finding in result.diagnostics]


def test_an_extension_keeps_its_namespaces():
    forward = edit("x", {"a:Node.kind": "http://vendor.example/ns#Kind.big"})
    text = as_xml(cimconv.apply(BASE, difference(forward=forward, a="http://vendor.example/ns#")))
    assert b'<a:Node.kind rdf:resource="http://vendor.example/ns#Kind.big"/>' in text


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (BASE, "not a difference model"),
        (b"{}", "not a difference model"),
        (difference()[:-30], "malformed XML"),
        (
            difference(forward=edit("v", {})).replace(b"forwardDifferences", b"forwardDifference"),
            "is none of",
        ),
        (difference().replace(b"</rdf:RDF>", element("Bay", "b").encode() + b"</rdf:RDF>"), "unclear"),
    ],
)
def test_what_is_no_difference_model_is_refused(content, message):
    with pytest.raises(cimconv.InputError, match=message):
        cimconv.apply(BASE, content)


def test_the_written_difference_is_spelled_like_its_base():
    old = cimxml(
        f'<cim:BaseVoltage rdf:about="urn:uuid:v"><cim:{VOLTAGE}>380</cim:{VOLTAGE}></cim:BaseVoltage>',
        '<cim:ConnectivityNode rdf:about="urn:uuid:x"><cim:ConnectivityNode.Terminals rdf:resource="urn:uuid:t"/>',
        '</cim:ConnectivityNode><cim:Terminal rdf:about="urn:uuid:t"/>',
        cim=CIM16,
    )
    new = BASE.replace(b"380000", b"400000").replace(b'"#_x"', b'"#_y"')
    text = written(cimconv.diff(old, new))
    assert CIM16.encode() in text
    assert CIM100.encode() not in text
    assert f"<cim:{VOLTAGE}>400</".encode() in text
    assert b'"urn:uuid:y">\n        <cim:ConnectivityNode.Terminals rdf:resource="urn:uuid:t"/>' in text
    plain = cimconv.to_ravens(cimconv.read(old))
    del plain["cimconv"]
    assert not cimconv.diff(cimconv.apply(plain, text), new)


def test_new_statements_go_to_the_documents_where_they_belong(tmp_path):
    forward = element("EnergyConsumer", "new", {"EnergyConsumer.p": 2.5}, name="New load")
    cimconv.write(cimconv.apply(SAMPLES / "cgmes", difference(forward=forward)), tmp_path, to="cimxml")
    texts = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert texts.keys() == {path.name for path in (SAMPLES / "cgmes").iterdir()}
    assert [name for name, text in texts.items() if "New load" in text] == ["grid_EQ.xml"]
    assert [name for name, text in texts.items() if "EnergyConsumer.p>2.5<" in text] == ["grid_SSH.xml"]


IDS = st.sampled_from([f"#_{id}" for id in "abcdef"])
NUMBERS = st.floats(1e-30, 1e12) | st.sampled_from(["abc", "NaN", "0", "-1"])
PROPERTIES = {
    "IdentifiedObject.name": st.sampled_from(["", "001", " a<&>'\r\n", "Ж"]),
    "IdentifiedObject.mRID": st.sampled_from(["a", "_b", "other"]),
    VOLTAGE: NUMBERS,
    "Switch.open": st.booleans(),
    "Terminal.phases": st.sampled_from([f"{CIM100}PhaseCode.{phases}" for phases in ("A", "ABC")]),
    "x:Vendor.value": st.sampled_from([1, 2.5, "text"]),
    **dict.fromkeys([NODE, "ConnectivityNode.Terminals", "x:Vendor.Link"], IDS),
    **dict.fromkeys(["Asset.PowerSystemResources", "PowerSystemResource.Assets"], IDS),
    **dict.fromkeys(["RatioTapChanger.TransformerEnd", "TransformerEnd.RatioTapChanger"], IDS),
}
STATEMENTS = st.one_of(
    *(st.tuples(st.just(key), st.lists(one, min_size=1, max_size=2)) for key, one in PROPERTIES.items())
)
CLASSES = st.sampled_from(["Breaker", "Switch", "Terminal", "x:Thing", "rdf:Description"])
OBJECTS = st.dictionaries(
    st.sampled_from("abcde"), st.tuples(CLASSES, st.lists(STATEMENTS, max_size=4)), max_size=5
)


@settings(max_examples=100, deadline=None, derandomize=True, database=None)
@given(OBJECTS, OBJECTS, OBJECTS, st.sampled_from(["si", "cgmes"]), st.booleans())
def test_applying_the_difference_of_two_models_gives_the_second(shared, first, second, units, about):
    def model(objects, units):
        elements = [element(cls, id, stated, about=about) for id, (cls, stated) in (shared | objects).items()]
        return cimconv.read(cimxml(*elements, x="urn:x#"), units=units)

    old, new = model(first, units), model(second, "si")
    result = cimconv.apply(old, written(cimconv.diff(old, new)))
    assert "replaced-value" not in [finding.code for finding in result.diagnostics]
    assert str(cimconv.diff(result, new)) == "no differences"
    assert str(cimconv.diff(as_xml(result), new, units=units)) == "no differences"


def test_added_links_that_contradict_one_another_survive_ravens():
    forward = element("Terminal", "u", {NODE: ["#_y", "#_absent"]}) + edit(
        "x", {"ConnectivityNode.Terminals": "#_u"}
    )
    result = cimconv.apply(BASE, difference(forward=forward))
    assert len(cimconv.read(cimconv.to_ravens(result))["u"][NODE]) == 3


def test_a_link_added_from_the_other_end_leaves_a_contradiction_whole_through_ravens():
    role, inverse = "RatioTapChanger.TransformerEnd", "TransformerEnd.RatioTapChanger"
    shared = element("RatioTapChanger", "r", {role: ["#_e", "#_absent"]}), element("PowerTransformerEnd", "e")
    old = cimxml(*shared, element("PowerTransformerEnd", "gone", {inverse: "#_other"}))
    new = cimxml(*shared, element("PowerTransformerEnd", "added", {inverse: "#_r"}))
    back = xml(cimconv.to_ravens(cimconv.apply(old, written(cimconv.diff(old, new)))))
    assert stated(back, "r", role) == {"->e", "->absent"}
    assert stated(back, "added", inverse) == {"->r"}


@pytest.mark.parametrize("terminals", list(permutations(["#_a", "#_b", "#_absent"])))
def test_an_added_end_with_several_terminals_gains_no_link_through_ravens(terminals):
    links = {"PowerTransformerEnd.PowerTransformer": "#_p", "TransformerEnd.Terminal": list(terminals)}
    base = cimxml(element("PowerTransformer", "p"), element("Terminal", "a"), element("Terminal", "b"))
    result = cimconv.apply(base, difference(forward=element("PowerTransformerEnd", "e", links)))
    assert str(cimconv.diff(result, cimconv.to_ravens(result))) == "no differences"


def test_text_that_is_in_no_property_of_a_difference_is_reported():
    changes = difference(forward="inside" + edit("y", {"IdentifiedObject.name": "Y"}))
    result = cimconv.apply(BASE, changes.replace(b"</rdf:RDF>", b"outside</rdf:RDF>"))
    messages = [finding.message for finding in result.diagnostics if finding.code == "lost-value"]
    assert sorted(message.split("'")[1] for message in messages) == ["inside", "outside"]


def test_an_added_mrid_that_another_object_has_survives_ravens():
    result = cimconv.apply(BASE, difference(forward=edit("y", {"IdentifiedObject.mRID": "x"})))
    assert not cimconv.diff(result, cimconv.to_ravens(result))


def test_all_the_corpus_differences_parse(corpus):
    limits = cimconv.Limits()
    found = read_differences(corpus / "differences", Unpacker(limits), cimconv.Model(), limits)
    sizes = {one.document.name: (len(one.reverse), len(one.forward)) for one in found}
    assert len(sizes) == 13
    assert sizes["breaker_incremental.xml"] == (1, 1)
    assert sizes["FullGrid_SC_diff.xml"] == (2, 2)
    assert sizes["CIMXML-DifferenceModel-v1.xml"] == (7, 9)


@pytest.mark.parametrize("through", [lambda model: model, cimconv.to_ravens], ids=["cimxml", "ravens"])
def test_minigrid(corpus, through):
    base = cimconv.read(corpus / "cgmes/2.4-minigrid-busbranch")
    result = cimconv.apply(through(base), corpus / "differences/2.4-minigrid-busbranch")
    assert sorted((one.mrid[:8], one.attribute, one.old, one.new) for one in cimconv.diff(base, result)) == [
        ("0593fd2d", "ACDCTerminal.connected", True, False),
        ("89df2b1b", "ACDCTerminal.connected", True, False),
    ]


@pytest.mark.parametrize("through", [lambda model: model, cimconv.to_ravens], ids=["cimxml", "ravens"])
def test_gost_substation(corpus, through):
    base = through(cimconv.read(corpus / "dialects/gost-substation"))
    applied = cimconv.apply(base, corpus / "differences/gost-substation")
    for result in map(cimconv.read, (as_xml(applied), cimconv.to_ravens(applied))):
        assert not cimconv.diff(applied, result)
        assert "RemoveMeAsset" not in result
        assert result["SubstationA"].name == "Substation A [RENAMED]"
        assert result["NewALoad"]["ConductingEquipment.BaseVoltage"][VOLTAGE] == 110000
        assert result["NewALoad"]["EnergyConsumer.pfixed"] == 500000
        assert result["NewALoadT1"][NODE] is result["ACN1"]
        assert result["ABreaker110"]["Switch.normalOpen"] is True
        assert result["APTEndMVT1"]["Terminal.phases"] == "PhaseCode.ABC"
        assert result["ASubstationAsset"]["Asset.inUseDate"]["InUseDate.inUseDate"].startswith("1995")
        assert "rf:CurrentTransformer.isEmbeded" not in result["ACurrentTransformer1"]
        assert "TransformerEnd.BaseVoltage" not in result["APTEndMV"]
        assert "Equipment.EquipmentContainer" not in result["AGroundDisconnector110"]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("cgmes/2.4-microgrid-be", "cgmes/2.4-microgrid-t4-be"),
        ("cgmes/2.4-pst-linear", "dialects/cim14-m7buses"),
        ("feeders/ieee13", "feeders/ieee13-assets"),
        ("dialects/gost-substation", "ravens/ravens_case3_withsubxf.json"),
    ],
)
def test_one_corpus_model_becomes_another(corpus, tmp_path, first, second):
    old, new = cimconv.read(corpus / first), cimconv.read(corpus / second)
    result = cimconv.apply(old, written(cimconv.diff(old, new)))
    cimconv.write(result, tmp_path / "result.zip")
    for form in (result, cimconv.to_ravens(result), tmp_path / "result.zip"):
        assert cimconv.diff(form, new).text(5) == "no differences"
