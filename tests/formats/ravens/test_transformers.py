import copy
from itertools import combinations

import pytest

import cimconv
from tests.statements import (
    CLASS,
    MRID,
    TRANSFORMERS,
    assert_lossless,
    at,
    codes,
    objects,
    placed,
    ravens,
    stated,
    without_key,
    xml,
)
from tests.support import CIM100, cimxml, element

ENDS = "PowerTransformer.PowerTransformerEnd"
TERMINALS = "ConductingEquipment.Terminals"
MESH = "TransformerEnd.MeshImpedance"
X = "TransformerMeshImpedance.x"
FROM, TO = "TransformerMeshImpedance.FromTransformerEnd", "TransformerMeshImpedance.ToTransformerEnd"


def transformer(windings):
    """Its terminals are numbered against its ends, and everything is listed backwards."""
    numbers = range(1, windings + 1)
    parts = [element("PowerTransformer", "T"), element("BaseVoltage", "v")]
    for n in numbers:
        end = {
            "PowerTransformerEnd.PowerTransformer": "#_T",
            "PowerTransformerEnd.connectionKind": f"{CIM100}WindingConnection.D",
            "TransformerEnd.endNumber": n,
            "TransformerEnd.Terminal": f"#_t{n}",
            "TransformerEnd.BaseVoltage": "#_v",
        }
        terminal = {"Terminal.ConductingEquipment": "#_T", "ACDCTerminal.sequenceNumber": windings + 1 - n}
        parts += [element("PowerTransformerEnd", f"e{n}", end), element("Terminal", f"t{n}", terminal)]
    for a, b in combinations(numbers, 2):
        parts.append(
            element("TransformerMeshImpedance", f"m{a}{b}", {FROM: f"#_e{a}", TO: f"#_e{b}", X: 10 * a + b})
        )
    return cimxml(*reversed(parts))


@pytest.mark.parametrize(("windings", "shown"), [(2, [12, 12]), (3, [12, 13, 23]), (4, [12, 13, 23, None])])
def test_ends_show_the_mesh_impedances_that_readers_expect_and_none_is_lost(windings, shown):
    document = assert_lossless(transformer(windings))
    node = at(document, f"{TRANSFORMERS}/T")
    assert [end.get(MESH, {}).get(X) for end in node[ENDS]] == shown
    assert [terminal[MRID] for terminal in node[TERMINALS]] == [f"t{n + 1}" for n in range(windings)]
    assert node[ENDS][0]["ConductingEquipment.BaseVoltage"] == "BaseVoltage::'v'"
    meshes = {mesh[MRID]: mesh for mesh in objects(without_key(document)) if X in mesh}
    assert len(meshes) == windings * (windings - 1) // 2
    assert meshes["m12"][FROM] == "PowerTransformerEnd::'e1'"


def test_the_2024_layout_has_terminals_on_the_ends_and_bare_enums():
    node = at(assert_lossless(transformer(2), layout=2024), f"{TRANSFORMERS}/T")
    assert TERMINALS not in node
    assert [end[TERMINALS][0][MRID] for end in node[ENDS]] == ["t1", "t2"]
    assert node[ENDS][0]["PowerTransformerEnd.connectionKind"] == "D"


@pytest.mark.parametrize("edited", [0, 1])
def test_editing_one_copy_of_a_repeated_impedance_is_enough(edited):
    document = ravens(transformer(2))
    at(document, f"{TRANSFORMERS}/T")[ENDS][edited][MESH][X] = 99
    assert stated(xml(document), "m12", X) == {99}
    assert stated(xml(document), "m12", TO) == {"->e2"}
    assert codes(document) == ["contradiction"]


def test_links_that_the_source_lacks_are_not_made_up():
    content = cimxml(
        element("PowerTransformer", "T"),
        element("PowerTransformerEnd", "e", {"PowerTransformerEnd.PowerTransformer": "#_T"}),
        element("Terminal", "t", {"Terminal.ConductingEquipment": "#_T"}),
    )
    assert stated(xml(assert_lossless(content)), "e", "TransformerEnd.Terminal") == set()


def foreign(generation):
    terminals = [{MRID: f"t{n}"} for n in (1, 2, 3)]
    meshes = [{MRID: f"m{pair}", X: pair} for pair in (12, 13, 23)]
    ends = [{MRID: f"e{n}", "TransformerEnd.endNumber": n} for n in (1, 2, 3)]
    node = {CLASS: "PowerTransformer", MRID: "T", ENDS: ends}
    for end, terminal, mesh in zip(ends, terminals, meshes, strict=True):
        if generation == "newest":
            end |= {"TransformerEnd.Terminal": terminal, "TransformerEnd.BaseVoltage": "BaseVoltage::'v'"}
        else:
            end |= {MESH: mesh, "ConductingEquipment.BaseVoltage": "BaseVoltage::'v'"}
        if generation == "2024":
            end[TERMINALS] = [terminal]
    if generation == "newest":
        for end, starting, ending in zip(
            ends, (meshes[:2], meshes[2:], []), ([], meshes[:1], meshes[1:]), strict=True
        ):
            end |= {"TransformerEnd.FromMeshImpedance": starting, "TransformerEnd.ToMeshImpedance": ending}
    if generation != "2024":
        node[TERMINALS] = terminals
    return placed(TRANSFORMERS, {"T": node}) | {"BaseVoltage": {"v": {MRID: "v"}}}


@pytest.mark.parametrize("generation", ["2024", "2025", "newest"])
def test_every_generation_gives_the_cims_own_links(generation):
    content = xml(foreign(generation))
    for n in "123":
        assert stated(content, f"e{n}", "TransformerEnd.Terminal") == {f"->t{n}"}
        assert stated(content, f"e{n}", "TransformerEnd.BaseVoltage") == {"->v"}
        assert stated(content, f"e{n}", "PowerTransformerEnd.PowerTransformer") == {"->T"}
        assert stated(content, f"t{n}", "Terminal.ConductingEquipment") == {"->T"}
    for a, b in ("12", "13", "23"):
        assert (stated(content, f"m{a}{b}", FROM), stated(content, f"m{a}{b}", TO)) == (
            {f"->e{a}"},
            {f"->e{b}"},
        )
    assert codes(foreign(generation)) == []


@pytest.mark.parametrize(
    "keys", [(MESH, MESH), ("TransformerEnd.FromMeshImpedance", "TransformerEnd.ToMeshImpedance")]
)
def test_two_windings_repeat_one_impedance_even_with_no_mrid(keys):
    model = cimconv.read(
        placed(
            TRANSFORMERS,
            {"T": {ENDS: [{MRID: id, key: {X: 1.5}} for id, key in zip("ab", keys, strict=True)]}},
        )
    )
    [mesh] = model.of_class("TransformerMeshImpedance")
    assert (mesh[FROM].mrid, [end.mrid for end in mesh[TO]]) == ("a", ["b"])


def test_the_ends_of_every_tank_share_the_banks_terminals():
    tanks = [
        {"TransformerTank.TransformerTankEnd": [{"TransformerEnd.endNumber": n} for n in (2, 1)]}
        for _ in "abc"
    ]
    bank = {"PowerTransformer.TransformerTank": tanks, TERMINALS: [{MRID: "t1"}, {MRID: "t2"}]}
    ends = cimconv.read(placed(TRANSFORMERS, {"T": bank})).of_class("TransformerTankEnd")
    assert [(end["TransformerEnd.endNumber"], end["TransformerEnd.Terminal"].mrid) for end in ends] == [
        (2, "t2"),
        (1, "t1"),
    ] * 3


@pytest.mark.parametrize(
    ("attributes", "cls"),
    [
        (["PhaseTapChangerLinear.xMax"], "PhaseTapChangerLinear"),
        (["PhaseTapChangerNonLinear.xMax"], "PhaseTapChangerSymmetrical"),
        (
            ["PhaseTapChangerNonLinear.xMax", "PhaseTapChangerAsymmetrical.windingConnectionAngle"],
            "PhaseTapChangerAsymmetrical",
        ),
        (["TapChanger.step"], "PhaseTapChanger"),
    ],
)
def test_the_attributes_of_a_general_phase_tap_changer_tell_its_class(attributes, cls):
    node = {CLASS: "PhaseTapChanger", MRID: "p"} | dict.fromkeys(attributes, 30)
    assert cimconv.read(placed("PowerSystemResource/TapChanger", {"p": node}))["p"].cim_class == cls


@pytest.mark.parametrize("shown", ["aba", "aab", "abb", "aaa"])
def test_one_impedance_may_serve_several_pairs_of_windings(shown):
    ends = [{MESH: {MRID: mesh, X: ord(mesh)}} for mesh in shown]
    returned = at(ravens(xml(placed(TRANSFORMERS, {"T": {ENDS: ends}}))), f"{TRANSFORMERS}/T")
    assert "".join(end[MESH][MRID] for end in returned[ENDS]) == shown


@pytest.mark.parametrize("order", [["a1", "a2", "b1", "b2"], ["a1", "b1", "a2", "b2"]])
def test_a_bank_with_a_terminal_for_every_end(order):
    tanks = [
        {
            "TransformerTank.TransformerTankEnd": [
                {MRID: f"end-{tank}{n}", "TransformerEnd.endNumber": n} for n in (1, 2)
            ]
        }
        for tank in "ab"
    ]
    terminals = [{MRID: id, "ACDCTerminal.sequenceNumber": int(id[1])} for id in order]
    model = cimconv.read(
        placed(TRANSFORMERS, {"T": {"PowerTransformer.TransformerTank": tanks, TERMINALS: terminals}})
    )
    assert [model[f"end-{id}"]["TransformerEnd.Terminal"].mrid for id in order] == order


def test_a_transformer_pasted_without_mrids_gets_its_own_terminals_and_impedances():
    document = ravens(transformer(3))
    pasted = copy.deepcopy(at(document, f"{TRANSFORMERS}/T"))
    for node in objects(pasted):
        del node[MRID]
    at(document, TRANSFORMERS)["twin"] = pasted
    for one in cimconv.read(xml(document)).of_class("PowerTransformer"):
        assert [end["TransformerEnd.Terminal"] for end in one[ENDS]] == one[TERMINALS][::-1]
        assert [len(end["TransformerEnd.FromMeshImpedance"]) for end in one[ENDS]] == [2, 1, 0]


def test_terminals_swapped_against_the_ends_own_links_are_reported():
    document = ravens(transformer(2))
    at(document, f"{TRANSFORMERS}/T")[TERMINALS].reverse()
    assert codes(document) == ["terminal-position"] * 2


def test_removing_one_of_two_copies_is_reported():
    document = ravens(transformer(2))
    del at(document, f"{TRANSFORMERS}/T")[ENDS][0][MESH]
    assert codes(document) == ["partly-removed"]
