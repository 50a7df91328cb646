<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:x="http://example.org/x#" xml:base="http://example.org/odd">
  <cim:BaseVoltage rdf:ID="_mv">
    <cim:IdentifiedObject.name>MV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>another-mrid</cim:IdentifiedObject.mRID>
    <cim:BaseVoltage.nominalVoltage>20000</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:ConnectivityNode rdf:ID="_node">
    <cim:IdentifiedObject.name>Узел</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.Terminals rdf:resource="#_t1"/>
  </cim:ConnectivityNode>
  <cim:EnergyConsumer rdf:ID="_load">
    <cim:IdentifiedObject.name>Load</cim:IdentifiedObject.name>
    <cim:EnergyConsumer.q>1,5</cim:EnergyConsumer.q>
    <cim:EnergyConsumer.pfixed>NaN</cim:EnergyConsumer.pfixed>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_mv"/>
    <cim:Equipment.EquipmentContainer rdf:resource="#_absent"/>
    <cim:PowerSystemResource.Location rdf:resource="urn:uuid:site"/>
    <x:EnergyConsumer.tariff rdf:resource="http://example.org/x#Tariff.night"/>
    <x:EnergyConsumer.Meter rdf:resource="#_meter"/>
    <x:EnergyConsumer.remark>Meter::'M1'</x:EnergyConsumer.remark>
    <cim:EnergyConsumer.p>50000</cim:EnergyConsumer.p>
  </cim:EnergyConsumer>
  <x:Meter rdf:ID="_meter">
    <cim:IdentifiedObject.name>M1</cim:IdentifiedObject.name>
    <x:Meter.digits>6</x:Meter.digits>
  </x:Meter>
  <cim:Terminal rdf:ID="_t1">
    <cim:IdentifiedObject.name>T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_load"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:RegulatingControl rdf:ID="_control">
    <cim:IdentifiedObject.name>Control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.Terminal rdf:resource="#_t1"/>
  </cim:RegulatingControl>
  <cim:LinearShuntCompensator rdf:ID="_bank">
    <cim:IdentifiedObject.name>Bank</cim:IdentifiedObject.name>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_control"/>
  </cim:LinearShuntCompensator>
  <cim:LinearShuntCompensator rdf:ID="_bank2">
    <cim:IdentifiedObject.name>Bank 2</cim:IdentifiedObject.name>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_control"/>
  </cim:LinearShuntCompensator>
  <cim:Location rdf:about="urn:uuid:site">
    <cim:IdentifiedObject.name>Site</cim:IdentifiedObject.name>
    <cim:Location.mainAddress>
      <cim:StreetAddress>
        <cim:StreetAddress.postalCode>0012</cim:StreetAddress.postalCode>
      </cim:StreetAddress>
    </cim:Location.mainAddress>
    <cim:IdentifiedObject.description xml:lang="nl">Werf</cim:IdentifiedObject.description>
  </cim:Location>
  <cim:PowerTransformer rdf:ID="_transformer">
    <cim:IdentifiedObject.name>Transformer</cim:IdentifiedObject.name>
  </cim:PowerTransformer>
  <cim:Terminal rdf:ID="_t2">
    <cim:IdentifiedObject.name>T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_transformer"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:PowerTransformerEnd rdf:ID="_end">
    <cim:IdentifiedObject.name>End</cim:IdentifiedObject.name>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_transformer"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  </cim:PowerTransformerEnd>
  <cim:TransformerTank rdf:ID="_tank">
    <cim:IdentifiedObject.name>Tank</cim:IdentifiedObject.name>
    <cim:TransformerTank.PowerTransformer rdf:resource="#_transformer"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="#_sheet"/>
  </cim:TransformerTank>
  <cim:TransformerTankInfo rdf:ID="_sheet">
    <cim:IdentifiedObject.name>Sheet</cim:IdentifiedObject.name>
  </cim:TransformerTankInfo>
</rdf:RDF>
