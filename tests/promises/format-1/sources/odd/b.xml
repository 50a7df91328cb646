<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
<cim:EnergyConsumer rdf:about="#_load">
  <cim:EnergyConsumer.p>60000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#PhaseShuntConnectionKind.D"/>
</cim:EnergyConsumer>
<cim:Equipment rdf:about="#_bank">
  <cim:Equipment.inService>true</cim:Equipment.inService>
</cim:Equipment>
</rdf:RDF>
