<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:entsoe="http://entsoe.eu/CIM/SchemaExtension/3/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
    <md:FullModel rdf:about="urn:uuid:e373ae66-5094-5ddd-8154-e71271e793eb">
        <md:Model.scenarioTime>2025-01-15T10:30:00Z</md:Model.scenarioTime>
        <md:Model.created>2025-01-15T10:30:00Z</md:Model.created>
        <md:Model.description>EQ Model</md:Model.description>
        <md:Model.version>1</md:Model.version>
        <md:Model.profile>http://entsoe.eu/CIM/EquipmentCore/3/1</md:Model.profile>
        <md:Model.modelingAuthoritySet>http://example.org/cimconv/samples</md:Model.modelingAuthoritySet>
    </md:FullModel>
    <cim:Terminal rdf:ID="_81650d49-007d-59eb-ad2b-6812f1bef95c">
        <cim:IdentifiedObject.name>19de2b26-7767-5de3-b526-05a90b2e</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_19de2b26-7767-5de3-b526-05a90b2ee093"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_c7abf698-0cdf-5287-b1d6-1a877f9e6b75">
        <cim:IdentifiedObject.name>19de2b26-7767-5de3-b526-05a90b2e</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_19de2b26-7767-5de3-b526-05a90b2ee093"/>
        <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_d27f7c21-3ac8-54b1-bc78-209bead189e8">
        <cim:IdentifiedObject.name>b0b1a038-209b-5a49-bfcf-0251930d</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_b0b1a038-209b-5a49-bfcf-0251930d2122"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_2554eddb-fc08-581e-89be-40655b224eb9">
        <cim:IdentifiedObject.name>676db967-5a93-538a-901e-0cee81d2</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_676db967-5a93-538a-901e-0cee81d2117a"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_1ac905ea-d4ee-570c-9739-6f879716aed7">
        <cim:IdentifiedObject.name>676db967-5a93-538a-901e-0cee81d2</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_676db967-5a93-538a-901e-0cee81d2117a"/>
        <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_b4204241-d2c6-521e-90b6-d2d10f12db7b">
        <cim:IdentifiedObject.name>543aa9a0-de1f-53e7-9734-9e28e06a</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_543aa9a0-de1f-53e7-9734-9e28e06afb1f"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_69ecf19e-840f-53ae-958a-d65396e6894b">
        <cim:IdentifiedObject.name>298b9ba7-5c98-5c91-af63-a1ff1c29</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_298b9ba7-5c98-5c91-af63-a1ff1c29c898"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_8390a053-b9ad-5576-9a1c-c3667c7ea6bd">
        <cim:IdentifiedObject.name>298b9ba7-5c98-5c91-af63-a1ff1c29</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_298b9ba7-5c98-5c91-af63-a1ff1c29c898"/>
        <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_cb9ab0b9-4be4-50e2-807b-152a2bd50fb7">
        <cim:IdentifiedObject.name>3996832d-23d8-519b-9e34-f0fd22c8</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_3996832d-23d8-519b-9e34-f0fd22c80947"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_14ca6b0d-244c-5989-beb6-7e0f9b193053">
        <cim:IdentifiedObject.name>3996832d-23d8-519b-9e34-f0fd22c8</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_3996832d-23d8-519b-9e34-f0fd22c80947"/>
        <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_9f66c532-288b-51ea-8cd2-7ca7522a683c">
        <cim:IdentifiedObject.name>3bddef41-c563-5ed5-8c77-31ee8c3c</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_3bddef41-c563-5ed5-8c77-31ee8c3c9f3f"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_dd5bfb2c-2d53-5b2a-8372-b3f06c84444c">
        <cim:IdentifiedObject.name>3457d8dd-6eb0-5d76-9dca-a9485518</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_3457d8dd-6eb0-5d76-9dca-a9485518e5bf"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_45348382-128b-500f-810b-eaca53fa2d0a">
        <cim:IdentifiedObject.name>693a61a5-60dc-5ced-ae22-bcc90be5</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_693a61a5-60dc-5ced-ae22-bcc90be55fb1"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_c8325ab4-3815-52b9-b4b0-c972804387fa">
        <cim:IdentifiedObject.name>693a61a5-60dc-5ced-ae22-bcc90be5</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_693a61a5-60dc-5ced-ae22-bcc90be55fb1"/>
        <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_9aa41cbb-67af-5958-a0bc-67f7e8e58854">
        <cim:IdentifiedObject.name>f3a8b852-4d57-52f9-931e-f5cafe7e</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_f3a8b852-4d57-52f9-931e-f5cafe7e9d65"/>
        <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:Terminal rdf:ID="_8a9e7e92-3829-5585-8c75-8829ba120edf">
        <cim:IdentifiedObject.name>f3a8b852-4d57-52f9-931e-f5cafe7e</cim:IdentifiedObject.name>
        <cim:Terminal.ConductingEquipment rdf:resource="#_f3a8b852-4d57-52f9-931e-f5cafe7e9d65"/>
        <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    </cim:Terminal>
    <cim:GeographicalRegion rdf:ID="_0983d665-d9d5-5a07-90b7-c4e19c6d694b">
        <cim:IdentifiedObject.name>default region</cim:IdentifiedObject.name>
    </cim:GeographicalRegion>
    <cim:SubGeographicalRegion rdf:ID="_6e13bd10-2c76-5682-8f73-e7f22fe561a2">
        <cim:IdentifiedObject.name>default region</cim:IdentifiedObject.name>
        <cim:SubGeographicalRegion.Region rdf:resource="#_0983d665-d9d5-5a07-90b7-c4e19c6d694b"/>
    </cim:SubGeographicalRegion>
    <cim:Substation rdf:ID="_077b6f48-14a2-59b4-a3a6-fa3577b6e0d6">
        <cim:IdentifiedObject.name>North</cim:IdentifiedObject.name>
        <cim:Substation.Region rdf:resource="#_6e13bd10-2c76-5682-8f73-e7f22fe561a2"/>
    </cim:Substation>
    <cim:Substation rdf:ID="_edc002bb-a8a3-5e0d-a1c6-602daf4f6a65">
        <cim:IdentifiedObject.name>East</cim:IdentifiedObject.name>
        <cim:Substation.Region rdf:resource="#_6e13bd10-2c76-5682-8f73-e7f22fe561a2"/>
    </cim:Substation>
    <cim:Substation rdf:ID="_17c2ee83-698c-50d6-919d-9638d41cbcee">
        <cim:IdentifiedObject.name>South</cim:IdentifiedObject.name>
        <cim:Substation.Region rdf:resource="#_6e13bd10-2c76-5682-8f73-e7f22fe561a2"/>
    </cim:Substation>
    <cim:BaseVoltage rdf:ID="_c32ed8ab-e943-5be1-9103-3e85387bed28">
        <cim:IdentifiedObject.name>225</cim:IdentifiedObject.name>
        <cim:BaseVoltage.nominalVoltage>225</cim:BaseVoltage.nominalVoltage>
    </cim:BaseVoltage>
    <cim:BaseVoltage rdf:ID="_db6747b9-5e79-5f5b-965b-44d8b512cb81">
        <cim:IdentifiedObject.name>400</cim:IdentifiedObject.name>
        <cim:BaseVoltage.nominalVoltage>400</cim:BaseVoltage.nominalVoltage>
    </cim:BaseVoltage>
    <cim:VoltageLevel rdf:ID="_b54d9552-7e61-5298-9df5-26b079b6d614">
        <cim:IdentifiedObject.name>North 400 kV</cim:IdentifiedObject.name>
        <cim:VoltageLevel.lowVoltageLimit>360</cim:VoltageLevel.lowVoltageLimit>
        <cim:VoltageLevel.highVoltageLimit>440</cim:VoltageLevel.highVoltageLimit>
        <cim:VoltageLevel.Substation rdf:resource="#_077b6f48-14a2-59b4-a3a6-fa3577b6e0d6"/>
        <cim:VoltageLevel.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:VoltageLevel>
    <cim:VoltageLevel rdf:ID="_f5fe9af0-2d52-59e7-9bff-db442dcd7491">
        <cim:IdentifiedObject.name>East 400 kV</cim:IdentifiedObject.name>
        <cim:VoltageLevel.lowVoltageLimit>360</cim:VoltageLevel.lowVoltageLimit>
        <cim:VoltageLevel.highVoltageLimit>440</cim:VoltageLevel.highVoltageLimit>
        <cim:VoltageLevel.Substation rdf:resource="#_edc002bb-a8a3-5e0d-a1c6-602daf4f6a65"/>
        <cim:VoltageLevel.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:VoltageLevel>
    <cim:VoltageLevel rdf:ID="_7d886d96-fad8-5fec-a884-715632c2abc2">
        <cim:IdentifiedObject.name>South 400 kV</cim:IdentifiedObject.name>
        <cim:VoltageLevel.lowVoltageLimit>360</cim:VoltageLevel.lowVoltageLimit>
        <cim:VoltageLevel.highVoltageLimit>440</cim:VoltageLevel.highVoltageLimit>
        <cim:VoltageLevel.Substation rdf:resource="#_17c2ee83-698c-50d6-919d-9638d41cbcee"/>
        <cim:VoltageLevel.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:VoltageLevel>
    <cim:VoltageLevel rdf:ID="_425302b0-cbb1-5e25-b9ca-f9937b073754">
        <cim:IdentifiedObject.name>North 225 kV</cim:IdentifiedObject.name>
        <cim:VoltageLevel.lowVoltageLimit>202.5</cim:VoltageLevel.lowVoltageLimit>
        <cim:VoltageLevel.highVoltageLimit>247.5</cim:VoltageLevel.highVoltageLimit>
        <cim:VoltageLevel.Substation rdf:resource="#_077b6f48-14a2-59b4-a3a6-fa3577b6e0d6"/>
        <cim:VoltageLevel.BaseVoltage rdf:resource="#_c32ed8ab-e943-5be1-9103-3e85387bed28"/>
    </cim:VoltageLevel>
    <cim:VoltageLevel rdf:ID="_57554ff4-a0f4-5c39-b0e9-0bdacdfce17d">
        <cim:IdentifiedObject.name>South 225 kV</cim:IdentifiedObject.name>
        <cim:VoltageLevel.lowVoltageLimit>202.5</cim:VoltageLevel.lowVoltageLimit>
        <cim:VoltageLevel.highVoltageLimit>247.5</cim:VoltageLevel.highVoltageLimit>
        <cim:VoltageLevel.Substation rdf:resource="#_17c2ee83-698c-50d6-919d-9638d41cbcee"/>
        <cim:VoltageLevel.BaseVoltage rdf:resource="#_c32ed8ab-e943-5be1-9103-3e85387bed28"/>
    </cim:VoltageLevel>
    <cim:EnergyConsumer rdf:ID="_b0b1a038-209b-5a49-bfcf-0251930d2122">
        <cim:IdentifiedObject.name>Smelter</cim:IdentifiedObject.name>
        <cim:Equipment.EquipmentContainer rdf:resource="#_f5fe9af0-2d52-59e7-9bff-db442dcd7491"/>
    </cim:EnergyConsumer>
    <cim:EnergyConsumer rdf:ID="_3bddef41-c563-5ed5-8c77-31ee8c3c9f3f">
        <cim:IdentifiedObject.name>Town</cim:IdentifiedObject.name>
        <cim:Equipment.EquipmentContainer rdf:resource="#_425302b0-cbb1-5e25-b9ca-f9937b073754"/>
    </cim:EnergyConsumer>
    <cim:EnergyConsumer rdf:ID="_543aa9a0-de1f-53e7-9734-9e28e06afb1f">
        <cim:IdentifiedObject.name>City</cim:IdentifiedObject.name>
        <cim:Equipment.EquipmentContainer rdf:resource="#_57554ff4-a0f4-5c39-b0e9-0bdacdfce17d"/>
    </cim:EnergyConsumer>
    <cim:RegulatingControl rdf:ID="_fe921a07-3cdb-5b7c-be3e-d76cfd601a56">
        <cim:IdentifiedObject.name>RC_North plant</cim:IdentifiedObject.name>
        <cim:RegulatingControl.Terminal rdf:resource="#_dd5bfb2c-2d53-5b2a-8372-b3f06c84444c"/>
        <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#RegulatingControlModeKind.voltage"/>
    </cim:RegulatingControl>
    <cim:SynchronousMachine rdf:ID="_3457d8dd-6eb0-5d76-9dca-a9485518e5bf">
        <cim:IdentifiedObject.name>North plant</cim:IdentifiedObject.name>
        <cim:Equipment.EquipmentContainer rdf:resource="#_b54d9552-7e61-5298-9df5-26b079b6d614"/>
        <cim:RotatingMachine.GeneratingUnit rdf:resource="#_f6afa872-7065-5288-8187-183326ea7475"/>
        <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_fe921a07-3cdb-5b7c-be3e-d76cfd601a56"/>
        <cim:SynchronousMachine.minQ>-400</cim:SynchronousMachine.minQ>
        <cim:SynchronousMachine.maxQ>500</cim:SynchronousMachine.maxQ>
        <cim:RotatingMachine.ratedS>1300</cim:RotatingMachine.ratedS>
        <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineKind.generator"/>
    </cim:SynchronousMachine>
    <cim:HydroGeneratingUnit rdf:ID="_f6afa872-7065-5288-8187-183326ea7475">
        <cim:IdentifiedObject.name>GU_North plant</cim:IdentifiedObject.name>
        <cim:GeneratingUnit.minOperatingP>0</cim:GeneratingUnit.minOperatingP>
        <cim:GeneratingUnit.maxOperatingP>1200</cim:GeneratingUnit.maxOperatingP>
        <cim:GeneratingUnit.initialP>750</cim:GeneratingUnit.initialP>
        <cim:Equipment.EquipmentContainer rdf:resource="#_077b6f48-14a2-59b4-a3a6-fa3577b6e0d6"/>
    </cim:HydroGeneratingUnit>
    <cim:ACLineSegment rdf:ID="_693a61a5-60dc-5ced-ae22-bcc90be55fb1">
        <cim:IdentifiedObject.name>North-East</cim:IdentifiedObject.name>
        <cim:ACLineSegment.r>1.8</cim:ACLineSegment.r>
        <cim:ACLineSegment.x>19.2</cim:ACLineSegment.x>
        <cim:ACLineSegment.bch>0.00022</cim:ACLineSegment.bch>
        <cim:ConductingEquipment.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:ACLineSegment>
    <cim:OperationalLimitSet rdf:ID="_b0b325aa-2549-5718-acc6-92adcacec742">
        <cim:IdentifiedObject.name>DEFAULT</cim:IdentifiedObject.name>
        <cim:OperationalLimitSet.Terminal rdf:resource="#_45348382-128b-500f-810b-eaca53fa2d0a"/>
    </cim:OperationalLimitSet>
    <cim:OperationalLimitType rdf:ID="_dd515ec4-b15d-55c5-b870-6a2a89be96dc">
        <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
        <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.absoluteValue"/>
        <entsoe:OperationalLimitType.limitType rdf:resource="http://entsoe.eu/CIM/SchemaExtension/3/1#LimitTypeKind.patl"/>
    </cim:OperationalLimitType>
    <cim:CurrentLimit rdf:ID="_42283812-a2ba-5e49-8e2a-737954259084">
        <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
        <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
        <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_b0b325aa-2549-5718-acc6-92adcacec742"/>
        <cim:OperationalLimit.OperationalLimitType rdf:resource="#_dd515ec4-b15d-55c5-b870-6a2a89be96dc"/>
    </cim:CurrentLimit>
    <cim:ACLineSegment rdf:ID="_19de2b26-7767-5de3-b526-05a90b2ee093">
        <cim:IdentifiedObject.name>North-South</cim:IdentifiedObject.name>
        <cim:ACLineSegment.r>2.7</cim:ACLineSegment.r>
        <cim:ACLineSegment.x>28.8</cim:ACLineSegment.x>
        <cim:ACLineSegment.bch>0.00032</cim:ACLineSegment.bch>
        <cim:ConductingEquipment.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:ACLineSegment>
    <cim:OperationalLimitSet rdf:ID="_1b882bb0-f603-5b0b-8c31-59b33194b84a">
        <cim:IdentifiedObject.name>DEFAULT</cim:IdentifiedObject.name>
        <cim:OperationalLimitSet.Terminal rdf:resource="#_81650d49-007d-59eb-ad2b-6812f1bef95c"/>
    </cim:OperationalLimitSet>
    <cim:CurrentLimit rdf:ID="_15c3b518-dbe0-5fb1-8812-c2d9b753d879">
        <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
        <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
        <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_1b882bb0-f603-5b0b-8c31-59b33194b84a"/>
        <cim:OperationalLimit.OperationalLimitType rdf:resource="#_dd515ec4-b15d-55c5-b870-6a2a89be96dc"/>
    </cim:CurrentLimit>
    <cim:ACLineSegment rdf:ID="_f3a8b852-4d57-52f9-931e-f5cafe7e9d65">
        <cim:IdentifiedObject.name>East-South</cim:IdentifiedObject.name>
        <cim:ACLineSegment.r>1.5</cim:ACLineSegment.r>
        <cim:ACLineSegment.x>16</cim:ACLineSegment.x>
        <cim:ACLineSegment.bch>0.00018</cim:ACLineSegment.bch>
        <cim:ConductingEquipment.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:ACLineSegment>
    <cim:OperationalLimitSet rdf:ID="_685d0de9-65a0-56e4-ab13-1708d6c74f1c">
        <cim:IdentifiedObject.name>DEFAULT</cim:IdentifiedObject.name>
        <cim:OperationalLimitSet.Terminal rdf:resource="#_9aa41cbb-67af-5958-a0bc-67f7e8e58854"/>
    </cim:OperationalLimitSet>
    <cim:CurrentLimit rdf:ID="_7b3a84dd-fac9-517c-97d0-46fb07306581">
        <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
        <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
        <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_685d0de9-65a0-56e4-ab13-1708d6c74f1c"/>
        <cim:OperationalLimit.OperationalLimitType rdf:resource="#_dd515ec4-b15d-55c5-b870-6a2a89be96dc"/>
    </cim:CurrentLimit>
    <cim:ACLineSegment rdf:ID="_3996832d-23d8-519b-9e34-f0fd22c80947">
        <cim:IdentifiedObject.name>Valley</cim:IdentifiedObject.name>
        <cim:ACLineSegment.r>4.2</cim:ACLineSegment.r>
        <cim:ACLineSegment.x>28</cim:ACLineSegment.x>
        <cim:ACLineSegment.bch>0.0002</cim:ACLineSegment.bch>
        <cim:ConductingEquipment.BaseVoltage rdf:resource="#_c32ed8ab-e943-5be1-9103-3e85387bed28"/>
    </cim:ACLineSegment>
    <cim:OperationalLimitSet rdf:ID="_bdca3133-8600-510f-be4d-9e3304a9205f">
        <cim:IdentifiedObject.name>DEFAULT</cim:IdentifiedObject.name>
        <cim:OperationalLimitSet.Terminal rdf:resource="#_cb9ab0b9-4be4-50e2-807b-152a2bd50fb7"/>
    </cim:OperationalLimitSet>
    <cim:CurrentLimit rdf:ID="_ca17bd70-6431-5cc3-8dbc-239e39644537">
        <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
        <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
        <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_bdca3133-8600-510f-be4d-9e3304a9205f"/>
        <cim:OperationalLimit.OperationalLimitType rdf:resource="#_dd515ec4-b15d-55c5-b870-6a2a89be96dc"/>
    </cim:CurrentLimit>
    <cim:PowerTransformer rdf:ID="_676db967-5a93-538a-901e-0cee81d2117a">
        <cim:IdentifiedObject.name>North transformer</cim:IdentifiedObject.name>
        <cim:Equipment.EquipmentContainer rdf:resource="#_077b6f48-14a2-59b4-a3a6-fa3577b6e0d6"/>
    </cim:PowerTransformer>
    <cim:PowerTransformerEnd rdf:ID="_7f7ab443-af00-57c8-94bb-bd5505f8b912">
        <cim:IdentifiedObject.name>North transformer_1</cim:IdentifiedObject.name>
        <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
        <cim:PowerTransformerEnd.r>0.79012345679012</cim:PowerTransformerEnd.r>
        <cim:PowerTransformerEnd.x>39.50617283950617</cim:PowerTransformerEnd.x>
        <cim:PowerTransformerEnd.g>0.0000006328125</cim:PowerTransformerEnd.g>
        <cim:PowerTransformerEnd.b>-0.0000031640625</cim:PowerTransformerEnd.b>
        <cim:PowerTransformerEnd.ratedS>600</cim:PowerTransformerEnd.ratedS>
        <cim:PowerTransformerEnd.ratedU>400</cim:PowerTransformerEnd.ratedU>
        <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_676db967-5a93-538a-901e-0cee81d2117a"/>
        <cim:TransformerEnd.Terminal rdf:resource="#_2554eddb-fc08-581e-89be-40655b224eb9"/>
        <cim:TransformerEnd.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:PowerTransformerEnd>
    <cim:PowerTransformerEnd rdf:ID="_8b9e8241-ec6b-5e83-9126-cd6c099b0d09">
        <cim:IdentifiedObject.name>North transformer_2</cim:IdentifiedObject.name>
        <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
        <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
        <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
        <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
        <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
        <cim:PowerTransformerEnd.ratedS>600</cim:PowerTransformerEnd.ratedS>
        <cim:PowerTransformerEnd.ratedU>225</cim:PowerTransformerEnd.ratedU>
        <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_676db967-5a93-538a-901e-0cee81d2117a"/>
        <cim:TransformerEnd.Terminal rdf:resource="#_1ac905ea-d4ee-570c-9739-6f879716aed7"/>
        <cim:TransformerEnd.BaseVoltage rdf:resource="#_c32ed8ab-e943-5be1-9103-3e85387bed28"/>
    </cim:PowerTransformerEnd>
    <cim:TapChangerControl rdf:ID="_0f670dfb-20b1-5fa9-92d1-f10e38a8b26b">
        <cim:IdentifiedObject.name>North transformer_RTC_RC</cim:IdentifiedObject.name>
        <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#RegulatingControlModeKind.voltage"/>
        <cim:RegulatingControl.Terminal rdf:resource="#_1ac905ea-d4ee-570c-9739-6f879716aed7"/>
    </cim:TapChangerControl>
    <cim:RatioTapChanger rdf:ID="_436a7dce-d1ee-500a-a6a3-f783aa8cf590">
        <cim:IdentifiedObject.name>North transformer_RTC</cim:IdentifiedObject.name>
        <cim:RatioTapChanger.TransformerEnd rdf:resource="#_7f7ab443-af00-57c8-94bb-bd5505f8b912"/>
        <cim:RatioTapChanger.stepVoltageIncrement>-2.00320512820513</cim:RatioTapChanger.stepVoltageIncrement>
        <cim:TapChanger.lowStep>1</cim:TapChanger.lowStep>
        <cim:TapChanger.highStep>5</cim:TapChanger.highStep>
        <cim:TapChanger.normalStep>3</cim:TapChanger.normalStep>
        <cim:TapChanger.neutralStep>3</cim:TapChanger.neutralStep>
        <cim:TapChanger.neutralU>400</cim:TapChanger.neutralU>
        <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
        <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#TransformerControlMode.volt"/>
        <cim:RatioTapChanger.RatioTapChangerTable rdf:resource="#_e4f8f6ed-7df4-5e6e-8cad-41ebd7555794"/>
        <cim:TapChanger.TapChangerControl rdf:resource="#_0f670dfb-20b1-5fa9-92d1-f10e38a8b26b"/>
    </cim:RatioTapChanger>
    <cim:RatioTapChangerTable rdf:ID="_e4f8f6ed-7df4-5e6e-8cad-41ebd7555794">
        <cim:IdentifiedObject.name>North transformer_TABLE</cim:IdentifiedObject.name>
    </cim:RatioTapChangerTable>
    <cim:RatioTapChangerTablePoint rdf:ID="_ef92efd2-1d5d-5192-9b71-f684672c3c90">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>1</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>1.04166666666667</cim:TapChangerTablePoint.ratio>
        <cim:RatioTapChangerTablePoint.RatioTapChangerTable rdf:resource="#_e4f8f6ed-7df4-5e6e-8cad-41ebd7555794"/>
    </cim:RatioTapChangerTablePoint>
    <cim:RatioTapChangerTablePoint rdf:ID="_93997ec9-8ce5-5b15-8035-88fea5aad595">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>2</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>1.02040816326531</cim:TapChangerTablePoint.ratio>
        <cim:RatioTapChangerTablePoint.RatioTapChangerTable rdf:resource="#_e4f8f6ed-7df4-5e6e-8cad-41ebd7555794"/>
    </cim:RatioTapChangerTablePoint>
    <cim:RatioTapChangerTablePoint rdf:ID="_898fc772-8a9e-55f2-8472-305056ef2e02">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>3</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>1</cim:TapChangerTablePoint.ratio>
        <cim:RatioTapChangerTablePoint.RatioTapChangerTable rdf:resource="#_e4f8f6ed-7df4-5e6e-8cad-41ebd7555794"/>
    </cim:RatioTapChangerTablePoint>
    <cim:RatioTapChangerTablePoint rdf:ID="_0786cff9-bb40-5757-90b8-5560807cf814">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>4</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>0.98039215686275</cim:TapChangerTablePoint.ratio>
        <cim:RatioTapChangerTablePoint.RatioTapChangerTable rdf:resource="#_e4f8f6ed-7df4-5e6e-8cad-41ebd7555794"/>
    </cim:RatioTapChangerTablePoint>
    <cim:RatioTapChangerTablePoint rdf:ID="_6d721df4-5f60-5e70-854d-b37ca4587e71">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>5</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>0.96153846153846</cim:TapChangerTablePoint.ratio>
        <cim:RatioTapChangerTablePoint.RatioTapChangerTable rdf:resource="#_e4f8f6ed-7df4-5e6e-8cad-41ebd7555794"/>
    </cim:RatioTapChangerTablePoint>
    <cim:PowerTransformer rdf:ID="_298b9ba7-5c98-5c91-af63-a1ff1c29c898">
        <cim:IdentifiedObject.name>Phase shifter</cim:IdentifiedObject.name>
        <cim:Equipment.EquipmentContainer rdf:resource="#_17c2ee83-698c-50d6-919d-9638d41cbcee"/>
    </cim:PowerTransformer>
    <cim:PowerTransformerEnd rdf:ID="_699e9324-0c2e-5466-9d10-305075e39f1c">
        <cim:IdentifiedObject.name>Phase shifter_1</cim:IdentifiedObject.name>
        <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
        <cim:PowerTransformerEnd.r>0.79012345679012</cim:PowerTransformerEnd.r>
        <cim:PowerTransformerEnd.x>47.4074074074074</cim:PowerTransformerEnd.x>
        <cim:PowerTransformerEnd.g>0.0000006328125</cim:PowerTransformerEnd.g>
        <cim:PowerTransformerEnd.b>-0.0000031640625</cim:PowerTransformerEnd.b>
        <cim:PowerTransformerEnd.ratedS>600</cim:PowerTransformerEnd.ratedS>
        <cim:PowerTransformerEnd.ratedU>400</cim:PowerTransformerEnd.ratedU>
        <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_298b9ba7-5c98-5c91-af63-a1ff1c29c898"/>
        <cim:TransformerEnd.Terminal rdf:resource="#_69ecf19e-840f-53ae-958a-d65396e6894b"/>
        <cim:TransformerEnd.BaseVoltage rdf:resource="#_db6747b9-5e79-5f5b-965b-44d8b512cb81"/>
    </cim:PowerTransformerEnd>
    <cim:PowerTransformerEnd rdf:ID="_f620deb4-d507-505f-b3cc-e2c2e48b17ec">
        <cim:IdentifiedObject.name>Phase shifter_2</cim:IdentifiedObject.name>
        <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
        <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
        <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
        <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
        <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
        <cim:PowerTransformerEnd.ratedS>600</cim:PowerTransformerEnd.ratedS>
        <cim:PowerTransformerEnd.ratedU>225</cim:PowerTransformerEnd.ratedU>
        <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_298b9ba7-5c98-5c91-af63-a1ff1c29c898"/>
        <cim:TransformerEnd.Terminal rdf:resource="#_8390a053-b9ad-5576-9a1c-c3667c7ea6bd"/>
        <cim:TransformerEnd.BaseVoltage rdf:resource="#_c32ed8ab-e943-5be1-9103-3e85387bed28"/>
    </cim:PowerTransformerEnd>
    <cim:PhaseTapChangerTabular rdf:ID="_f1889386-fc2b-5007-8855-a12d06470082">
        <cim:IdentifiedObject.name>Phase shifter_PTC</cim:IdentifiedObject.name>
        <cim:PhaseTapChanger.TransformerEnd rdf:resource="#_699e9324-0c2e-5466-9d10-305075e39f1c"/>
        <cim:TapChanger.lowStep>1</cim:TapChanger.lowStep>
        <cim:TapChanger.highStep>5</cim:TapChanger.highStep>
        <cim:TapChanger.normalStep>3</cim:TapChanger.normalStep>
        <cim:TapChanger.neutralStep>3</cim:TapChanger.neutralStep>
        <cim:TapChanger.neutralU>400</cim:TapChanger.neutralU>
        <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
        <cim:PhaseTapChangerTabular.PhaseTapChangerTable rdf:resource="#_fa4c4625-7f82-52d0-be13-55930158cbbd"/>
    </cim:PhaseTapChangerTabular>
    <cim:PhaseTapChangerTable rdf:ID="_fa4c4625-7f82-52d0-be13-55930158cbbd">
        <cim:IdentifiedObject.name>Phase shifter_TABLE</cim:IdentifiedObject.name>
    </cim:PhaseTapChangerTable>
    <cim:PhaseTapChangerTablePoint rdf:ID="_c21ebc50-da62-5393-9c56-27c31c6745e1">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>1</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>1</cim:TapChangerTablePoint.ratio>
        <cim:PhaseTapChangerTablePoint.angle>5</cim:PhaseTapChangerTablePoint.angle>
        <cim:PhaseTapChangerTablePoint.PhaseTapChangerTable rdf:resource="#_fa4c4625-7f82-52d0-be13-55930158cbbd"/>
    </cim:PhaseTapChangerTablePoint>
    <cim:PhaseTapChangerTablePoint rdf:ID="_b12321f5-fa37-56a4-957a-53cb268391a1">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>2</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>1</cim:TapChangerTablePoint.ratio>
        <cim:PhaseTapChangerTablePoint.angle>2.5</cim:PhaseTapChangerTablePoint.angle>
        <cim:PhaseTapChangerTablePoint.PhaseTapChangerTable rdf:resource="#_fa4c4625-7f82-52d0-be13-55930158cbbd"/>
    </cim:PhaseTapChangerTablePoint>
    <cim:PhaseTapChangerTablePoint rdf:ID="_1b79ff42-86d2-5e72-890d-509484a920ee">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>3</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>1</cim:TapChangerTablePoint.ratio>
        <cim:PhaseTapChangerTablePoint.angle>-0</cim:PhaseTapChangerTablePoint.angle>
        <cim:PhaseTapChangerTablePoint.PhaseTapChangerTable rdf:resource="#_fa4c4625-7f82-52d0-be13-55930158cbbd"/>
    </cim:PhaseTapChangerTablePoint>
    <cim:PhaseTapChangerTablePoint rdf:ID="_41c28244-3b89-5164-9387-7dc70b3098f1">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>4</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>1</cim:TapChangerTablePoint.ratio>
        <cim:PhaseTapChangerTablePoint.angle>-2.5</cim:PhaseTapChangerTablePoint.angle>
        <cim:PhaseTapChangerTablePoint.PhaseTapChangerTable rdf:resource="#_fa4c4625-7f82-52d0-be13-55930158cbbd"/>
    </cim:PhaseTapChangerTablePoint>
    <cim:PhaseTapChangerTablePoint rdf:ID="_144bb03c-8c8d-5dce-98bc-336683c9ba1f">
        <cim:TapChangerTablePoint.r>0</cim:TapChangerTablePoint.r>
        <cim:TapChangerTablePoint.x>0</cim:TapChangerTablePoint.x>
        <cim:TapChangerTablePoint.g>0</cim:TapChangerTablePoint.g>
        <cim:TapChangerTablePoint.b>0</cim:TapChangerTablePoint.b>
        <cim:TapChangerTablePoint.step>5</cim:TapChangerTablePoint.step>
        <cim:TapChangerTablePoint.ratio>1</cim:TapChangerTablePoint.ratio>
        <cim:PhaseTapChangerTablePoint.angle>-5</cim:PhaseTapChangerTablePoint.angle>
        <cim:PhaseTapChangerTablePoint.PhaseTapChangerTable rdf:resource="#_fa4c4625-7f82-52d0-be13-55930158cbbd"/>
    </cim:PhaseTapChangerTablePoint>
</rdf:RDF>
