<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:entsoe="http://entsoe.eu/CIM/SchemaExtension/3/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
    <md:FullModel rdf:about="urn:uuid:7e7009a2-2965-5548-8baf-1dd16e9330c9">
        <md:Model.scenarioTime>2025-01-15T10:30:00Z</md:Model.scenarioTime>
        <md:Model.created>2025-01-15T10:30:00Z</md:Model.created>
        <md:Model.description>SSH Model</md:Model.description>
        <md:Model.version>1</md:Model.version>
        <md:Model.DependentOn rdf:resource="urn:uuid:e373ae66-5094-5ddd-8154-e71271e793eb"/>
        <md:Model.profile>http://entsoe.eu/CIM/SteadyStateHypothesis/1/1</md:Model.profile>
        <md:Model.modelingAuthoritySet>http://example.org/cimconv/samples</md:Model.modelingAuthoritySet>
    </md:FullModel>
    <cim:EnergyConsumer rdf:about="#_b0b1a038-209b-5a49-bfcf-0251930d2122">
        <cim:EnergyConsumer.p>350</cim:EnergyConsumer.p>
        <cim:EnergyConsumer.q>90</cim:EnergyConsumer.q>
    </cim:EnergyConsumer>
    <cim:EnergyConsumer rdf:about="#_3bddef41-c563-5ed5-8c77-31ee8c3c9f3f">
        <cim:EnergyConsumer.p>120.5</cim:EnergyConsumer.p>
        <cim:EnergyConsumer.q>35</cim:EnergyConsumer.q>
    </cim:EnergyConsumer>
    <cim:EnergyConsumer rdf:about="#_543aa9a0-de1f-53e7-9734-9e28e06afb1f">
        <cim:EnergyConsumer.p>275</cim:EnergyConsumer.p>
        <cim:EnergyConsumer.q>80</cim:EnergyConsumer.q>
    </cim:EnergyConsumer>
    <cim:RatioTapChanger rdf:about="#_436a7dce-d1ee-500a-a6a3-f783aa8cf590">
        <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
        <cim:TapChanger.step>3</cim:TapChanger.step>
    </cim:RatioTapChanger>
    <cim:PhaseTapChangerTabular rdf:about="#_f1889386-fc2b-5007-8855-a12d06470082">
        <cim:TapChanger.controlEnabled>false</cim:TapChanger.controlEnabled>
        <cim:TapChanger.step>4</cim:TapChanger.step>
    </cim:PhaseTapChangerTabular>
    <cim:SynchronousMachine rdf:about="#_3457d8dd-6eb0-5d76-9dca-a9485518e5bf">
        <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
        <cim:RotatingMachine.p>-750</cim:RotatingMachine.p>
        <cim:RotatingMachine.q>0</cim:RotatingMachine.q>
        <cim:SynchronousMachine.referencePriority>0</cim:SynchronousMachine.referencePriority>
        <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineOperatingMode.generator"/>
    </cim:SynchronousMachine>
    <cim:TapChangerControl rdf:about="#_0f670dfb-20b1-5fa9-92d1-f10e38a8b26b">
        <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
        <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
        <cim:RegulatingControl.targetDeadband>6</cim:RegulatingControl.targetDeadband>
        <cim:RegulatingControl.targetValue>228</cim:RegulatingControl.targetValue>
        <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
    </cim:TapChangerControl>
    <cim:RegulatingControl rdf:about="#_fe921a07-3cdb-5b7c-be3e-d76cfd601a56">
        <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
        <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
        <cim:RegulatingControl.targetDeadband>0</cim:RegulatingControl.targetDeadband>
        <cim:RegulatingControl.targetValue>410</cim:RegulatingControl.targetValue>
        <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
    </cim:RegulatingControl>
    <cim:HydroGeneratingUnit rdf:about="#_f6afa872-7065-5288-8187-183326ea7475">
        <cim:GeneratingUnit.normalPF>1</cim:GeneratingUnit.normalPF>
    </cim:HydroGeneratingUnit>
    <cim:Terminal rdf:about="#_81650d49-007d-59eb-ad2b-6812f1bef95c">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_c7abf698-0cdf-5287-b1d6-1a877f9e6b75">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_d27f7c21-3ac8-54b1-bc78-209bead189e8">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_2554eddb-fc08-581e-89be-40655b224eb9">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_1ac905ea-d4ee-570c-9739-6f879716aed7">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_b4204241-d2c6-521e-90b6-d2d10f12db7b">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_69ecf19e-840f-53ae-958a-d65396e6894b">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_8390a053-b9ad-5576-9a1c-c3667c7ea6bd">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_cb9ab0b9-4be4-50e2-807b-152a2bd50fb7">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_14ca6b0d-244c-5989-beb6-7e0f9b193053">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_9f66c532-288b-51ea-8cd2-7ca7522a683c">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_dd5bfb2c-2d53-5b2a-8372-b3f06c84444c">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_45348382-128b-500f-810b-eaca53fa2d0a">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_c8325ab4-3815-52b9-b4b0-c972804387fa">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_9aa41cbb-67af-5958-a0bc-67f7e8e58854">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
    <cim:Terminal rdf:about="#_8a9e7e92-3829-5585-8c75-8829ba120edf">
        <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
    </cim:Terminal>
</rdf:RDF>
