<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:x="http://example.org/x#">
<cim:BaseVoltage rdf:ID="_mv">
  <cim:IdentifiedObject.name>MV</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>20000</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:ConnectivityNode rdf:ID="_node">
  <cim:IdentifiedObject.name>Node</cim:IdentifiedObject.name>
</cim:ConnectivityNode>
<cim:ACLineSegment rdf:ID="_line">
  <cim:IdentifiedObject.name>Line</cim:IdentifiedObject.name>
  <cim:IdentifiedObject.description>Cable</cim:IdentifiedObject.description>
  <cim:Conductor.length>1500</cim:Conductor.length>
  <cim:ACLineSegment.r>0.3</cim:ACLineSegment.r>
  <cim:ACLineSegment.x>0.6</cim:ACLineSegment.x>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="#_mv"/>
  <cim:PowerSystemResource.Location rdf:resource="#_site"/>
  <x:ACLineSegment.owner>North</x:ACLineSegment.owner>
</cim:ACLineSegment>
<cim:Terminal rdf:ID="_t1">
  <cim:IdentifiedObject.name>T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="#_line"/>
  <cim:Terminal.ConnectivityNode rdf:resource="#_node"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.AB"/>
</cim:Terminal>
<cim:EnergyConsumer rdf:ID="_load">
  <cim:IdentifiedObject.name>Load</cim:IdentifiedObject.name>
  <cim:EnergyConsumer.p>50000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.customerCount>12</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
</cim:EnergyConsumer>
<cim:Terminal rdf:ID="_t2">
  <cim:IdentifiedObject.name>T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="#_load"/>
  <cim:Terminal.ConnectivityNode rdf:resource="#_node"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
</cim:Terminal>
<cim:Location rdf:ID="_site">
  <cim:IdentifiedObject.name>Site</cim:IdentifiedObject.name>
</cim:Location>
<cim:Disconnector rdf:ID="_switch">
  <cim:IdentifiedObject.name>Switch</cim:IdentifiedObject.name>
  <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
</cim:Disconnector>
</rdf:RDF>
