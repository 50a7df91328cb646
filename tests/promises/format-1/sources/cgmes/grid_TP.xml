<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:entsoe="http://entsoe.eu/CIM/SchemaExtension/3/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
    <md:FullModel rdf:about="urn:uuid:d73325fa-f9c2-5081-8c43-56d2a1f8a4dd">
        <md:Model.scenarioTime>2025-01-15T10:30:00Z</md:Model.scenarioTime>
        <md:Model.created>2025-01-15T10:30:00Z</md:Model.created>
        <md:Model.description>TP Model</md:Model.description>
        <md:Model.version>1</md:Model.version>
        <md:Model.DependentOn rdf:resource="urn:uuid:e373ae66-5094-5ddd-8154-e71271e793eb"/>
        <md:Model.profile>http://entsoe.eu/CIM/Topology/4/1</md:Model.profile>
        <md:Model.modelingAuthoritySet>http://example.org/cimconv/samples</md:Model.modelingAuthoritySet>
    </md:FullModel>
    <cim:TopologicalNode rdf:ID="_fdb31d2f-2f75-53f4-b605-c507c107c7c7">
        <cim:IdentifiedObject.name>North 400</cim:IdentifiedObject.name>
        <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_b54d9552-7e61-5298-9df5-26b079b6d614"/>
        <cim:TopologicalNode.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:TopologicalNode>
    <cim:TopologicalNode rdf:ID="_a92f189e-7745-5fa4-8fdc-310e3fb2230d">
        <cim:IdentifiedObject.name>East 400</cim:IdentifiedObject.name>
        <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_f5fe9af0-2d52-59e7-9bff-db442dcd7491"/>
        <cim:TopologicalNode.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:TopologicalNode>
    <cim:TopologicalNode rdf:ID="_eb42917a-81d4-5a00-be1d-95bad56a3715">
        <cim:IdentifiedObject.name>South 400</cim:IdentifiedObject.name>
        <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_7d886d96-fad8-5fec-a884-715632c2abc2"/>
        <cim:TopologicalNode.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:TopologicalNode>
    <cim:TopologicalNode rdf:ID="_20fabe25-2ffa-5bc7-8caf-8a286c1912f2">
        <cim:IdentifiedObject.name>North 225</cim:IdentifiedObject.name>
        <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_425302b0-cbb1-5e25-b9ca-f9937b073754"/>
        <cim:TopologicalNode.BaseVoltage rdf:resource="#_c32ed8ab-e943-5be1-9103-3e85387bed28"/>
    </cim:TopologicalNode>
    <cim:TopologicalNode rdf:ID="_09943168-3f44-555c-926b-e793a5cccc3c">
        <cim:IdentifiedObject.name>South 225</cim:IdentifiedObject.name>
        <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_57554ff4-a0f4-5c39-b0e9-0bdacdfce17d"/>
        <cim:TopologicalNode.BaseVoltage rdf:resource="#_c32ed8ab-e943-5be1-9103-3e85387bed28"/>
    </cim:TopologicalNode>
    <cim:Terminal rdf:about="#_81650d49-007d-59eb-ad2b-6812f1bef95c">
        <cim:Terminal.TopologicalNode rdf:resource="#_fdb31d2f-2f75-53f4-b605-c507c107c7c7"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_c7abf698-0cdf-5287-b1d6-1a877f9e6b75">
        <cim:Terminal.TopologicalNode rdf:resource="#_eb42917a-81d4-5a00-be1d-95bad56a3715"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_d27f7c21-3ac8-54b1-bc78-209bead189e8">
        <cim:Terminal.TopologicalNode rdf:resource="#_a92f189e-7745-5fa4-8fdc-310e3fb2230d"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_2554eddb-fc08-581e-89be-40655b224eb9">
        <cim:Terminal.TopologicalNode rdf:resource="#_fdb31d2f-2f75-53f4-b605-c507c107c7c7"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_1ac905ea-d4ee-570c-9739-6f879716aed7">
        <cim:Terminal.TopologicalNode rdf:resource="#_20fabe25-2ffa-5bc7-8caf-8a286c1912f2"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_b4204241-d2c6-521e-90b6-d2d10f12db7b">
        <cim:Terminal.TopologicalNode rdf:resource="#_09943168-3f44-555c-926b-e793a5cccc3c"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_69ecf19e-840f-53ae-958a-d65396e6894b">
        <cim:Terminal.TopologicalNode rdf:resource="#_eb42917a-81d4-5a00-be1d-95bad56a3715"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_8390a053-b9ad-5576-9a1c-c3667c7ea6bd">
        <cim:Terminal.TopologicalNode rdf:resource="#_09943168-3f44-555c-926b-e793a5cccc3c"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_cb9ab0b9-4be4-50e2-807b-152a2bd50fb7">
        <cim:Terminal.TopologicalNode rdf:resource="#_20fabe25-2ffa-5bc7-8caf-8a286c1912f2"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_14ca6b0d-244c-5989-beb6-7e0f9b193053">
        <cim:Terminal.TopologicalNode rdf:resource="#_09943168-3f44-555c-926b-e793a5cccc3c"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_9f66c532-288b-51ea-8cd2-7ca7522a683c">
        <cim:Terminal.TopologicalNode rdf:resource="#_20fabe25-2ffa-5bc7-8caf-8a286c1912f2"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_dd5bfb2c-2d53-5b2a-8372-b3f06c84444c">
        <cim:Terminal.TopologicalNode rdf:resource="#_fdb31d2f-2f75-53f4-b605-c507c107c7c7"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_45348382-128b-500f-810b-eaca53fa2d0a">
        <cim:Terminal.TopologicalNode rdf:resource="#_fdb31d2f-2f75-53f4-b605-c507c107c7c7"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_c8325ab4-3815-52b9-b4b0-c972804387fa">
        <cim:Terminal.TopologicalNode rdf:resource="#_a92f189e-7745-5fa4-8fdc-310e3fb2230d"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_9aa41cbb-67af-5958-a0bc-67f7e8e58854">
        <cim:Terminal.TopologicalNode rdf:resource="#_a92f189e-7745-5fa4-8fdc-310e3fb2230d"/>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_8a9e7e92-3829-5585-8c75-8829ba120edf">
        <cim:Terminal.TopologicalNode rdf:resource="#_eb42917a-81d4-5a00-be1d-95bad56a3715"/>
    </cim:Terminal>
</rdf:RDF>
