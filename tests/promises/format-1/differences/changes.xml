<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:dm="http://iec.ch/TC57/61970-552/DifferenceModel/1#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <dm:DifferenceModel rdf:about="urn:uuid:03945f77-95fe-5767-8ad2-490c0f192290">
    <md:Model.profile>urn:cimconv:profile:cim100-base-units</md:Model.profile>
    <dm:reverseDifferences rdf:parseType="Statements">
      <cim:Disconnector rdf:ID="_switch">
        <cim:IdentifiedObject.name>Switch</cim:IdentifiedObject.name>
        <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
      </cim:Disconnector>
      <rdf:Description rdf:about="#_load">
        <cim:EnergyConsumer.p>50000</cim:EnergyConsumer.p>
      </rdf:Description>
    </dm:reverseDifferences>
    <dm:forwardDifferences rdf:parseType="Statements">
      <cim:Breaker rdf:ID="_breaker">
        <cim:IdentifiedObject.name>Breaker</cim:IdentifiedObject.name>
        <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
        <cim:ConductingEquipment.BaseVoltage rdf:resource="#_mv"/>
      </cim:Breaker>
      <rdf:Description rdf:about="#_load">
        <cim:EnergyConsumer.p>65000</cim:EnergyConsumer.p>
      </rdf:Description>
    </dm:forwardDifferences>
  </dm:DifferenceModel>
</rdf:RDF>
