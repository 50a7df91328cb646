<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:cimconv="urn:cimconv:vocabulary#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:7ddb6972-bbae-5bac-ab90-d85c589bbdba">
    <md:Model.profile>urn:cimconv:profile:cim100-base-units</md:Model.profile>
  </md:FullModel>
  <cim:ConnectivityNode rdf:ID="_id-n1">
    <cim:IdentifiedObject.mRID>id-n1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>n1</cim:IdentifiedObject.name>
  </cim:ConnectivityNode>
  <cim:SynchronousMachine rdf:ID="_id-g">
    <cim:IdentifiedObject.mRID>id-g</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>g</cim:IdentifiedObject.name>
    <cim:EnergyConnection.PhaseConnectionDetail>
      <cim:PhaseConnectionDetail>
        <cim:PhaseConnectionDetail.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.D"/>
      </cim:PhaseConnectionDetail>
    </cim:EnergyConnection.PhaseConnectionDetail>
    <cim:RotatingMachine.CostFunction rdf:resource="#_id-c"/>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_id-g1">
    <cim:IdentifiedObject.mRID>id-g1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>g1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConnectivityNode rdf:resource="#_id-n1"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_id-g"/>
  </cim:Terminal>
  <cim:ProducerCostFunction rdf:ID="_id-c">
    <cim:IdentifiedObject.mRID>id-c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>c</cim:IdentifiedObject.name>
    <cim:ProducerCostFunction.CostParameters rdf:datatype="http://www.w3.org/1999/02/22-rdf-syntax-ns#JSON">[{"PolynomialCostParameter.power":0,"PolynomialCostParameter.costCoefficient":40.0},{"PolynomialCostParameter.power":1,"PolynomialCostParameter.costCoefficient":3.0}]</cim:ProducerCostFunction.CostParameters>
    <cim:ProducerCostFunction.startupCost rdf:datatype="http://www.w3.org/1999/02/22-rdf-syntax-ns#JSON">{"value":12.5,"unit":"Currency.EUR"}</cim:ProducerCostFunction.startupCost>
  </cim:ProducerCostFunction>
  <cim:ApplicationSettings rdf:ID="_id-s">
    <cim:IdentifiedObject.mRID>id-s</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>s</cim:IdentifiedObject.name>
    <cim:ApplicationSettings.Settings rdf:datatype="http://www.w3.org/1999/02/22-rdf-syntax-ns#JSON">[{"Ravens.cimObjectType":"GenericApplicationSetting","name":"tolerance","value":0.5,"type":"float"}]</cim:ApplicationSettings.Settings>
  </cim:ApplicationSettings>
  <cimconv:Extra rdf:ID="_60897b17-642f-54a7-92a5-408a1e5bcc83">
    <cimconv:Extra.pathAndValue>[["AnalysisResult"],{"run":{"Ravens.cimObjectType":"OperationsResult","IdentifiedObject.mRID":"id-run","IdentifiedObject.name":"run","OperationsResult.Voltages":[{"AnalysisResultData.phase":"SinglePhaseKind.A","ArVoltage.ConnectivityNode":"ConnectivityNode::'n1'","AnalysisResultData.DataValues":{"AvVoltage.v":231.0,"AvVoltage.angle":0.0}},{"AnalysisResultData.phase":"SinglePhaseKind.B","ArVoltage.ConnectivityNode":"ConnectivityNode::'n1'","AnalysisResultData.DataValues":{"AvVoltage.v":229.0,"AvVoltage.angle":-120.0}}]}}]</cimconv:Extra.pathAndValue>
  </cimconv:Extra>
  <cimconv:Extra rdf:ID="_1661b372-1130-5fea-9cb6-4c3c7ef0c574">
    <cimconv:Extra.pathAndValue>[["MySettings"],{"a":1}]</cimconv:Extra.pathAndValue>
  </cimconv:Extra>
</rdf:RDF>
