<?xml version="1.0" encoding="utf-8"?>
<!-- un-comment this line to enable validation
-->
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<!--
-->
<cim:IEC61970CIMVersion rdf:about="urn:uuid:34E585B2-E33F-5624-A399-10795DAEA79F">
  <cim:IEC61970CIMVersion.version>IEC61970CIM100</cim:IEC61970CIMVersion.version>
  <cim:IEC61970CIMVersion.date>2019-04-01</cim:IEC61970CIMVersion.date>
</cim:IEC61970CIMVersion>
<cim:CoordinateSystem rdf:about="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF">
  <cim:IdentifiedObject.mRID>922AEB5A-A2ED-50EB-8587-8B1B0A3939BF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_CrsUrn</cim:IdentifiedObject.name>
  <cim:CoordinateSystem.crsUrn>OpenDSSLocalBusCoordinates</cim:CoordinateSystem.crsUrn>
</cim:CoordinateSystem>
<cim:GeographicalRegion rdf:about="urn:uuid:0B73B03A-4624-50D9-A9CC-C1BB91EDD9D2">
  <cim:IdentifiedObject.mRID>0B73B03A-4624-50D9-A9CC-C1BB91EDD9D2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_Region</cim:IdentifiedObject.name>
</cim:GeographicalRegion>
<cim:SubGeographicalRegion rdf:about="urn:uuid:28EBFBBA-41B5-5369-9095-83ECE3F366E0">
  <cim:IdentifiedObject.mRID>28EBFBBA-41B5-5369-9095-83ECE3F366E0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_SubRegion</cim:IdentifiedObject.name>
  <cim:SubGeographicalRegion.Region rdf:resource="urn:uuid:0B73B03A-4624-50D9-A9CC-C1BB91EDD9D2"/>
</cim:SubGeographicalRegion>
<cim:Substation rdf:about="urn:uuid:B694B844-CE12-58F2-88CC-DD91449ED17B">
  <cim:IdentifiedObject.mRID>B694B844-CE12-58F2-88CC-DD91449ED17B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_Substation</cim:IdentifiedObject.name>
  <cim:Substation.Region rdf:resource="urn:uuid:28EBFBBA-41B5-5369-9095-83ECE3F366E0"/>
</cim:Substation>
<cim:Location rdf:about="urn:uuid:D52B7E37-70EA-5CFD-8780-A8CE3A25EF30">
  <cim:IdentifiedObject.mRID>D52B7E37-70EA-5CFD-8780-A8CE3A25EF30</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_Location</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:Feeder rdf:about="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916">
  <cim:IdentifiedObject.mRID>BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook</cim:IdentifiedObject.name>
  <cim:Feeder.NormalEnergizingSubstation rdf:resource="urn:uuid:B694B844-CE12-58F2-88CC-DD91449ED17B"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:D52B7E37-70EA-5CFD-8780-A8CE3A25EF30"/>
</cim:Feeder>
<cim:OperationalLimitType rdf:about="urn:uuid:B103C18D-B0DF-553A-A0E9-381E177AFD21">
  <cim:IdentifiedObject.mRID>B103C18D-B0DF-553A-A0E9-381E177AFD21</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_NormAmpsType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>5E9</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.absoluteValue"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:CB3128F5-6CC3-52DD-92F4-7A5DE9767605">
  <cim:IdentifiedObject.mRID>CB3128F5-6CC3-52DD-92F4-7A5DE9767605</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_EmergencyAmpsType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>7200</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.absoluteValue"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:52865016-18E3-58F6-B166-DDE3DA467A51">
  <cim:IdentifiedObject.mRID>52865016-18E3-58F6-B166-DDE3DA467A51</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_RangeAHiType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>5E9</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.high"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:04028578-4ACF-5E4B-BA71-0DA9D756A762">
  <cim:IdentifiedObject.mRID>04028578-4ACF-5E4B-BA71-0DA9D756A762</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_RangeALoType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>5E9</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.low"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:4833CAD2-9B06-5F5E-82F7-37722E504641">
  <cim:IdentifiedObject.mRID>4833CAD2-9B06-5F5E-82F7-37722E504641</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_RangeBHiType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>86400</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.high"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:7BDD1965-DB1D-581A-85CD-5A93AFAFE64B">
  <cim:IdentifiedObject.mRID>7BDD1965-DB1D-581A-85CD-5A93AFAFE64B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_RangeBLoType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>86400</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.low"/>
</cim:OperationalLimitType>
<cim:BaseVoltage rdf:about="urn:uuid:1D004524-449B-505A-9939-82B129686FF1">
  <cim:IdentifiedObject.mRID>1D004524-449B-505A-9939-82B129686FF1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>BaseV_115.0000</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>115000</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:OperationalLimitSet rdf:about="urn:uuid:11E3BEB1-1931-5EAD-BAAA-751A812B3E3E">
  <cim:IdentifiedObject.mRID>11E3BEB1-1931-5EAD-BAAA-751A812B3E3E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:VoltageLimit rdf:about="urn:uuid:A0091888-AACD-5AF5-8352-BA927346D6B0">
  <cim:IdentifiedObject.mRID>A0091888-AACD-5AF5-8352-BA927346D6B0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000_RangeAHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:11E3BEB1-1931-5EAD-BAAA-751A812B3E3E"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:52865016-18E3-58F6-B166-DDE3DA467A51"/>
  <cim:VoltageLimit.value>120750</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:41CCDB1D-D966-5818-BB1A-6000B9E1C177">
  <cim:IdentifiedObject.mRID>41CCDB1D-D966-5818-BB1A-6000B9E1C177</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000_RangeALo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:11E3BEB1-1931-5EAD-BAAA-751A812B3E3E"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:04028578-4ACF-5E4B-BA71-0DA9D756A762"/>
  <cim:VoltageLimit.value>109250</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:62AEB465-25E3-5260-A3B1-DADE357418D0">
  <cim:IdentifiedObject.mRID>62AEB465-25E3-5260-A3B1-DADE357418D0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000_RangeBHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:11E3BEB1-1931-5EAD-BAAA-751A812B3E3E"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:4833CAD2-9B06-5F5E-82F7-37722E504641"/>
  <cim:VoltageLimit.value>121708.33</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:FC7BE299-0733-56E5-AEBF-FC194DF1CCB2">
  <cim:IdentifiedObject.mRID>FC7BE299-0733-56E5-AEBF-FC194DF1CCB2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000_RangeBLo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:11E3BEB1-1931-5EAD-BAAA-751A812B3E3E"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:7BDD1965-DB1D-581A-85CD-5A93AFAFE64B"/>
  <cim:VoltageLimit.value>105416.67</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:BaseVoltage rdf:about="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3">
  <cim:IdentifiedObject.mRID>2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>BaseV_12.4700</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>12470</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:OperationalLimitSet rdf:about="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832">
  <cim:IdentifiedObject.mRID>8B447726-6419-5ABA-AA47-5B93875D0832</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_12.4700</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:VoltageLimit rdf:about="urn:uuid:4E024EA1-C083-5C66-B3D4-8B411779CF65">
  <cim:IdentifiedObject.mRID>4E024EA1-C083-5C66-B3D4-8B411779CF65</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_12.4700_RangeAHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:52865016-18E3-58F6-B166-DDE3DA467A51"/>
  <cim:VoltageLimit.value>13093.5</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:085F6830-45EC-517E-B5D6-B32CF01C5925">
  <cim:IdentifiedObject.mRID>085F6830-45EC-517E-B5D6-B32CF01C5925</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_12.4700_RangeALo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:04028578-4ACF-5E4B-BA71-0DA9D756A762"/>
  <cim:VoltageLimit.value>11846.5</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:DC0E679E-1118-57B3-A688-9DC2C85557E0">
  <cim:IdentifiedObject.mRID>DC0E679E-1118-57B3-A688-9DC2C85557E0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_12.4700_RangeBHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:4833CAD2-9B06-5F5E-82F7-37722E504641"/>
  <cim:VoltageLimit.value>13197.416</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:EA2314FD-B5BE-5734-99C2-7A4803D4ADD0">
  <cim:IdentifiedObject.mRID>EA2314FD-B5BE-5734-99C2-7A4803D4ADD0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_12.4700_RangeBLo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:7BDD1965-DB1D-581A-85CD-5A93AFAFE64B"/>
  <cim:VoltageLimit.value>11430.834</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:BaseVoltage rdf:about="urn:uuid:AC4B4B3B-95CB-5FF2-847B-4D87E57019E3">
  <cim:IdentifiedObject.mRID>AC4B4B3B-95CB-5FF2-847B-4D87E57019E3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>BaseV_4.1600</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>4160</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:OperationalLimitSet rdf:about="urn:uuid:588C0B40-83A5-5EED-B985-8B686F6EA150">
  <cim:IdentifiedObject.mRID>588C0B40-83A5-5EED-B985-8B686F6EA150</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:VoltageLimit rdf:about="urn:uuid:E69C30D9-C0C5-52DE-B1D8-01CD1394769A">
  <cim:IdentifiedObject.mRID>E69C30D9-C0C5-52DE-B1D8-01CD1394769A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600_RangeAHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:588C0B40-83A5-5EED-B985-8B686F6EA150"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:52865016-18E3-58F6-B166-DDE3DA467A51"/>
  <cim:VoltageLimit.value>4368</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:8C03F13D-4847-5BEC-9250-9C596F4B0808">
  <cim:IdentifiedObject.mRID>8C03F13D-4847-5BEC-9250-9C596F4B0808</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600_RangeALo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:588C0B40-83A5-5EED-B985-8B686F6EA150"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:04028578-4ACF-5E4B-BA71-0DA9D756A762"/>
  <cim:VoltageLimit.value>3952</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:EEE0AF19-517E-5E24-BB2D-07EFB09997CF">
  <cim:IdentifiedObject.mRID>EEE0AF19-517E-5E24-BB2D-07EFB09997CF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600_RangeBHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:588C0B40-83A5-5EED-B985-8B686F6EA150"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:4833CAD2-9B06-5F5E-82F7-37722E504641"/>
  <cim:VoltageLimit.value>4402.6665</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:5251B027-D464-50C7-A00C-27D20955A8FA">
  <cim:IdentifiedObject.mRID>5251B027-D464-50C7-A00C-27D20955A8FA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600_RangeBLo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:588C0B40-83A5-5EED-B985-8B686F6EA150"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:7BDD1965-DB1D-581A-85CD-5A93AFAFE64B"/>
  <cim:VoltageLimit.value>3813.3335</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:TopologicalNode rdf:about="urn:uuid:B833EE79-5868-5094-A39C-F0414843E672">
  <cim:IdentifiedObject.mRID>B833EE79-5868-5094-A39C-F0414843E672</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>grid</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:923837B7-AA24-545C-9147-65EEBD9785F6">
  <cim:IdentifiedObject.mRID>923837B7-AA24-545C-9147-65EEBD9785F6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>grid</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:B833EE79-5868-5094-A39C-F0414843E672"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:11E3BEB1-1931-5EAD-BAAA-751A812B3E3E"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:BAA8DB39-5F2C-5227-8EB8-1D989730AC9D">
  <cim:IdentifiedObject.mRID>BAA8DB39-5F2C-5227-8EB8-1D989730AC9D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>station</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:CA294921-67B7-5BD9-9B2E-F3DDB45351A0">
  <cim:IdentifiedObject.mRID>CA294921-67B7-5BD9-9B2E-F3DDB45351A0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>station</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:BAA8DB39-5F2C-5227-8EB8-1D989730AC9D"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:C052F4EE-7D7A-5448-A9DE-873FF6169E25">
  <cim:IdentifiedObject.mRID>C052F4EE-7D7A-5448-A9DE-873FF6169E25</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tertiary</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:2598BCE1-0E0E-50F4-9F9F-9923DD2BB150">
  <cim:IdentifiedObject.mRID>2598BCE1-0E0E-50F4-9F9F-9923DD2BB150</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tertiary</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:C052F4EE-7D7A-5448-A9DE-873FF6169E25"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:588C0B40-83A5-5EED-B985-8B686F6EA150"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:E0F04D87-A668-5F74-AC8B-43AB7CE4181F">
  <cim:IdentifiedObject.mRID>E0F04D87-A668-5F74-AC8B-43AB7CE4181F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:A38DDA84-A191-5F1C-8730-791A483D3C98">
  <cim:IdentifiedObject.mRID>A38DDA84-A191-5F1C-8730-791A483D3C98</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:E0F04D87-A668-5F74-AC8B-43AB7CE4181F"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:64198375-7F30-54C3-B07B-AA7CD80DE24B">
  <cim:IdentifiedObject.mRID>64198375-7F30-54C3-B07B-AA7CD80DE24B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:90F35A9C-67D6-57AB-AE84-ADC23C3FF9EF">
  <cim:IdentifiedObject.mRID>90F35A9C-67D6-57AB-AE84-ADC23C3FF9EF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:64198375-7F30-54C3-B07B-AA7CD80DE24B"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:019F358D-9BAF-594A-A835-08D58C3FFAC7">
  <cim:IdentifiedObject.mRID>019F358D-9BAF-594A-A835-08D58C3FFAC7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:BE870FF0-1896-51F6-9082-9D26E49332BE">
  <cim:IdentifiedObject.mRID>BE870FF0-1896-51F6-9082-9D26E49332BE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:019F358D-9BAF-594A-A835-08D58C3FFAC7"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:504FCAF1-9CAA-52A6-8227-96B6727177E7">
  <cim:IdentifiedObject.mRID>504FCAF1-9CAA-52A6-8227-96B6727177E7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:69C48AA3-43F5-5B01-B4B4-3830C81FF195">
  <cim:IdentifiedObject.mRID>69C48AA3-43F5-5B01-B4B4-3830C81FF195</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:504FCAF1-9CAA-52A6-8227-96B6727177E7"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:16D04EC5-994C-5139-A29B-0CC2F71C0E34">
  <cim:IdentifiedObject.mRID>16D04EC5-994C-5139-A29B-0CC2F71C0E34</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>bridge</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:AC4DF0CE-463C-5204-984E-1C2DEDF4B1E7">
  <cim:IdentifiedObject.mRID>AC4DF0CE-463C-5204-984E-1C2DEDF4B1E7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>bridge</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:16D04EC5-994C-5139-A29B-0CC2F71C0E34"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:21473E59-8B59-5757-8B48-B87BA90916E0">
  <cim:IdentifiedObject.mRID>21473E59-8B59-5757-8B48-B87BA90916E0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:47D3E308-E624-5BF3-ADF2-A5FF17636086">
  <cim:IdentifiedObject.mRID>47D3E308-E624-5BF3-ADF2-A5FF17636086</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:21473E59-8B59-5757-8B48-B87BA90916E0"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:3FE7CCCB-F373-5739-B3FF-D52344EF8AA1">
  <cim:IdentifiedObject.mRID>3FE7CCCB-F373-5739-B3FF-D52344EF8AA1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>orchard</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:4CCC281E-2588-50FE-8643-24B610A420EB">
  <cim:IdentifiedObject.mRID>4CCC281E-2588-50FE-8643-24B610A420EB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>orchard</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:3FE7CCCB-F373-5739-B3FF-D52344EF8AA1"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:4192F64A-D446-54D1-81A0-44283C4DBBB9">
  <cim:IdentifiedObject.mRID>4192F64A-D446-54D1-81A0-44283C4DBBB9</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>hill</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:BD7ABDDD-A29C-5F50-AAF8-7C1722F88F08">
  <cim:IdentifiedObject.mRID>BD7ABDDD-A29C-5F50-AAF8-7C1722F88F08</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>hill</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:4192F64A-D446-54D1-81A0-44283C4DBBB9"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:9B791ABB-04F1-5550-B57A-FE25A4FE4828">
  <cim:IdentifiedObject.mRID>9B791ABB-04F1-5550-B57A-FE25A4FE4828</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>farm</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:0B6BE6A7-5D8F-5DE6-9A33-15F761296AA2">
  <cim:IdentifiedObject.mRID>0B6BE6A7-5D8F-5DE6-9A33-15F761296AA2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>farm</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:9B791ABB-04F1-5550-B57A-FE25A4FE4828"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8B447726-6419-5ABA-AA47-5B93875D0832"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
</cim:ConnectivityNode>
<cim:TopologicalIsland rdf:about="urn:uuid:7293EE94-6107-5114-A559-D120CFE2CFF1">
  <cim:IdentifiedObject.mRID>7293EE94-6107-5114-A559-D120CFE2CFF1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>millbrook_Island</cim:IdentifiedObject.name>
  <cim:TopologicalIsland.AngleRefTopologicalNode rdf:resource="urn:uuid:B833EE79-5868-5094-A39C-F0414843E672"/>
</cim:TopologicalIsland>
<cim:PhotovoltaicUnit rdf:about="urn:uuid:ED8E5C65-C22A-52A2-8BE5-1C5AA547B2A1">
  <cim:IdentifiedObject.mRID>ED8E5C65-C22A-52A2-8BE5-1C5AA547B2A1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar_array</cim:IdentifiedObject.name>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:1364602C-43EE-5F22-9B8C-3D83E5193869"/>
  <cim:PowerElectronicsUnit.maxP>500000</cim:PowerElectronicsUnit.maxP>
  <cim:PowerElectronicsUnit.minP>110000</cim:PowerElectronicsUnit.minP>
</cim:PhotovoltaicUnit>
<cim:PowerElectronicsConnection rdf:about="urn:uuid:D06684D0-5166-5C3C-AAF5-4272CEDCC76A">
  <cim:IdentifiedObject.mRID>D06684D0-5166-5C3C-AAF5-4272CEDCC76A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar_array</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="urn:uuid:ED8E5C65-C22A-52A2-8BE5-1C5AA547B2A1"/>
  <cim:PowerElectronicsConnection.maxIFault>1.1111111</cim:PowerElectronicsConnection.maxIFault>
  <cim:PowerElectronicsConnection.p>400000</cim:PowerElectronicsConnection.p>
  <cim:PowerElectronicsConnection.q>0</cim:PowerElectronicsConnection.q>
  <cim:PowerElectronicsConnection.controlMode rdf:resource="http://iec.ch/TC57/CIM100#ConverterControlModeKind.constantPowerFactor"/>
  <cim:PowerElectronicsConnection.ratedS>550000</cim:PowerElectronicsConnection.ratedS>
  <cim:PowerElectronicsConnection.ratedU>12470</cim:PowerElectronicsConnection.ratedU>
  <cim:PowerElectronicsConnection.maxQ>137500</cim:PowerElectronicsConnection.maxQ>
  <cim:PowerElectronicsConnection.minQ>-137500</cim:PowerElectronicsConnection.minQ>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:1364602C-43EE-5F22-9B8C-3D83E5193869"/>
</cim:PowerElectronicsConnection>
<cim:Terminal rdf:about="urn:uuid:1E6C0F5D-4898-5ECF-828E-581128D1E4D8">
  <cim:IdentifiedObject.mRID>1E6C0F5D-4898-5ECF-828E-581128D1E4D8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar_array_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:D06684D0-5166-5C3C-AAF5-4272CEDCC76A"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:47D3E308-E624-5BF3-ADF2-A5FF17636086"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:1364602C-43EE-5F22-9B8C-3D83E5193869">
  <cim:IdentifiedObject.mRID>1364602C-43EE-5F22-9B8C-3D83E5193869</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar_array_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:26BE5837-59C5-5717-BAA7-01AB65EA38A0">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:1364602C-43EE-5F22-9B8C-3D83E5193869"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>4400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>750</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:BatteryUnit rdf:about="urn:uuid:1D409F88-1C45-59BC-955E-4351FB27D2B0">
  <cim:IdentifiedObject.mRID>1D409F88-1C45-59BC-955E-4351FB27D2B0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>battery</cim:IdentifiedObject.name>
  <cim:PowerElectronicsUnit.maxP>250000</cim:PowerElectronicsUnit.maxP>
  <cim:PowerElectronicsUnit.minP>-250000</cim:PowerElectronicsUnit.minP>
  <cim:BatteryUnit.ratedE>1000000</cim:BatteryUnit.ratedE>
  <cim:BatteryUnit.storedE>600000</cim:BatteryUnit.storedE>
  <cim:BatteryUnit.batteryState rdf:resource="http://iec.ch/TC57/CIM100#BatteryStateKind.discharging"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:6A14DC80-5BD8-5BD3-8E69-3057A01ABC06"/>
</cim:BatteryUnit>
<cim:PowerElectronicsConnection rdf:about="urn:uuid:0A58807D-347F-5DF5-AAAC-8C699DA3770A">
  <cim:IdentifiedObject.mRID>0A58807D-347F-5DF5-AAAC-8C699DA3770A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>battery</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="urn:uuid:1D409F88-1C45-59BC-955E-4351FB27D2B0"/>
  <cim:PowerElectronicsConnection.maxIFault>1.1111111</cim:PowerElectronicsConnection.maxIFault>
  <cim:PowerElectronicsConnection.p>100000</cim:PowerElectronicsConnection.p>
  <cim:PowerElectronicsConnection.q>0</cim:PowerElectronicsConnection.q>
  <cim:PowerElectronicsConnection.controlMode rdf:resource="http://iec.ch/TC57/CIM100#ConverterControlModeKind.constantPowerFactor"/>
  <cim:PowerElectronicsConnection.ratedS>275000</cim:PowerElectronicsConnection.ratedS>
  <cim:PowerElectronicsConnection.ratedU>12470</cim:PowerElectronicsConnection.ratedU>
  <cim:PowerElectronicsConnection.maxQ>275000</cim:PowerElectronicsConnection.maxQ>
  <cim:PowerElectronicsConnection.minQ>-275000</cim:PowerElectronicsConnection.minQ>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:6A14DC80-5BD8-5BD3-8E69-3057A01ABC06"/>
</cim:PowerElectronicsConnection>
<cim:Terminal rdf:about="urn:uuid:1A7006E0-8E1D-56BB-A9B2-6B3256C72137">
  <cim:IdentifiedObject.mRID>1A7006E0-8E1D-56BB-A9B2-6B3256C72137</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>battery_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:0A58807D-347F-5DF5-AAAC-8C699DA3770A"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:47D3E308-E624-5BF3-ADF2-A5FF17636086"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:6A14DC80-5BD8-5BD3-8E69-3057A01ABC06">
  <cim:IdentifiedObject.mRID>6A14DC80-5BD8-5BD3-8E69-3057A01ABC06</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>battery_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:5A880FD3-29DC-5FC1-AC84-7C23ED75FED9">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:6A14DC80-5BD8-5BD3-8E69-3057A01ABC06"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>4400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>750</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergySource rdf:about="urn:uuid:5CD19FD6-5B5E-546C-A9A8-FF0E40D2AFFF">
  <cim:IdentifiedObject.mRID>5CD19FD6-5B5E-546C-A9A8-FF0E40D2AFFF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>source</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:1D004524-449B-505A-9939-82B129686FF1"/>
  <cim:EnergySource.nominalVoltage>115000</cim:EnergySource.nominalVoltage>
  <cim:EnergySource.voltageMagnitude>117300</cim:EnergySource.voltageMagnitude>
  <cim:EnergySource.voltageAngle>0</cim:EnergySource.voltageAngle>
  <cim:EnergySource.r>1.2830135</cim:EnergySource.r>
  <cim:EnergySource.x>5.1320538</cim:EnergySource.x>
  <cim:EnergySource.r0>2.6330979</cim:EnergySource.r0>
  <cim:EnergySource.x0>7.8992938</cim:EnergySource.x0>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:89743E2C-F7F7-5C2D-8183-4E8EB8C6D4D2"/>
</cim:EnergySource>
<cim:Terminal rdf:about="urn:uuid:4A4C6144-5E00-59BE-8B26-E87436D4A502">
  <cim:IdentifiedObject.mRID>4A4C6144-5E00-59BE-8B26-E87436D4A502</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>source_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:5CD19FD6-5B5E-546C-A9A8-FF0E40D2AFFF"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:923837B7-AA24-545C-9147-65EEBD9785F6"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:89743E2C-F7F7-5C2D-8183-4E8EB8C6D4D2">
  <cim:IdentifiedObject.mRID>89743E2C-F7F7-5C2D-8183-4E8EB8C6D4D2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>source_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:B087E423-4C06-5825-AC38-4B8A10638544">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:89743E2C-F7F7-5C2D-8183-4E8EB8C6D4D2"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>0</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:LinearShuntCompensator rdf:about="urn:uuid:080E9429-8375-57D1-BB5B-4D06F6DAF035">
  <cim:IdentifiedObject.mRID>080E9429-8375-57D1-BB5B-4D06F6DAF035</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_capacitor</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:ShuntCompensator.nomU>12470</cim:ShuntCompensator.nomU>
  <cim:LinearShuntCompensator.bPerSection>0.0038584986</cim:LinearShuntCompensator.bPerSection>
  <cim:LinearShuntCompensator.gPerSection>0</cim:LinearShuntCompensator.gPerSection>
  <cim:ShuntCompensator.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:ShuntCompensator.grounded>true</cim:ShuntCompensator.grounded>
  <cim:LinearShuntCompensator.b0PerSection>0.0038584986</cim:LinearShuntCompensator.b0PerSection>
  <cim:LinearShuntCompensator.g0PerSection>0</cim:LinearShuntCompensator.g0PerSection>
  <cim:ShuntCompensator.normalSections>1</cim:ShuntCompensator.normalSections>
  <cim:ShuntCompensator.maximumSections>1</cim:ShuntCompensator.maximumSections>
  <cim:ShuntCompensator.aVRDelay>90</cim:ShuntCompensator.aVRDelay>
  <cim:ShuntCompensator.sections>1</cim:ShuntCompensator.sections>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:B6633DC6-16ED-571D-BFE9-0446255BCE6B"/>
</cim:LinearShuntCompensator>
<cim:Terminal rdf:about="urn:uuid:4D045FFA-E0D7-543D-8053-00E421B1DC65">
  <cim:IdentifiedObject.mRID>4D045FFA-E0D7-543D-8053-00E421B1DC65</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_capacitor_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:080E9429-8375-57D1-BB5B-4D06F6DAF035"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:BE870FF0-1896-51F6-9082-9D26E49332BE"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:0D1C5233-EFB4-5D60-9BB7-A43592530959"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:B6633DC6-16ED-571D-BFE9-0446255BCE6B">
  <cim:IdentifiedObject.mRID>B6633DC6-16ED-571D-BFE9-0446255BCE6B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_capacitor_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:D787CA1A-4DD1-57ED-9001-78FC60F69A7D">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:B6633DC6-16ED-571D-BFE9-0446255BCE6B"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2900</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:RegulatingControl rdf:about="urn:uuid:309C7E54-AEFF-570C-B8CB-3C8AEB1456EB">
  <cim:IdentifiedObject.mRID>309C7E54-AEFF-570C-B8CB-3C8AEB1456EB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_capacitor</cim:IdentifiedObject.name>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:B6633DC6-16ED-571D-BFE9-0446255BCE6B"/>
  <cim:RegulatingControl.RegulatingCondEq rdf:resource="urn:uuid:080E9429-8375-57D1-BB5B-4D06F6DAF035"/>
  <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:872C0FB8-82C8-50C1-9A8B-26043DF1CEAE"/>
  <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.A"/>
  <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
  <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
  <cim:RegulatingControl.targetValue>7320</cim:RegulatingControl.targetValue>
  <cim:RegulatingControl.targetDeadband>480</cim:RegulatingControl.targetDeadband>
</cim:RegulatingControl>
<cim:TransformerTankInfo rdf:about="urn:uuid:53BACB0C-2917-5156-9A44-336586A8C4D6">
  <cim:IdentifiedObject.mRID>53BACB0C-2917-5156-9A44-336586A8C4D6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator</cim:IdentifiedObject.name>
</cim:TransformerTankInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:D041D0A9-8179-5639-BF6E-3795AAA4E24F">
  <cim:IdentifiedObject.mRID>D041D0A9-8179-5639-BF6E-3795AAA4E24F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_1</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:53BACB0C-2917-5156-9A44-336586A8C4D6"/>
  <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>7200</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>2000000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>2200000</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>3000000</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.002592</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:65E3D9AA-B7B2-556A-8F97-251572E81394">
  <cim:IdentifiedObject.mRID>65E3D9AA-B7B2-556A-8F97-251572E81394</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_2</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:53BACB0C-2917-5156-9A44-336586A8C4D6"/>
  <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>7200</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>2000000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>2200000</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>3000000</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.002592</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:NoLoadTest rdf:about="urn:uuid:4BCFFB57-B1E0-5F12-AC15-D82A256A2366">
  <cim:IdentifiedObject.mRID>4BCFFB57-B1E0-5F12-AC15-D82A256A2366</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_1</cim:IdentifiedObject.name>
  <cim:NoLoadTest.EnergisedEnd rdf:resource="urn:uuid:D041D0A9-8179-5639-BF6E-3795AAA4E24F"/>
  <cim:NoLoadTest.energisedEndVoltage>7200</cim:NoLoadTest.energisedEndVoltage>
  <cim:NoLoadTest.excitingCurrent>0</cim:NoLoadTest.excitingCurrent>
  <cim:NoLoadTest.excitingCurrentZero>0</cim:NoLoadTest.excitingCurrentZero>
  <cim:NoLoadTest.loss>0</cim:NoLoadTest.loss>
  <cim:NoLoadTest.lossZero>0</cim:NoLoadTest.lossZero>
  <cim:TransformerTest.basePower>2000000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:NoLoadTest>
<cim:ShortCircuitTest rdf:about="urn:uuid:90E11F2B-496A-5D39-87F7-D463DC035633">
  <cim:IdentifiedObject.mRID>90E11F2B-496A-5D39-87F7-D463DC035633</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_1</cim:IdentifiedObject.name>
  <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:D041D0A9-8179-5639-BF6E-3795AAA4E24F"/>
  <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:65E3D9AA-B7B2-556A-8F97-251572E81394"/>
  <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
  <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
  <cim:ShortCircuitTest.leakageImpedance>0.026433317</cim:ShortCircuitTest.leakageImpedance>
  <cim:ShortCircuitTest.leakageImpedanceZero>0.026433317</cim:ShortCircuitTest.leakageImpedanceZero>
  <cim:ShortCircuitTest.loss>0.4</cim:ShortCircuitTest.loss>
  <cim:ShortCircuitTest.lossZero>0.4</cim:ShortCircuitTest.lossZero>
  <cim:TransformerTest.basePower>2000000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:ShortCircuitTest>
<cim:Location rdf:about="urn:uuid:79191959-6F13-51E1-A839-435BFFF53997">
  <cim:IdentifiedObject.mRID>79191959-6F13-51E1-A839-435BFFF53997</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:971A6791-37C3-5035-90EB-516795EFD124">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:79191959-6F13-51E1-A839-435BFFF53997"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>0</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:96972A3F-4E5F-5073-B736-DB13AB29ABAC">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:79191959-6F13-51E1-A839-435BFFF53997"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:785A4305-50F8-51A8-81BD-7B8259697F03">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:79191959-6F13-51E1-A839-435BFFF53997"/>
  <cim:PositionPoint.sequenceNumber>3</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>600</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerCoreAdmittance rdf:about="urn:uuid:AC4AB7C5-32A3-57E1-9987-6CCB5C46065F">
  <cim:IdentifiedObject.mRID>AC4AB7C5-32A3-57E1-9987-6CCB5C46065F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_Yc</cim:IdentifiedObject.name>
  <cim:TransformerCoreAdmittance.g>9.073724E-7</cim:TransformerCoreAdmittance.g>
  <cim:TransformerCoreAdmittance.g0>9.073724E-7</cim:TransformerCoreAdmittance.g0>
  <cim:TransformerCoreAdmittance.b>3.0245747E-6</cim:TransformerCoreAdmittance.b>
  <cim:TransformerCoreAdmittance.b0>3.0245747E-6</cim:TransformerCoreAdmittance.b0>
  <cim:TransformerCoreAdmittance.TransformerEnd rdf:resource="urn:uuid:F42EB731-F5EC-545D-83AD-AA0E5D55E727"/>
</cim:TransformerCoreAdmittance>
<cim:TransformerMeshImpedance rdf:about="urn:uuid:7FA07407-74F9-5B3E-8644-8E468C67DB70">
  <cim:IdentifiedObject.mRID>7FA07407-74F9-5B3E-8644-8E468C67DB70</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_Zsc_1</cim:IdentifiedObject.name>
  <cim:TransformerMeshImpedance.r>7.935</cim:TransformerMeshImpedance.r>
  <cim:TransformerMeshImpedance.r0>7.935</cim:TransformerMeshImpedance.r0>
  <cim:TransformerMeshImpedance.x>112.4125</cim:TransformerMeshImpedance.x>
  <cim:TransformerMeshImpedance.x0>112.4125</cim:TransformerMeshImpedance.x0>
  <cim:TransformerMeshImpedance.FromTransformerEnd rdf:resource="urn:uuid:F42EB731-F5EC-545D-83AD-AA0E5D55E727"/>
  <cim:TransformerMeshImpedance.ToTransformerEnd rdf:resource="urn:uuid:FD91CBDD-3019-584F-9944-4C68A5615F98"/>
</cim:TransformerMeshImpedance>
<cim:TransformerMeshImpedance rdf:about="urn:uuid:28983D61-7D33-54C3-866B-289243F2F20E">
  <cim:IdentifiedObject.mRID>28983D61-7D33-54C3-866B-289243F2F20E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_Zsc_2</cim:IdentifiedObject.name>
  <cim:TransformerMeshImpedance.r>10.58</cim:TransformerMeshImpedance.r>
  <cim:TransformerMeshImpedance.r0>10.58</cim:TransformerMeshImpedance.r0>
  <cim:TransformerMeshImpedance.x>145.475</cim:TransformerMeshImpedance.x>
  <cim:TransformerMeshImpedance.x0>145.475</cim:TransformerMeshImpedance.x0>
  <cim:TransformerMeshImpedance.FromTransformerEnd rdf:resource="urn:uuid:F42EB731-F5EC-545D-83AD-AA0E5D55E727"/>
  <cim:TransformerMeshImpedance.ToTransformerEnd rdf:resource="urn:uuid:9A18C212-4E64-5605-89A0-1C7ECA5D5CF9"/>
</cim:TransformerMeshImpedance>
<cim:TransformerMeshImpedance rdf:about="urn:uuid:24237820-0F49-5FA4-96AB-9A3CE59BC7A8">
  <cim:IdentifiedObject.mRID>24237820-0F49-5FA4-96AB-9A3CE59BC7A8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_Zsc_3</cim:IdentifiedObject.name>
  <cim:TransformerMeshImpedance.r>0.12440072</cim:TransformerMeshImpedance.r>
  <cim:TransformerMeshImpedance.r0>0.12440072</cim:TransformerMeshImpedance.r0>
  <cim:TransformerMeshImpedance.x>0.69975405</cim:TransformerMeshImpedance.x>
  <cim:TransformerMeshImpedance.x0>0.69975405</cim:TransformerMeshImpedance.x0>
  <cim:TransformerMeshImpedance.FromTransformerEnd rdf:resource="urn:uuid:FD91CBDD-3019-584F-9944-4C68A5615F98"/>
  <cim:TransformerMeshImpedance.ToTransformerEnd rdf:resource="urn:uuid:9A18C212-4E64-5605-89A0-1C7ECA5D5CF9"/>
</cim:TransformerMeshImpedance>
<cim:PowerTransformerEnd rdf:about="urn:uuid:F42EB731-F5EC-545D-83AD-AA0E5D55E727">
  <cim:IdentifiedObject.mRID>F42EB731-F5EC-545D-83AD-AA0E5D55E727</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_End_1</cim:IdentifiedObject.name>
  <cim:PowerTransformerEnd.PowerTransformer rdf:resource="urn:uuid:76BF9FC7-EAE8-57B3-9F59-B223A765F64A"/>
  <cim:PowerTransformerEnd.ratedS>10000000</cim:PowerTransformerEnd.ratedS>
  <cim:PowerTransformerEnd.ratedU>115000</cim:PowerTransformerEnd.ratedU>
  <cim:PowerTransformerEnd.r>3.9675</cim:PowerTransformerEnd.r>
  <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.D"/>
  <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
  <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:37F3FEB3-937A-5E4C-969D-0BFF9F1B55EA"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:1D004524-449B-505A-9939-82B129686FF1"/>
</cim:PowerTransformerEnd>
<cim:Terminal rdf:about="urn:uuid:37F3FEB3-937A-5E4C-969D-0BFF9F1B55EA">
  <cim:IdentifiedObject.mRID>37F3FEB3-937A-5E4C-969D-0BFF9F1B55EA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:76BF9FC7-EAE8-57B3-9F59-B223A765F64A"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:923837B7-AA24-545C-9147-65EEBD9785F6"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:3D2BEC0E-DB35-591E-BBBD-88174FA1EF43"/>
</cim:Terminal>
<cim:PowerTransformerEnd rdf:about="urn:uuid:FD91CBDD-3019-584F-9944-4C68A5615F98">
  <cim:IdentifiedObject.mRID>FD91CBDD-3019-584F-9944-4C68A5615F98</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_End_2</cim:IdentifiedObject.name>
  <cim:PowerTransformerEnd.PowerTransformer rdf:resource="urn:uuid:76BF9FC7-EAE8-57B3-9F59-B223A765F64A"/>
  <cim:PowerTransformerEnd.ratedS>10000000</cim:PowerTransformerEnd.ratedS>
  <cim:PowerTransformerEnd.ratedU>12470</cim:PowerTransformerEnd.ratedU>
  <cim:PowerTransformerEnd.r>0.04665027</cim:PowerTransformerEnd.r>
  <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Y"/>
  <cim:PowerTransformerEnd.phaseAngleClock>1</cim:PowerTransformerEnd.phaseAngleClock>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:14D85374-4F78-5156-92A4-B226C0B23005"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
</cim:PowerTransformerEnd>
<cim:Terminal rdf:about="urn:uuid:14D85374-4F78-5156-92A4-B226C0B23005">
  <cim:IdentifiedObject.mRID>14D85374-4F78-5156-92A4-B226C0B23005</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:76BF9FC7-EAE8-57B3-9F59-B223A765F64A"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:CA294921-67B7-5BD9-9B2E-F3DDB45351A0"/>
</cim:Terminal>
<cim:PowerTransformerEnd rdf:about="urn:uuid:9A18C212-4E64-5605-89A0-1C7ECA5D5CF9">
  <cim:IdentifiedObject.mRID>9A18C212-4E64-5605-89A0-1C7ECA5D5CF9</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_End_3</cim:IdentifiedObject.name>
  <cim:PowerTransformerEnd.PowerTransformer rdf:resource="urn:uuid:76BF9FC7-EAE8-57B3-9F59-B223A765F64A"/>
  <cim:PowerTransformerEnd.ratedS>2500000</cim:PowerTransformerEnd.ratedS>
  <cim:PowerTransformerEnd.ratedU>4160</cim:PowerTransformerEnd.ratedU>
  <cim:PowerTransformerEnd.r>0.0346112</cim:PowerTransformerEnd.r>
  <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Y"/>
  <cim:PowerTransformerEnd.phaseAngleClock>1</cim:PowerTransformerEnd.phaseAngleClock>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerEnd.endNumber>3</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:8DE41155-349A-5F5E-AC31-DD59F73F0843"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:AC4B4B3B-95CB-5FF2-847B-4D87E57019E3"/>
</cim:PowerTransformerEnd>
<cim:Terminal rdf:about="urn:uuid:8DE41155-349A-5F5E-AC31-DD59F73F0843">
  <cim:IdentifiedObject.mRID>8DE41155-349A-5F5E-AC31-DD59F73F0843</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation_T3</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:76BF9FC7-EAE8-57B3-9F59-B223A765F64A"/>
  <cim:ACDCTerminal.sequenceNumber>3</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:2598BCE1-0E0E-50F4-9F9F-9923DD2BB150"/>
</cim:Terminal>
<cim:TransformerTank rdf:about="urn:uuid:AAD4981C-A86E-5230-B776-BC78BD33A7CB">
  <cim:IdentifiedObject.mRID>AAD4981C-A86E-5230-B776-BC78BD33A7CB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_a</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:53BACB0C-2917-5156-9A44-336586A8C4D6"/>
  <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E1CEC0C3-0F82-558D-94BB-372FE72B7501"/>
</cim:TransformerTank>
<cim:Location rdf:about="urn:uuid:E1CEC0C3-0F82-558D-94BB-372FE72B7501">
  <cim:IdentifiedObject.mRID>E1CEC0C3-0F82-558D-94BB-372FE72B7501</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_a_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:D7C2F7EB-ABEA-5185-9E38-7CFAF725121B">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:E1CEC0C3-0F82-558D-94BB-372FE72B7501"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:3E10B0DB-FB9C-542A-BD4F-A27C1FFAB8C2">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:E1CEC0C3-0F82-558D-94BB-372FE72B7501"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>800</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerTankEnd rdf:about="urn:uuid:98F0C675-EF29-50A1-97CD-9986087AA972">
  <cim:IdentifiedObject.mRID>98F0C675-EF29-50A1-97CD-9986087AA972</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_a_End_1</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.AN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:AAD4981C-A86E-5230-B776-BC78BD33A7CB"/>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:9903C7D4-8189-5582-8E1A-06C351456B33"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:9903C7D4-8189-5582-8E1A-06C351456B33">
  <cim:IdentifiedObject.mRID>9903C7D4-8189-5582-8E1A-06C351456B33</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_a_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:CA294921-67B7-5BD9-9B2E-F3DDB45351A0"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:81B72F06-8ABE-50B2-A17E-9853BA51C01B"/>
</cim:Terminal>
<cim:TransformerTankEnd rdf:about="urn:uuid:D0DCA22B-55BA-5084-87A2-34C6B8F4172F">
  <cim:IdentifiedObject.mRID>D0DCA22B-55BA-5084-87A2-34C6B8F4172F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_a_End_2</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.AN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:AAD4981C-A86E-5230-B776-BC78BD33A7CB"/>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:07AD5298-BA45-5827-8021-D2BA92DAC2CC"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:07AD5298-BA45-5827-8021-D2BA92DAC2CC">
  <cim:IdentifiedObject.mRID>07AD5298-BA45-5827-8021-D2BA92DAC2CC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_a_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:A38DDA84-A191-5F1C-8730-791A483D3C98"/>
</cim:Terminal>
<cim:TransformerTank rdf:about="urn:uuid:F5040DB0-9E56-5791-A917-F10FF6D4CFAB">
  <cim:IdentifiedObject.mRID>F5040DB0-9E56-5791-A917-F10FF6D4CFAB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_b</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:53BACB0C-2917-5156-9A44-336586A8C4D6"/>
  <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F993AB2B-4C40-5348-B5A9-4E3CFCADC2C4"/>
</cim:TransformerTank>
<cim:Location rdf:about="urn:uuid:F993AB2B-4C40-5348-B5A9-4E3CFCADC2C4">
  <cim:IdentifiedObject.mRID>F993AB2B-4C40-5348-B5A9-4E3CFCADC2C4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_b_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:D1AE429C-E1F4-5B34-B8D9-FB758453204C">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F993AB2B-4C40-5348-B5A9-4E3CFCADC2C4"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:987B5A7A-19D5-54DD-B153-D4CCA4EFA779">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F993AB2B-4C40-5348-B5A9-4E3CFCADC2C4"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>800</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerTankEnd rdf:about="urn:uuid:C8C2EBF8-0954-54B2-B650-4FDDBA888CAB">
  <cim:IdentifiedObject.mRID>C8C2EBF8-0954-54B2-B650-4FDDBA888CAB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_b_End_1</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.BN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:F5040DB0-9E56-5791-A917-F10FF6D4CFAB"/>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:BE48DBF9-2B63-5A52-9D7D-AE6E04F94B43"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:BE48DBF9-2B63-5A52-9D7D-AE6E04F94B43">
  <cim:IdentifiedObject.mRID>BE48DBF9-2B63-5A52-9D7D-AE6E04F94B43</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_b_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:CA294921-67B7-5BD9-9B2E-F3DDB45351A0"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:81B72F06-8ABE-50B2-A17E-9853BA51C01B"/>
</cim:Terminal>
<cim:TransformerTankEnd rdf:about="urn:uuid:46D702DE-1281-526D-9929-EEAA9D76999C">
  <cim:IdentifiedObject.mRID>46D702DE-1281-526D-9929-EEAA9D76999C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_b_End_2</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.BN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:F5040DB0-9E56-5791-A917-F10FF6D4CFAB"/>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:4306FB85-C3D6-562C-9398-954100D1FF68"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:4306FB85-C3D6-562C-9398-954100D1FF68">
  <cim:IdentifiedObject.mRID>4306FB85-C3D6-562C-9398-954100D1FF68</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_b_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:A38DDA84-A191-5F1C-8730-791A483D3C98"/>
</cim:Terminal>
<cim:TransformerTank rdf:about="urn:uuid:49B45510-6143-5AF7-B975-B8AB4889CE81">
  <cim:IdentifiedObject.mRID>49B45510-6143-5AF7-B975-B8AB4889CE81</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_c</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:53BACB0C-2917-5156-9A44-336586A8C4D6"/>
  <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F8998258-0DD4-516F-93F4-80088AF411FB"/>
</cim:TransformerTank>
<cim:Location rdf:about="urn:uuid:F8998258-0DD4-516F-93F4-80088AF411FB">
  <cim:IdentifiedObject.mRID>F8998258-0DD4-516F-93F4-80088AF411FB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_c_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:FC555DB6-0DF1-5EE3-8109-BE122D515E56">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F8998258-0DD4-516F-93F4-80088AF411FB"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:4955740F-C4D2-5E19-A5D6-9C5AE64E69FA">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F8998258-0DD4-516F-93F4-80088AF411FB"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>800</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerTankEnd rdf:about="urn:uuid:D7397DD8-F308-5A98-9D3F-1CE63A7DADCE">
  <cim:IdentifiedObject.mRID>D7397DD8-F308-5A98-9D3F-1CE63A7DADCE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_c_End_1</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.CN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:49B45510-6143-5AF7-B975-B8AB4889CE81"/>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:9748DC37-13C7-50BF-8B70-E4E7AB1E7C78"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:9748DC37-13C7-50BF-8B70-E4E7AB1E7C78">
  <cim:IdentifiedObject.mRID>9748DC37-13C7-50BF-8B70-E4E7AB1E7C78</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_c_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:CA294921-67B7-5BD9-9B2E-F3DDB45351A0"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:81B72F06-8ABE-50B2-A17E-9853BA51C01B"/>
</cim:Terminal>
<cim:TransformerTankEnd rdf:about="urn:uuid:74E1507C-728E-5611-ACEA-10B5A24C5DBC">
  <cim:IdentifiedObject.mRID>74E1507C-728E-5611-ACEA-10B5A24C5DBC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_c_End_2</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.CN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:49B45510-6143-5AF7-B975-B8AB4889CE81"/>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:F3E736F7-2C7C-5323-B4BC-C482CFACFD55"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:F3E736F7-2C7C-5323-B4BC-C482CFACFD55">
  <cim:IdentifiedObject.mRID>F3E736F7-2C7C-5323-B4BC-C482CFACFD55</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_c_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:A38DDA84-A191-5F1C-8730-791A483D3C98"/>
</cim:Terminal>
<cim:PowerTransformer rdf:about="urn:uuid:76BF9FC7-EAE8-57B3-9F59-B223A765F64A">
  <cim:IdentifiedObject.mRID>76BF9FC7-EAE8-57B3-9F59-B223A765F64A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>substation</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:PowerTransformer.vectorGroup>Dy1y1</cim:PowerTransformer.vectorGroup>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:79191959-6F13-51E1-A839-435BFFF53997"/>
</cim:PowerTransformer>
<cim:PowerTransformer rdf:about="urn:uuid:A97816A3-C8FC-5036-907E-D281C2F99B12">
  <cim:IdentifiedObject.mRID>A97816A3-C8FC-5036-907E-D281C2F99B12</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:PowerTransformer.vectorGroup>Yy</cim:PowerTransformer.vectorGroup>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F8998258-0DD4-516F-93F4-80088AF411FB"/>
</cim:PowerTransformer>
<cim:TapChangerControl rdf:about="urn:uuid:E2B1CF9B-D27A-5B4E-86AB-2BAF06DFC745">
  <cim:IdentifiedObject.mRID>E2B1CF9B-D27A-5B4E-86AB-2BAF06DFC745</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_a_Ctrl</cim:IdentifiedObject.name>
  <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
  <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:07AD5298-BA45-5827-8021-D2BA92DAC2CC"/>
  <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.A"/>
  <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
  <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  <cim:RegulatingControl.targetValue>123</cim:RegulatingControl.targetValue>
  <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
  <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
  <cim:TapChangerControl.lineDropR>1.5</cim:TapChangerControl.lineDropR>
  <cim:TapChangerControl.lineDropX>3</cim:TapChangerControl.lineDropX>
  <cim:TapChangerControl.reversible>false</cim:TapChangerControl.reversible>
  <cim:TapChangerControl.maxLimitVoltage>132</cim:TapChangerControl.maxLimitVoltage>
  <cim:TapChangerControl.minLimitVoltage>108</cim:TapChangerControl.minLimitVoltage>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E1CEC0C3-0F82-558D-94BB-372FE72B7501"/>
</cim:TapChangerControl>
<cim:RatioTapChanger rdf:about="urn:uuid:A9EFF126-39AE-51D8-B957-438E3ED82F05">
  <cim:IdentifiedObject.mRID>A9EFF126-39AE-51D8-B957-438E3ED82F05</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_a</cim:IdentifiedObject.name>
  <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:D0DCA22B-55BA-5084-87A2-34C6B8F4172F"/>
  <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:E2B1CF9B-D27A-5B4E-86AB-2BAF06DFC745"/>
  <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
  <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
  <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
  <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
  <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
  <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
  <cim:TapChanger.initialDelay>30</cim:TapChanger.initialDelay>
  <cim:TapChanger.subsequentDelay>2</cim:TapChanger.subsequentDelay>
  <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
  <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
  <cim:TapChanger.step>3</cim:TapChanger.step>
  <cim:TapChanger.ptRatio>60</cim:TapChanger.ptRatio>
  <cim:TapChanger.ctRatio>1500</cim:TapChanger.ctRatio>
  <cim:TapChanger.ctRating>300</cim:TapChanger.ctRating>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E1CEC0C3-0F82-558D-94BB-372FE72B7501"/>
</cim:RatioTapChanger>
<cim:TapChangerControl rdf:about="urn:uuid:D6A0C1FB-ED41-5E1C-BABD-0286F5085069">
  <cim:IdentifiedObject.mRID>D6A0C1FB-ED41-5E1C-BABD-0286F5085069</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_b_Ctrl</cim:IdentifiedObject.name>
  <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
  <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:4306FB85-C3D6-562C-9398-954100D1FF68"/>
  <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.B"/>
  <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
  <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  <cim:RegulatingControl.targetValue>123</cim:RegulatingControl.targetValue>
  <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
  <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
  <cim:TapChangerControl.lineDropR>1.5</cim:TapChangerControl.lineDropR>
  <cim:TapChangerControl.lineDropX>3</cim:TapChangerControl.lineDropX>
  <cim:TapChangerControl.reversible>false</cim:TapChangerControl.reversible>
  <cim:TapChangerControl.maxLimitVoltage>132</cim:TapChangerControl.maxLimitVoltage>
  <cim:TapChangerControl.minLimitVoltage>108</cim:TapChangerControl.minLimitVoltage>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F993AB2B-4C40-5348-B5A9-4E3CFCADC2C4"/>
</cim:TapChangerControl>
<cim:RatioTapChanger rdf:about="urn:uuid:F36C3580-2273-5B02-B1A8-79689BB44185">
  <cim:IdentifiedObject.mRID>F36C3580-2273-5B02-B1A8-79689BB44185</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_b</cim:IdentifiedObject.name>
  <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:46D702DE-1281-526D-9929-EEAA9D76999C"/>
  <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:D6A0C1FB-ED41-5E1C-BABD-0286F5085069"/>
  <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
  <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
  <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
  <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
  <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
  <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
  <cim:TapChanger.initialDelay>45</cim:TapChanger.initialDelay>
  <cim:TapChanger.subsequentDelay>2</cim:TapChanger.subsequentDelay>
  <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
  <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
  <cim:TapChanger.step>3</cim:TapChanger.step>
  <cim:TapChanger.ptRatio>60</cim:TapChanger.ptRatio>
  <cim:TapChanger.ctRatio>1500</cim:TapChanger.ctRatio>
  <cim:TapChanger.ctRating>300</cim:TapChanger.ctRating>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F993AB2B-4C40-5348-B5A9-4E3CFCADC2C4"/>
</cim:RatioTapChanger>
<cim:TapChangerControl rdf:about="urn:uuid:869F31B2-A367-5B58-896D-C874A85B3B66">
  <cim:IdentifiedObject.mRID>869F31B2-A367-5B58-896D-C874A85B3B66</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_c_Ctrl</cim:IdentifiedObject.name>
  <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
  <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:F3E736F7-2C7C-5323-B4BC-C482CFACFD55"/>
  <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.C"/>
  <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
  <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  <cim:RegulatingControl.targetValue>123</cim:RegulatingControl.targetValue>
  <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
  <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
  <cim:TapChangerControl.lineDropR>1.5</cim:TapChangerControl.lineDropR>
  <cim:TapChangerControl.lineDropX>3</cim:TapChangerControl.lineDropX>
  <cim:TapChangerControl.reversible>false</cim:TapChangerControl.reversible>
  <cim:TapChangerControl.maxLimitVoltage>132</cim:TapChangerControl.maxLimitVoltage>
  <cim:TapChangerControl.minLimitVoltage>108</cim:TapChangerControl.minLimitVoltage>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F8998258-0DD4-516F-93F4-80088AF411FB"/>
</cim:TapChangerControl>
<cim:RatioTapChanger rdf:about="urn:uuid:8C41FA6C-946A-58E8-929C-3DF1D322DC0F">
  <cim:IdentifiedObject.mRID>8C41FA6C-946A-58E8-929C-3DF1D322DC0F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>regulator_c</cim:IdentifiedObject.name>
  <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:74E1507C-728E-5611-ACEA-10B5A24C5DBC"/>
  <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:869F31B2-A367-5B58-896D-C874A85B3B66"/>
  <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
  <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
  <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
  <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
  <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
  <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
  <cim:TapChanger.initialDelay>60</cim:TapChanger.initialDelay>
  <cim:TapChanger.subsequentDelay>2</cim:TapChanger.subsequentDelay>
  <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
  <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
  <cim:TapChanger.step>3</cim:TapChanger.step>
  <cim:TapChanger.ptRatio>60</cim:TapChanger.ptRatio>
  <cim:TapChanger.ctRatio>1500</cim:TapChanger.ctRatio>
  <cim:TapChanger.ctRating>300</cim:TapChanger.ctRating>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F8998258-0DD4-516F-93F4-80088AF411FB"/>
</cim:RatioTapChanger>
<cim:ACLineSegment rdf:about="urn:uuid:D6F66D14-8800-55F0-9961-0D6F5039D3D1">
  <cim:IdentifiedObject.mRID>D6F66D14-8800-55F0-9961-0D6F5039D3D1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head_market</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:Conductor.length>1200</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:64ABDA5A-A4A0-51D1-B4DA-DEF6ED960231"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:31C7A4AD-F7F4-57B2-B6EF-E2B6724105BC">
  <cim:IdentifiedObject.mRID>31C7A4AD-F7F4-57B2-B6EF-E2B6724105BC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head_market_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:D6F66D14-8800-55F0-9961-0D6F5039D3D1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:64ABDA5A-A4A0-51D1-B4DA-DEF6ED960231"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:8B0421C4-C782-5894-B960-541B25B4BDCE">
  <cim:IdentifiedObject.mRID>8B0421C4-C782-5894-B960-541B25B4BDCE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head_market_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:D6F66D14-8800-55F0-9961-0D6F5039D3D1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:64ABDA5A-A4A0-51D1-B4DA-DEF6ED960231"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:22E6831B-E207-505C-88FE-5C55F6D950F2">
  <cim:IdentifiedObject.mRID>22E6831B-E207-505C-88FE-5C55F6D950F2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head_market_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:D6F66D14-8800-55F0-9961-0D6F5039D3D1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:64ABDA5A-A4A0-51D1-B4DA-DEF6ED960231"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:4110BD1F-E00D-520B-99A3-536365F3A001">
  <cim:IdentifiedObject.mRID>4110BD1F-E00D-520B-99A3-536365F3A001</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head_market_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:D6F66D14-8800-55F0-9961-0D6F5039D3D1"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:A38DDA84-A191-5F1C-8730-791A483D3C98"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:7473EFB6-F01A-52FE-816E-9F32501A4979"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:FCC2FA96-289F-5991-9020-071652F54168">
  <cim:IdentifiedObject.mRID>FCC2FA96-289F-5991-9020-071652F54168</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head_market_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:D6F66D14-8800-55F0-9961-0D6F5039D3D1"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:90F35A9C-67D6-57AB-AE84-ADC23C3FF9EF"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:64ABDA5A-A4A0-51D1-B4DA-DEF6ED960231">
  <cim:IdentifiedObject.mRID>64ABDA5A-A4A0-51D1-B4DA-DEF6ED960231</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>head_market_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:033E3634-C232-526F-8CA5-3E2F75C60A83">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:64ABDA5A-A4A0-51D1-B4DA-DEF6ED960231"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>800</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:534C95E0-1395-5586-BC44-8A35004799AB">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:64ABDA5A-A4A0-51D1-B4DA-DEF6ED960231"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:781C9345-25E9-5163-99B3-880656E384A1">
  <cim:IdentifiedObject.mRID>781C9345-25E9-5163-99B3-880656E384A1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_mill</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:Conductor.length>900</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:42511FBD-01E6-5354-9A70-F90CEBC9CF2D"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:5E36CA8C-BF01-5D03-B62A-15D3CAB73636">
  <cim:IdentifiedObject.mRID>5E36CA8C-BF01-5D03-B62A-15D3CAB73636</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_mill_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:781C9345-25E9-5163-99B3-880656E384A1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:42511FBD-01E6-5354-9A70-F90CEBC9CF2D"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:9F5141B3-493E-5AB7-9317-35884580164E">
  <cim:IdentifiedObject.mRID>9F5141B3-493E-5AB7-9317-35884580164E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_mill_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:781C9345-25E9-5163-99B3-880656E384A1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:42511FBD-01E6-5354-9A70-F90CEBC9CF2D"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:43D96FB7-E0C5-5D90-A8FE-C0E5AE20B1EF">
  <cim:IdentifiedObject.mRID>43D96FB7-E0C5-5D90-A8FE-C0E5AE20B1EF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_mill_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:781C9345-25E9-5163-99B3-880656E384A1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:42511FBD-01E6-5354-9A70-F90CEBC9CF2D"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:11C17BFE-113A-5F40-9B4F-1267DA0AEB3C">
  <cim:IdentifiedObject.mRID>11C17BFE-113A-5F40-9B4F-1267DA0AEB3C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_mill_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:781C9345-25E9-5163-99B3-880656E384A1"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:90F35A9C-67D6-57AB-AE84-ADC23C3FF9EF"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:7473EFB6-F01A-52FE-816E-9F32501A4979"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:872C0FB8-82C8-50C1-9A8B-26043DF1CEAE">
  <cim:IdentifiedObject.mRID>872C0FB8-82C8-50C1-9A8B-26043DF1CEAE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_mill_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:781C9345-25E9-5163-99B3-880656E384A1"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:BE870FF0-1896-51F6-9082-9D26E49332BE"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:42511FBD-01E6-5354-9A70-F90CEBC9CF2D">
  <cim:IdentifiedObject.mRID>42511FBD-01E6-5354-9A70-F90CEBC9CF2D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_mill_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:B12FBD21-DFF7-5DCE-9018-1066DD497D48">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:42511FBD-01E6-5354-9A70-F90CEBC9CF2D"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:557ECE9A-CEBB-52F3-9F53-0109838D8291">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:42511FBD-01E6-5354-9A70-F90CEBC9CF2D"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2900</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:8864D23D-B792-51E3-904F-85548D708B83">
  <cim:IdentifiedObject.mRID>8864D23D-B792-51E3-904F-85548D708B83</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_school</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:Conductor.length>800</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:EFBA26C0-B573-5D60-8067-7C4B9C3C4D8F"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:12345CB2-238C-58D0-8CE2-F4BDF5F410E7"/>
</cim:ACLineSegment>
<cim:Terminal rdf:about="urn:uuid:CFB8EF15-E77D-5FD4-A5FA-1B509C531C0B">
  <cim:IdentifiedObject.mRID>CFB8EF15-E77D-5FD4-A5FA-1B509C531C0B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_school_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:8864D23D-B792-51E3-904F-85548D708B83"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:90F35A9C-67D6-57AB-AE84-ADC23C3FF9EF"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:7FD7EE9F-C206-5D85-89B8-B74D16A511C5"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:A9C40C75-EC17-50F3-90EE-BAD7A5E65E50">
  <cim:IdentifiedObject.mRID>A9C40C75-EC17-50F3-90EE-BAD7A5E65E50</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_school_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:8864D23D-B792-51E3-904F-85548D708B83"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:69C48AA3-43F5-5B01-B4B4-3830C81FF195"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:12345CB2-238C-58D0-8CE2-F4BDF5F410E7">
  <cim:IdentifiedObject.mRID>12345CB2-238C-58D0-8CE2-F4BDF5F410E7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_school_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:4A726D68-58A1-5599-9A79-6ECBF8DAD48C">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:12345CB2-238C-58D0-8CE2-F4BDF5F410E7"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:E7E88C90-CD37-50A1-8BEA-629EBE82EBB5">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:12345CB2-238C-58D0-8CE2-F4BDF5F410E7"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1800</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:65E21402-2E41-5E4B-972D-437392598317">
  <cim:IdentifiedObject.mRID>65E21402-2E41-5E4B-972D-437392598317</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_bridge</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:Conductor.length>1100</cim:Conductor.length>
  <cim:ACLineSegment.WireSpacingInfo rdf:resource="urn:uuid:A5C3DF51-7FF0-5E9D-BE2B-A9AF62F9CB35"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DCC204C8-912F-5459-8EBA-85BECBB645A5"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:ACCAED6F-BC54-5AB5-957F-6EC7F6D8E6D7">
  <cim:IdentifiedObject.mRID>ACCAED6F-BC54-5AB5-957F-6EC7F6D8E6D7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_bridge_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.WireInfo rdf:resource="urn:uuid:62351949-E6D3-5137-B514-504E6C4C4AB6"/>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:65E21402-2E41-5E4B-972D-437392598317"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DCC204C8-912F-5459-8EBA-85BECBB645A5"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:D23FCA6A-D20F-5186-81E5-3C49BC928CA8">
  <cim:IdentifiedObject.mRID>D23FCA6A-D20F-5186-81E5-3C49BC928CA8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_bridge_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.WireInfo rdf:resource="urn:uuid:62351949-E6D3-5137-B514-504E6C4C4AB6"/>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:65E21402-2E41-5E4B-972D-437392598317"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DCC204C8-912F-5459-8EBA-85BECBB645A5"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:1BADDBBD-4B92-5A3B-88B7-D38C65DE947A">
  <cim:IdentifiedObject.mRID>1BADDBBD-4B92-5A3B-88B7-D38C65DE947A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_bridge_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.WireInfo rdf:resource="urn:uuid:62351949-E6D3-5137-B514-504E6C4C4AB6"/>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:65E21402-2E41-5E4B-972D-437392598317"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DCC204C8-912F-5459-8EBA-85BECBB645A5"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:6BB04C2A-FEBC-5984-9FB3-3C7D0D833174">
  <cim:IdentifiedObject.mRID>6BB04C2A-FEBC-5984-9FB3-3C7D0D833174</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_bridge_N</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.N"/>
  <cim:ACLineSegmentPhase.sequenceNumber>4</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.WireInfo rdf:resource="urn:uuid:0986E072-9799-5517-ABD3-8FCE7BD25E93"/>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:65E21402-2E41-5E4B-972D-437392598317"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DCC204C8-912F-5459-8EBA-85BECBB645A5"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:C0D11E23-61D7-5B73-A325-5F597E8A24A1">
  <cim:IdentifiedObject.mRID>C0D11E23-61D7-5B73-A325-5F597E8A24A1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_bridge_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:65E21402-2E41-5E4B-972D-437392598317"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:BE870FF0-1896-51F6-9082-9D26E49332BE"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:3B3C6E48-9BCC-5D66-9A8D-E543ABD4A61F"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:C4C807E8-E004-5B1A-BE8D-82AB8B99A99B">
  <cim:IdentifiedObject.mRID>C4C807E8-E004-5B1A-BE8D-82AB8B99A99B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_bridge_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:65E21402-2E41-5E4B-972D-437392598317"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:AC4DF0CE-463C-5204-984E-1C2DEDF4B1E7"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:DCC204C8-912F-5459-8EBA-85BECBB645A5">
  <cim:IdentifiedObject.mRID>DCC204C8-912F-5459-8EBA-85BECBB645A5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_bridge_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:90D99C80-A7EF-5985-8BF4-8A50858BDADA">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:DCC204C8-912F-5459-8EBA-85BECBB645A5"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2900</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:2351E793-8716-583E-931F-4FB13E8B8589">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:DCC204C8-912F-5459-8EBA-85BECBB645A5"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>4000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:LoadBreakSwitch rdf:about="urn:uuid:82384F27-61B0-5188-9DBF-7736EF619C2E">
  <cim:IdentifiedObject.mRID>82384F27-61B0-5188-9DBF-7736EF619C2E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar_switch</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:ProtectedSwitch.breakingCapacity>400</cim:ProtectedSwitch.breakingCapacity>
  <cim:Switch.ratedCurrent>400</cim:Switch.ratedCurrent>
  <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  <cim:Switch.open>false</cim:Switch.open>
  <cim:Switch.retained>true</cim:Switch.retained>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:60EB1565-06FD-5283-B340-9AF118930EFB"/>
</cim:LoadBreakSwitch>
<cim:Terminal rdf:about="urn:uuid:B753EF24-1959-5C37-B3DA-7E10E1FBB599">
  <cim:IdentifiedObject.mRID>B753EF24-1959-5C37-B3DA-7E10E1FBB599</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar_switch_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:82384F27-61B0-5188-9DBF-7736EF619C2E"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:AC4DF0CE-463C-5204-984E-1C2DEDF4B1E7"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:7FD7EE9F-C206-5D85-89B8-B74D16A511C5"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:A66FB8C7-4C77-5744-BC1F-AE99AB276E4C">
  <cim:IdentifiedObject.mRID>A66FB8C7-4C77-5744-BC1F-AE99AB276E4C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar_switch_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:82384F27-61B0-5188-9DBF-7736EF619C2E"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:47D3E308-E624-5BF3-ADF2-A5FF17636086"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:60EB1565-06FD-5283-B340-9AF118930EFB">
  <cim:IdentifiedObject.mRID>60EB1565-06FD-5283-B340-9AF118930EFB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>solar_switch_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:61FEF7F0-6029-51AB-9E2E-B7E1E0DEC6B9">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:60EB1565-06FD-5283-B340-9AF118930EFB"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>4000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:6F09ACBB-C8C7-5850-BB2B-9D7A5464F6E7">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:60EB1565-06FD-5283-B340-9AF118930EFB"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>4400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>750</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:2B51E821-983F-50AE-967E-C6F6109FBEA1">
  <cim:IdentifiedObject.mRID>2B51E821-983F-50AE-967E-C6F6109FBEA1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_orchard</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:Conductor.length>700</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:5ACFBBBF-9651-5438-9366-C9B11FCD7B1A"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F0823069-D17A-5A7F-ABDA-A8C0827974CA"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:7CCBB76F-162E-59FE-BAE7-B93B3202B1F3">
  <cim:IdentifiedObject.mRID>7CCBB76F-162E-59FE-BAE7-B93B3202B1F3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_orchard_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:2B51E821-983F-50AE-967E-C6F6109FBEA1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F0823069-D17A-5A7F-ABDA-A8C0827974CA"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:EE4E7B69-EED9-51F7-A4CC-C7D0123632EB">
  <cim:IdentifiedObject.mRID>EE4E7B69-EED9-51F7-A4CC-C7D0123632EB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_orchard_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:2B51E821-983F-50AE-967E-C6F6109FBEA1"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:BE870FF0-1896-51F6-9082-9D26E49332BE"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:0095A40D-EBDB-5701-B9D3-EC42D73BC2AE"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:5111530A-901F-5FF3-88D6-E2B8853F9FB1">
  <cim:IdentifiedObject.mRID>5111530A-901F-5FF3-88D6-E2B8853F9FB1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_orchard_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:2B51E821-983F-50AE-967E-C6F6109FBEA1"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:4CCC281E-2588-50FE-8643-24B610A420EB"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:F0823069-D17A-5A7F-ABDA-A8C0827974CA">
  <cim:IdentifiedObject.mRID>F0823069-D17A-5A7F-ABDA-A8C0827974CA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_orchard_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:D1A74FAB-C9BB-5C19-8C98-7D2C30F22645">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F0823069-D17A-5A7F-ABDA-A8C0827974CA"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2900</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:312D0D0E-4256-541D-B99B-8B84721E134C">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F0823069-D17A-5A7F-ABDA-A8C0827974CA"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2900</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>300</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:A25E2BC2-BDA0-5B3E-8D05-B1104DC75D9E">
  <cim:IdentifiedObject.mRID>A25E2BC2-BDA0-5B3E-8D05-B1104DC75D9E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_hill</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:Conductor.length>600</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:5ACFBBBF-9651-5438-9366-C9B11FCD7B1A"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0107E6BE-A185-5EF1-B4FF-375320A82855"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:A8B7925F-5045-54F4-B173-9AF406481F2F">
  <cim:IdentifiedObject.mRID>A8B7925F-5045-54F4-B173-9AF406481F2F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_hill_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:A25E2BC2-BDA0-5B3E-8D05-B1104DC75D9E"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0107E6BE-A185-5EF1-B4FF-375320A82855"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:102790E8-15F9-5F2E-9CDF-70FF502110B1">
  <cim:IdentifiedObject.mRID>102790E8-15F9-5F2E-9CDF-70FF502110B1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_hill_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A25E2BC2-BDA0-5B3E-8D05-B1104DC75D9E"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:69C48AA3-43F5-5B01-B4B4-3830C81FF195"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:0095A40D-EBDB-5701-B9D3-EC42D73BC2AE"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:DEE5D659-0CFD-573E-9CF7-C0493FFD2166">
  <cim:IdentifiedObject.mRID>DEE5D659-0CFD-573E-9CF7-C0493FFD2166</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_hill_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A25E2BC2-BDA0-5B3E-8D05-B1104DC75D9E"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:BD7ABDDD-A29C-5F50-AAF8-7C1722F88F08"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:0107E6BE-A185-5EF1-B4FF-375320A82855">
  <cim:IdentifiedObject.mRID>0107E6BE-A185-5EF1-B4FF-375320A82855</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_hill_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:1D0EE7EF-A546-5700-9DB5-050CFA165153">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:0107E6BE-A185-5EF1-B4FF-375320A82855"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1800</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:AB6CD1D7-0EA3-5DA1-A7EC-C6E4DF3EBACC">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:0107E6BE-A185-5EF1-B4FF-375320A82855"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2550</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>2000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:BFA22531-0B5F-506F-9AF3-034EDA4419D1">
  <cim:IdentifiedObject.mRID>BFA22531-0B5F-506F-9AF3-034EDA4419D1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>bridge_farm</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:Conductor.length>750</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:5ACFBBBF-9651-5438-9366-C9B11FCD7B1A"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:D2DBBE40-AC6A-54BB-B9B0-D372C508E826"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:63FFF732-C116-593E-A882-E8DBF96DADDF">
  <cim:IdentifiedObject.mRID>63FFF732-C116-593E-A882-E8DBF96DADDF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>bridge_farm_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:BFA22531-0B5F-506F-9AF3-034EDA4419D1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:D2DBBE40-AC6A-54BB-B9B0-D372C508E826"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:EB6F1A67-F9C6-5012-87D0-26D5B1E9F561">
  <cim:IdentifiedObject.mRID>EB6F1A67-F9C6-5012-87D0-26D5B1E9F561</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>bridge_farm_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:BFA22531-0B5F-506F-9AF3-034EDA4419D1"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:AC4DF0CE-463C-5204-984E-1C2DEDF4B1E7"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:0095A40D-EBDB-5701-B9D3-EC42D73BC2AE"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:C19EDE31-BE5E-532F-9AA3-3663C10C1968">
  <cim:IdentifiedObject.mRID>C19EDE31-BE5E-532F-9AA3-3663C10C1968</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>bridge_farm_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:BFA22531-0B5F-506F-9AF3-034EDA4419D1"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0B6BE6A7-5D8F-5DE6-9A33-15F761296AA2"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:D2DBBE40-AC6A-54BB-B9B0-D372C508E826">
  <cim:IdentifiedObject.mRID>D2DBBE40-AC6A-54BB-B9B0-D372C508E826</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>bridge_farm_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:62D51C40-AD65-5C80-AF90-6BC878B55276">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:D2DBBE40-AC6A-54BB-B9B0-D372C508E826"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>4000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:FDB3C26A-F853-5CAE-8679-0F98541E4AFB">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:D2DBBE40-AC6A-54BB-B9B0-D372C508E826"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>4250</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1700</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:23F689C7-B681-5BCD-A5F6-7ED468314017">
  <cim:IdentifiedObject.mRID>23F689C7-B681-5BCD-A5F6-7ED468314017</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Constant kVA</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>100</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>100</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:9FC50234-2DFD-52A2-B559-2563FF5550D6">
  <cim:IdentifiedObject.mRID>9FC50234-2DFD-52A2-B559-2563FF5550D6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Constant Z</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>100</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>0</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>100</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:BC8E64D3-8C6A-54D8-B29B-319A17C52A07">
  <cim:IdentifiedObject.mRID>BC8E64D3-8C6A-54D8-B29B-319A17C52A07</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Motor</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>100</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>100</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:B8091C0D-D49F-510D-8E29-C520A02345F3">
  <cim:IdentifiedObject.mRID>B8091C0D-D49F-510D-8E29-C520A02345F3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Mix Motor/Res</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>true</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>0</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>1</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>2</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:B3397572-5C7B-5FCB-9A09-E0404A6759A8">
  <cim:IdentifiedObject.mRID>B3397572-5C7B-5FCB-9A09-E0404A6759A8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Constant I</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>100</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>0</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>100</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:7AA73EFA-F349-51AE-98F5-545A95A17189">
  <cim:IdentifiedObject.mRID>7AA73EFA-F349-51AE-98F5-545A95A17189</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Variable P, Fixed Q</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>100</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>100</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:57E67A29-65D1-5AF0-9C59-31B7311CC5A8">
  <cim:IdentifiedObject.mRID>57E67A29-65D1-5AF0-9C59-31B7311CC5A8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Variable P, Fixed X</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>100</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>100</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:EnergyConsumer rdf:about="urn:uuid:0BCED81F-31E9-5FDB-B403-B3EFA63B5443">
  <cim:IdentifiedObject.mRID>0BCED81F-31E9-5FDB-B403-B3EFA63B5443</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>station_service</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:AC4B4B3B-95CB-5FF2-847B-4D87E57019E3"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:23F689C7-B681-5BCD-A5F6-7ED468314017"/>
  <cim:EnergyConsumer.p>60000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>20000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:1CB5959B-0EF8-5C9F-9D93-4A4BC9EC861A"/>
</cim:EnergyConsumer>
<cim:Terminal rdf:about="urn:uuid:79958085-81C5-5D3A-B602-1107B8D37381">
  <cim:IdentifiedObject.mRID>79958085-81C5-5D3A-B602-1107B8D37381</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>station_service_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:0BCED81F-31E9-5FDB-B403-B3EFA63B5443"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:2598BCE1-0E0E-50F4-9F9F-9923DD2BB150"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:1CB5959B-0EF8-5C9F-9D93-4A4BC9EC861A">
  <cim:IdentifiedObject.mRID>1CB5959B-0EF8-5C9F-9D93-4A4BC9EC861A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>station_service_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:5DBDCF5E-3AE1-5FC2-B847-CDEBDE1E9334">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:1CB5959B-0EF8-5C9F-9D93-4A4BC9EC861A"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>600</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:30697D55-A9BC-5335-B830-976A70B5A4FE">
  <cim:IdentifiedObject.mRID>30697D55-A9BC-5335-B830-976A70B5A4FE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:23F689C7-B681-5BCD-A5F6-7ED468314017"/>
  <cim:EnergyConsumer.p>900000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>300000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:7439DF34-9656-523D-BB10-7892AE8D1BA2"/>
</cim:EnergyConsumer>
<cim:Terminal rdf:about="urn:uuid:4FC43E7A-91D1-5C01-B5A8-089D9F13BA24">
  <cim:IdentifiedObject.mRID>4FC43E7A-91D1-5C01-B5A8-089D9F13BA24</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:30697D55-A9BC-5335-B830-976A70B5A4FE"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:90F35A9C-67D6-57AB-AE84-ADC23C3FF9EF"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:7439DF34-9656-523D-BB10-7892AE8D1BA2">
  <cim:IdentifiedObject.mRID>7439DF34-9656-523D-BB10-7892AE8D1BA2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>market_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:896AC294-3E83-516A-BC6B-0069A8E82CC0">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:7439DF34-9656-523D-BB10-7892AE8D1BA2"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:60BF6DC8-5E47-5575-AE00-C8A1113ECCC2">
  <cim:IdentifiedObject.mRID>60BF6DC8-5E47-5575-AE00-C8A1113ECCC2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:23F689C7-B681-5BCD-A5F6-7ED468314017"/>
  <cim:EnergyConsumer.p>1500000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>750000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.D"/>
  <cim:EnergyConsumer.grounded>false</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:8D42D81C-2215-52C0-981F-6CD1368D7C35"/>
</cim:EnergyConsumer>
<cim:Terminal rdf:about="urn:uuid:16009420-DFE4-5626-BC15-7F388C48C94C">
  <cim:IdentifiedObject.mRID>16009420-DFE4-5626-BC15-7F388C48C94C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:60BF6DC8-5E47-5575-AE00-C8A1113ECCC2"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:BE870FF0-1896-51F6-9082-9D26E49332BE"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:8D42D81C-2215-52C0-981F-6CD1368D7C35">
  <cim:IdentifiedObject.mRID>8D42D81C-2215-52C0-981F-6CD1368D7C35</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mill_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:58DB7D6A-00B3-582F-918C-40686333E500">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:8D42D81C-2215-52C0-981F-6CD1368D7C35"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2900</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:2F41FC29-1B52-573D-8D66-BF0AAABCB0DF">
  <cim:IdentifiedObject.mRID>2F41FC29-1B52-573D-8D66-BF0AAABCB0DF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:B3397572-5C7B-5FCB-9A09-E0404A6759A8"/>
  <cim:EnergyConsumer.p>420000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>120000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3E484B26-5987-5514-AA8F-DDD6EEDA7058"/>
</cim:EnergyConsumer>
<cim:Terminal rdf:about="urn:uuid:1A64B0C3-D353-54FE-9B7D-AFFB8569B0DD">
  <cim:IdentifiedObject.mRID>1A64B0C3-D353-54FE-9B7D-AFFB8569B0DD</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:2F41FC29-1B52-573D-8D66-BF0AAABCB0DF"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:69C48AA3-43F5-5B01-B4B4-3830C81FF195"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:3E484B26-5987-5514-AA8F-DDD6EEDA7058">
  <cim:IdentifiedObject.mRID>3E484B26-5987-5514-AA8F-DDD6EEDA7058</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:0B50980C-82FD-57BD-B78B-D912B713A834">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:3E484B26-5987-5514-AA8F-DDD6EEDA7058"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2000</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1800</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:A5014FBF-1848-59F6-B2AD-D64BA01DFE7D">
  <cim:IdentifiedObject.mRID>A5014FBF-1848-59F6-B2AD-D64BA01DFE7D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>orchard</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:9FC50234-2DFD-52A2-B559-2563FF5550D6"/>
  <cim:EnergyConsumer.p>160000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>50000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:9201EBEE-5B56-5A32-BC70-B4BE9B30EBA5"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:EDF8EC58-B16D-5802-B727-B86703BE350A">
  <cim:IdentifiedObject.mRID>EDF8EC58-B16D-5802-B727-B86703BE350A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>orchard_A</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:EnergyConsumerPhase.p>160000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>50000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:A5014FBF-1848-59F6-B2AD-D64BA01DFE7D"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:9201EBEE-5B56-5A32-BC70-B4BE9B30EBA5"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:84FE5C91-A88B-5CE3-949E-EAB384879F36">
  <cim:IdentifiedObject.mRID>84FE5C91-A88B-5CE3-949E-EAB384879F36</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>orchard_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A5014FBF-1848-59F6-B2AD-D64BA01DFE7D"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:4CCC281E-2588-50FE-8643-24B610A420EB"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:9201EBEE-5B56-5A32-BC70-B4BE9B30EBA5">
  <cim:IdentifiedObject.mRID>9201EBEE-5B56-5A32-BC70-B4BE9B30EBA5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>orchard_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:84D831A1-31D6-55C0-A5A9-F4251C4185E1">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:9201EBEE-5B56-5A32-BC70-B4BE9B30EBA5"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2900</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>300</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:1953057F-5BC4-5F44-B143-14AB8D9BFAB2">
  <cim:IdentifiedObject.mRID>1953057F-5BC4-5F44-B143-14AB8D9BFAB2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>hill</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:23F689C7-B681-5BCD-A5F6-7ED468314017"/>
  <cim:EnergyConsumer.p>240000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>70000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:16CA9D52-07DC-51BC-AB96-49A09C87DC3F"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:B313DE77-CC96-5D88-A442-D560F34BD06F">
  <cim:IdentifiedObject.mRID>B313DE77-CC96-5D88-A442-D560F34BD06F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>hill_B</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:EnergyConsumerPhase.p>240000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>70000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:1953057F-5BC4-5F44-B143-14AB8D9BFAB2"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:16CA9D52-07DC-51BC-AB96-49A09C87DC3F"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:F3C02F2C-3A52-5CCC-AD8A-1F44A8435080">
  <cim:IdentifiedObject.mRID>F3C02F2C-3A52-5CCC-AD8A-1F44A8435080</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>hill_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:1953057F-5BC4-5F44-B143-14AB8D9BFAB2"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:BD7ABDDD-A29C-5F50-AAF8-7C1722F88F08"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:16CA9D52-07DC-51BC-AB96-49A09C87DC3F">
  <cim:IdentifiedObject.mRID>16CA9D52-07DC-51BC-AB96-49A09C87DC3F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>hill_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:DAD61EEE-281C-55E6-8EC8-B0CC2F5B878B">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:16CA9D52-07DC-51BC-AB96-49A09C87DC3F"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>2550</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>2000</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:8349FE3A-7C2D-5CBE-BE43-4537F1C53399">
  <cim:IdentifiedObject.mRID>8349FE3A-7C2D-5CBE-BE43-4537F1C53399</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>farm</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:BB6B693C-41FE-5CCA-9B93-F6D6D3D1A916"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2ACDC9C0-1DD7-519D-BB6A-A19A84EB02F3"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:23F689C7-B681-5BCD-A5F6-7ED468314017"/>
  <cim:EnergyConsumer.p>110000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>45000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DF8DB338-D1B1-59E9-B3F0-D574804CF843"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:E39CA5C5-F36F-5AD8-BDC4-F1C226178CD6">
  <cim:IdentifiedObject.mRID>E39CA5C5-F36F-5AD8-BDC4-F1C226178CD6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>farm_C</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:EnergyConsumerPhase.p>110000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>45000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:8349FE3A-7C2D-5CBE-BE43-4537F1C53399"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DF8DB338-D1B1-59E9-B3F0-D574804CF843"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:66EB777C-6231-5CC1-A0F2-3CCA689AB5CD">
  <cim:IdentifiedObject.mRID>66EB777C-6231-5CC1-A0F2-3CCA689AB5CD</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>farm_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:8349FE3A-7C2D-5CBE-BE43-4537F1C53399"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0B6BE6A7-5D8F-5DE6-9A33-15F761296AA2"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:DF8DB338-D1B1-59E9-B3F0-D574804CF843">
  <cim:IdentifiedObject.mRID>DF8DB338-D1B1-59E9-B3F0-D574804CF843</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>farm_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:922AEB5A-A2ED-50EB-8587-8B1B0A3939BF"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:D674B7C7-5F77-5C15-B082-CAF42417A506">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:DF8DB338-D1B1-59E9-B3F0-D574804CF843"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>4250</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>1700</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6">
  <cim:IdentifiedObject.mRID>AEE1A06C-2813-5688-B370-2B7E885A4BC6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>trunk</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>3</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:7E685295-5889-5318-8989-A67178A13728">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00025</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00072</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>3.5814156E-9</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:524ADF56-089F-5947-BCBD-2A6E1D3A7B06">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00006</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00035</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>-1.0555751E-9</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:A3DFDADA-652B-5146-B275-D72587F2EAE0">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00025</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00072</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>3.8076103E-9</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:59F3CE7B-A401-5554-9C56-F33B75DE6BE5">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00006</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00029</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>-5.2778757E-10</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:DF4D6D5A-7191-5D9A-8653-D4B45E5CEBDB">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00006</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00035</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>-1.0555751E-9</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:B17C92DB-D719-559D-974C-C4807C5B2D71">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:AEE1A06C-2813-5688-B370-2B7E885A4BC6"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>3</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00025</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00072</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>3.5814156E-9</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:5ACFBBBF-9651-5438-9366-C9B11FCD7B1A">
  <cim:IdentifiedObject.mRID>5ACFBBBF-9651-5438-9366-C9B11FCD7B1A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>lateral</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>1</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:8A653744-7AAC-55C9-B7D3-6FD50A229504">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:5ACFBBBF-9651-5438-9366-C9B11FCD7B1A"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00088</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00079</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>2.6766369E-9</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PerLengthSequenceImpedance rdf:about="urn:uuid:EFBA26C0-B573-5D60-8067-7C4B9C3C4D8F">
  <cim:IdentifiedObject.mRID>EFBA26C0-B573-5D60-8067-7C4B9C3C4D8F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cable</cim:IdentifiedObject.name>
  <cim:PerLengthSequenceImpedance.r>0.00031</cim:PerLengthSequenceImpedance.r>
  <cim:PerLengthSequenceImpedance.x>0.00039</cim:PerLengthSequenceImpedance.x>
  <cim:PerLengthSequenceImpedance.bch>4.1469023E-18</cim:PerLengthSequenceImpedance.bch>
  <cim:PerLengthSequenceImpedance.gch>0</cim:PerLengthSequenceImpedance.gch>
  <cim:PerLengthSequenceImpedance.r0>0.00062</cim:PerLengthSequenceImpedance.r0>
  <cim:PerLengthSequenceImpedance.x0>0.00145</cim:PerLengthSequenceImpedance.x0>
  <cim:PerLengthSequenceImpedance.b0ch>1.8849556E-18</cim:PerLengthSequenceImpedance.b0ch>
  <cim:PerLengthSequenceImpedance.g0ch>0</cim:PerLengthSequenceImpedance.g0ch>
</cim:PerLengthSequenceImpedance>
<cim:OverheadWireInfo rdf:about="urn:uuid:62351949-E6D3-5137-B514-504E6C4C4AB6">
  <cim:IdentifiedObject.mRID>62351949-E6D3-5137-B514-504E6C4C4AB6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>phase_wire</cim:IdentifiedObject.name>
  <cim:WireInfo.sizeDescription>WireData_phase_wire</cim:WireInfo.sizeDescription>
  <cim:WireInfo.gmr>0.0074</cim:WireInfo.gmr>
  <cim:WireInfo.radius>0.00915</cim:WireInfo.radius>
  <cim:WireInfo.rDC20>0.00018627451</cim:WireInfo.rDC20>
  <cim:WireInfo.rAC25>0.00019</cim:WireInfo.rAC25>
  <cim:WireInfo.rAC50>0.00019</cim:WireInfo.rAC50>
  <cim:WireInfo.rAC75>0.00019</cim:WireInfo.rAC75>
  <cim:WireInfo.ratedCurrent>500</cim:WireInfo.ratedCurrent>
  <cim:WireInfo.strandCount>0</cim:WireInfo.strandCount>
  <cim:WireInfo.coreStrandCount>0</cim:WireInfo.coreStrandCount>
  <cim:WireInfo.coreRadius>0</cim:WireInfo.coreRadius>
  <cim:WireInfo.insulated>false</cim:WireInfo.insulated>
</cim:OverheadWireInfo>
<cim:OverheadWireInfo rdf:about="urn:uuid:0986E072-9799-5517-ABD3-8FCE7BD25E93">
  <cim:IdentifiedObject.mRID>0986E072-9799-5517-ABD3-8FCE7BD25E93</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>neutral_wire</cim:IdentifiedObject.name>
  <cim:WireInfo.sizeDescription>WireData_neutral_wire</cim:WireInfo.sizeDescription>
  <cim:WireInfo.gmr>0.0025</cim:WireInfo.gmr>
  <cim:WireInfo.radius>0.00715</cim:WireInfo.radius>
  <cim:WireInfo.rDC20>0.0003627451</cim:WireInfo.rDC20>
  <cim:WireInfo.rAC25>0.00037</cim:WireInfo.rAC25>
  <cim:WireInfo.rAC50>0.00037</cim:WireInfo.rAC50>
  <cim:WireInfo.rAC75>0.00037</cim:WireInfo.rAC75>
  <cim:WireInfo.ratedCurrent>340</cim:WireInfo.ratedCurrent>
  <cim:WireInfo.strandCount>0</cim:WireInfo.strandCount>
  <cim:WireInfo.coreStrandCount>0</cim:WireInfo.coreStrandCount>
  <cim:WireInfo.coreRadius>0</cim:WireInfo.coreRadius>
  <cim:WireInfo.insulated>false</cim:WireInfo.insulated>
</cim:OverheadWireInfo>
<cim:WireSpacingInfo rdf:about="urn:uuid:A5C3DF51-7FF0-5E9D-BE2B-A9AF62F9CB35">
  <cim:IdentifiedObject.mRID>A5C3DF51-7FF0-5E9D-BE2B-A9AF62F9CB35</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>crossarm</cim:IdentifiedObject.name>
  <cim:WireSpacingInfo.usage rdf:resource="http://iec.ch/TC57/CIM100#WireUsageKind.distribution"/>
  <cim:WireSpacingInfo.phaseWireCount>1</cim:WireSpacingInfo.phaseWireCount>
  <cim:WireSpacingInfo.phaseWireSpacing>0</cim:WireSpacingInfo.phaseWireSpacing>
  <cim:WireSpacingInfo.isCable>false</cim:WireSpacingInfo.isCable>
</cim:WireSpacingInfo>
<cim:WirePosition rdf:about="urn:uuid:088456E9-8F49-58A8-990A-EE5885B9932E">
  <cim:IdentifiedObject.mRID>088456E9-8F49-58A8-990A-EE5885B9932E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>WP_crossarm_1</cim:IdentifiedObject.name>
  <cim:WirePosition.WireSpacingInfo rdf:resource="urn:uuid:A5C3DF51-7FF0-5E9D-BE2B-A9AF62F9CB35"/>
  <cim:WirePosition.sequenceNumber>1</cim:WirePosition.sequenceNumber>
  <cim:WirePosition.xCoord>-1.1</cim:WirePosition.xCoord>
  <cim:WirePosition.yCoord>9</cim:WirePosition.yCoord>
</cim:WirePosition>
<cim:WirePosition rdf:about="urn:uuid:4940C666-7297-5B0E-BD09-C229C56A0C7C">
  <cim:IdentifiedObject.mRID>4940C666-7297-5B0E-BD09-C229C56A0C7C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>WP_crossarm_2</cim:IdentifiedObject.name>
  <cim:WirePosition.WireSpacingInfo rdf:resource="urn:uuid:A5C3DF51-7FF0-5E9D-BE2B-A9AF62F9CB35"/>
  <cim:WirePosition.sequenceNumber>2</cim:WirePosition.sequenceNumber>
  <cim:WirePosition.xCoord>0</cim:WirePosition.xCoord>
  <cim:WirePosition.yCoord>9.4</cim:WirePosition.yCoord>
</cim:WirePosition>
<cim:WirePosition rdf:about="urn:uuid:FF9C6A69-1F14-5DA0-8978-C81DAD1562BC">
  <cim:IdentifiedObject.mRID>FF9C6A69-1F14-5DA0-8978-C81DAD1562BC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>WP_crossarm_3</cim:IdentifiedObject.name>
  <cim:WirePosition.WireSpacingInfo rdf:resource="urn:uuid:A5C3DF51-7FF0-5E9D-BE2B-A9AF62F9CB35"/>
  <cim:WirePosition.sequenceNumber>3</cim:WirePosition.sequenceNumber>
  <cim:WirePosition.xCoord>1.1</cim:WirePosition.xCoord>
  <cim:WirePosition.yCoord>9</cim:WirePosition.yCoord>
</cim:WirePosition>
<cim:WirePosition rdf:about="urn:uuid:D66D68E1-B579-54DD-991C-5BAB2E50AE85">
  <cim:IdentifiedObject.mRID>D66D68E1-B579-54DD-991C-5BAB2E50AE85</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>WP_crossarm_4</cim:IdentifiedObject.name>
  <cim:WirePosition.WireSpacingInfo rdf:resource="urn:uuid:A5C3DF51-7FF0-5E9D-BE2B-A9AF62F9CB35"/>
  <cim:WirePosition.sequenceNumber>4</cim:WirePosition.sequenceNumber>
  <cim:WirePosition.xCoord>0.2</cim:WirePosition.xCoord>
  <cim:WirePosition.yCoord>7.5</cim:WirePosition.yCoord>
</cim:WirePosition>
<cim:OperationalLimitSet rdf:about="urn:uuid:0D1C5233-EFB4-5D60-9BB7-A43592530959">
  <cim:IdentifiedObject.mRID>0D1C5233-EFB4-5D60-9BB7-A43592530959</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_37.5_50.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:B417D50D-2F69-5A6D-BEBF-CE947B86D228">
  <cim:IdentifiedObject.mRID>B417D50D-2F69-5A6D-BEBF-CE947B86D228</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_37.5_50.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:0D1C5233-EFB4-5D60-9BB7-A43592530959"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:B103C18D-B0DF-553A-A0E9-381E177AFD21"/>
  <cim:CurrentLimit.value>37.502303</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:4547F0F0-52F1-51AB-AF85-7929DB871EB7">
  <cim:IdentifiedObject.mRID>4547F0F0-52F1-51AB-AF85-7929DB871EB7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_37.5_50.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:0D1C5233-EFB4-5D60-9BB7-A43592530959"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:CB3128F5-6CC3-52DD-92F4-7A5DE9767605"/>
  <cim:CurrentLimit.value>50.003071</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:3D2BEC0E-DB35-591E-BBBD-88174FA1EF43">
  <cim:IdentifiedObject.mRID>3D2BEC0E-DB35-591E-BBBD-88174FA1EF43</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_55.2_75.3</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:1AF77FA1-EFE7-5C22-9F0A-901A37E8718E">
  <cim:IdentifiedObject.mRID>1AF77FA1-EFE7-5C22-9F0A-901A37E8718E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_55.2_75.3_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:3D2BEC0E-DB35-591E-BBBD-88174FA1EF43"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:B103C18D-B0DF-553A-A0E9-381E177AFD21"/>
  <cim:CurrentLimit.value>55.224808</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:A7C0B513-47E8-5B7D-8213-02D050DEE5FF">
  <cim:IdentifiedObject.mRID>A7C0B513-47E8-5B7D-8213-02D050DEE5FF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_55.2_75.3_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:3D2BEC0E-DB35-591E-BBBD-88174FA1EF43"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:CB3128F5-6CC3-52DD-92F4-7A5DE9767605"/>
  <cim:CurrentLimit.value>75.306557</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:81B72F06-8ABE-50B2-A17E-9853BA51C01B">
  <cim:IdentifiedObject.mRID>81B72F06-8ABE-50B2-A17E-9853BA51C01B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_305.6_416.7</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:0495AB32-92AE-5634-8FC6-342A703D3474">
  <cim:IdentifiedObject.mRID>0495AB32-92AE-5634-8FC6-342A703D3474</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_305.6_416.7_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:81B72F06-8ABE-50B2-A17E-9853BA51C01B"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:B103C18D-B0DF-553A-A0E9-381E177AFD21"/>
  <cim:CurrentLimit.value>305.55556</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:9E9EF716-D4FA-5A38-85C6-D9D3465F0624">
  <cim:IdentifiedObject.mRID>9E9EF716-D4FA-5A38-85C6-D9D3465F0624</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_305.6_416.7_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:81B72F06-8ABE-50B2-A17E-9853BA51C01B"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:CB3128F5-6CC3-52DD-92F4-7A5DE9767605"/>
  <cim:CurrentLimit.value>416.66667</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:7473EFB6-F01A-52FE-816E-9F32501A4979">
  <cim:IdentifiedObject.mRID>7473EFB6-F01A-52FE-816E-9F32501A4979</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_450.0_600.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:BA13ABBB-741E-5454-8D7C-759DD4E696A7">
  <cim:IdentifiedObject.mRID>BA13ABBB-741E-5454-8D7C-759DD4E696A7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_450.0_600.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:7473EFB6-F01A-52FE-816E-9F32501A4979"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:B103C18D-B0DF-553A-A0E9-381E177AFD21"/>
  <cim:CurrentLimit.value>450</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:49B450BF-9F44-5F95-9ABD-0D5EC6E66B85">
  <cim:IdentifiedObject.mRID>49B450BF-9F44-5F95-9ABD-0D5EC6E66B85</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_450.0_600.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:7473EFB6-F01A-52FE-816E-9F32501A4979"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:CB3128F5-6CC3-52DD-92F4-7A5DE9767605"/>
  <cim:CurrentLimit.value>600</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:7FD7EE9F-C206-5D85-89B8-B74D16A511C5">
  <cim:IdentifiedObject.mRID>7FD7EE9F-C206-5D85-89B8-B74D16A511C5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_400.0_600.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:3A8D2CF4-2FD6-518E-92DF-22FB85D8A67A">
  <cim:IdentifiedObject.mRID>3A8D2CF4-2FD6-518E-92DF-22FB85D8A67A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_400.0_600.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:7FD7EE9F-C206-5D85-89B8-B74D16A511C5"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:B103C18D-B0DF-553A-A0E9-381E177AFD21"/>
  <cim:CurrentLimit.value>400</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:06E9B736-8DEE-5D62-A380-30A4DEE7688C">
  <cim:IdentifiedObject.mRID>06E9B736-8DEE-5D62-A380-30A4DEE7688C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_400.0_600.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:7FD7EE9F-C206-5D85-89B8-B74D16A511C5"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:CB3128F5-6CC3-52DD-92F4-7A5DE9767605"/>
  <cim:CurrentLimit.value>600</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:3B3C6E48-9BCC-5D66-9A8D-E543ABD4A61F">
  <cim:IdentifiedObject.mRID>3B3C6E48-9BCC-5D66-9A8D-E543ABD4A61F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_500.0_750.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:CE7A0219-4D62-5266-8C2C-8D71A7D50D05">
  <cim:IdentifiedObject.mRID>CE7A0219-4D62-5266-8C2C-8D71A7D50D05</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_500.0_750.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:3B3C6E48-9BCC-5D66-9A8D-E543ABD4A61F"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:B103C18D-B0DF-553A-A0E9-381E177AFD21"/>
  <cim:CurrentLimit.value>500</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:DE404B38-E68D-511B-9A49-FBB834F9807E">
  <cim:IdentifiedObject.mRID>DE404B38-E68D-511B-9A49-FBB834F9807E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_500.0_750.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:3B3C6E48-9BCC-5D66-9A8D-E543ABD4A61F"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:CB3128F5-6CC3-52DD-92F4-7A5DE9767605"/>
  <cim:CurrentLimit.value>750</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:0095A40D-EBDB-5701-B9D3-EC42D73BC2AE">
  <cim:IdentifiedObject.mRID>0095A40D-EBDB-5701-B9D3-EC42D73BC2AE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_180.0_240.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:92F01AC7-9453-5FB5-AA46-05AC822292E7">
  <cim:IdentifiedObject.mRID>92F01AC7-9453-5FB5-AA46-05AC822292E7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_180.0_240.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:0095A40D-EBDB-5701-B9D3-EC42D73BC2AE"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:B103C18D-B0DF-553A-A0E9-381E177AFD21"/>
  <cim:CurrentLimit.value>180</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:6AEBD57C-8CBF-5178-AF57-B34265AC8810">
  <cim:IdentifiedObject.mRID>6AEBD57C-8CBF-5178-AF57-B34265AC8810</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_180.0_240.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:0095A40D-EBDB-5701-B9D3-EC42D73BC2AE"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:CB3128F5-6CC3-52DD-92F4-7A5DE9767605"/>
  <cim:CurrentLimit.value>240</cim:CurrentLimit.value>
</cim:CurrentLimit>
</rdf:RDF>
