<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:entsoe="http://entsoe.eu/CIM/SchemaExtension/3/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
    <md:FullModel rdf:about="urn:uuid:98bbc6a8-bdef-5872-9988-63cd33395192">
        <md:Model.scenarioTime>2025-01-15T10:30:00Z</md:Model.scenarioTime>
        <md:Model.created>2025-01-15T10:30:00Z</md:Model.created>
        <md:Model.description>SV Model</md:Model.description>
        <md:Model.version>1</md:Model.version>
        <md:Model.DependentOn rdf:resource="urn:uuid:7e7009a2-2965-5548-8baf-1dd16e9330c9"/>
        <md:Model.DependentOn rdf:resource="urn:uuid:d73325fa-f9c2-5081-8c43-56d2a1f8a4dd"/>
        <md:Model.profile>http://entsoe.eu/CIM/StateVariables/4/1</md:Model.profile>
        <md:Model.modelingAuthoritySet>http://example.org/cimconv/samples</md:Model.modelingAuthoritySet>
    </md:FullModel>
    <cim:TopologicalIsland rdf:ID="_46c92637-96d7-56f9-8ca8-2cafbe71e858">
        <cim:IdentifiedObject.name>46c92637-96d7-56f9-8ca8-2cafbe71</cim:IdentifiedObject.name>
        <cim:TopologicalIsland.AngleRefTopologicalNode rdf:resource="#_fdb31d2f-2f75-53f4-b605-c507c107c7c7"/>
        <cim:IdentifiedObject.description>converged</cim:IdentifiedObject.description>
        <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_fdb31d2f-2f75-53f4-b605-c507c107c7c7"/>
        <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_a92f189e-7745-5fa4-8fdc-310e3fb2230d"/>
        <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_eb42917a-81d4-5a00-be1d-95bad56a3715"/>
        <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_20fabe25-2ffa-5bc7-8caf-8a286c1912f2"/>
        <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_09943168-3f44-555c-926b-e793a5cccc3c"/>
    </cim:TopologicalIsland>
    <cim:SvVoltage rdf:ID="_46d1976e-14f1-575d-993e-40350ae86c90">
        <cim:SvVoltage.angle>0</cim:SvVoltage.angle>
        <cim:SvVoltage.v>409.99999999999994</cim:SvVoltage.v>
        <cim:SvVoltage.TopologicalNode rdf:resource="#_fdb31d2f-2f75-53f4-b605-c507c107c7c7"/>
    </cim:SvVoltage>
    <cim:SvVoltage rdf:ID="_ebe44e58-edd0-5947-884f-156cb24da736">
        <cim:SvVoltage.angle>-2.26079250702751</cim:SvVoltage.angle>
        <cim:SvVoltage.v>227.39211609510016</cim:SvVoltage.v>
        <cim:SvVoltage.TopologicalNode rdf:resource="#_20fabe25-2ffa-5bc7-8caf-8a286c1912f2"/>
    </cim:SvVoltage>
    <cim:SvVoltage rdf:ID="_2d76cc52-50eb-5cb9-9d15-199b98ba18bf">
        <cim:SvVoltage.angle>-2.26346959845857</cim:SvVoltage.angle>
        <cim:SvVoltage.v>405.7533476177884</cim:SvVoltage.v>
        <cim:SvVoltage.TopologicalNode rdf:resource="#_eb42917a-81d4-5a00-be1d-95bad56a3715"/>
    </cim:SvVoltage>
    <cim:SvVoltage rdf:ID="_36bebda5-56a3-5ee3-9f1e-3c831dfce070">
        <cim:SvVoltage.angle>-2.27124766036371</cim:SvVoltage.angle>
        <cim:SvVoltage.v>405.602665021906</cim:SvVoltage.v>
        <cim:SvVoltage.TopologicalNode rdf:resource="#_a92f189e-7745-5fa4-8fdc-310e3fb2230d"/>
    </cim:SvVoltage>
    <cim:SvVoltage rdf:ID="_89f755f6-c1fc-5bb5-bb2d-3bd5c02dce08">
        <cim:SvVoltage.angle>-3.60628620579986</cim:SvVoltage.angle>
        <cim:SvVoltage.v>223.8470260065509</cim:SvVoltage.v>
        <cim:SvVoltage.TopologicalNode rdf:resource="#_09943168-3f44-555c-926b-e793a5cccc3c"/>
    </cim:SvVoltage>
    <cim:SvPowerFlow rdf:ID="_9ca0bdf9-e7bc-5f7b-9c08-58ce8bafc54d">
        <cim:SvPowerFlow.p>350</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>90</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_d27f7c21-3ac8-54b1-bc78-209bead189e8"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_4e29430c-1cae-5046-a6ed-78852221ccb8">
        <cim:SvPowerFlow.p>120.5</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>35</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_9f66c532-288b-51ea-8cd2-7ca7522a683c"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_09968f8f-b700-572a-91ac-e8b81ded2ccd">
        <cim:SvPowerFlow.p>275</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>80</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_b4204241-d2c6-521e-90b6-d2d10f12db7b"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_57a34fb8-723a-5bae-9ccc-f8112b3cc909">
        <cim:SvPowerFlow.p>-748.6234213561388</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>-125.84754400715028</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_dd5bfb2c-2d53-5b2a-8372-b3f06c84444c"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_a4cda569-0c3d-5729-9f3c-952e0689c73b">
        <cim:SvPowerFlow.p>166.79761989239327</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>60.11035144659456</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_2554eddb-fc08-581e-89be-40655b224eb9"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_e7c3e646-af9b-5f50-9fc1-6b1c34e01463">
        <cim:SvPowerFlow.p>-166.54395698955668</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>-52.21411646104141</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_1ac905ea-d4ee-570c-9739-6f879716aed7"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_50eaaaa3-3552-574d-9ed0-ef7a7a1cd2a7">
        <cim:SvPowerFlow.p>229.5497221801603</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>71.14011935788027</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_69ecf19e-840f-53ae-958a-d65396e6894b"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_628c4c7f-97d5-544b-8451-ad97a3902879">
        <cim:SvPowerFlow.p>-229.1689483392164</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>-54.02378574422204</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_8390a053-b9ad-5576-9a1c-c3667c7ea6bd"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_fe943b9c-8894-5697-9214-d694be9d5e2b">
        <cim:SvPowerFlow.p>349.6191195841421</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>49.43788186560091</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_45348382-128b-500f-810b-eaca53fa2d0a"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_176a7442-9221-55e9-8665-b71573af185c">
        <cim:SvPowerFlow.p>-348.26084384835167</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>-71.53709475650768</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_c8325ab4-3815-52b9-b4b0-c972804387fa"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_d3c92b56-5bf3-513e-bff2-2e65a7206676">
        <cim:SvPowerFlow.p>232.18488910345073</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>16.29931069495482</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_81650d49-007d-59eb-ad2b-6812f1bef95c"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_3155d2be-ebcd-5e48-afdd-8b8e875647da">
        <cim:SvPowerFlow.p>-231.2890278571465</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>-59.98118205752235</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_c7abf698-0cdf-5287-b1d6-1a877f9e6b75"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_ff660cff-2725-5b19-8193-aa18047bce0f">
        <cim:SvPowerFlow.p>-1.73915616592316</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>-18.46290520326079</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_9aa41cbb-67af-5958-a0bc-67f7e8e58854"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_7ef8bddd-9692-5cd4-b854-9b1b8be8d745">
        <cim:SvPowerFlow.p>1.73930566153325</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>-11.15893726471618</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_8a9e7e92-3829-5585-8c75-8829ba120edf"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_7140fbef-c9cd-5925-8046-75e8925182ee">
        <cim:SvPowerFlow.p>46.04395698122041</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>17.21411648072303</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_cb9ab0b9-4be4-50e2-807b-152a2bd50fb7"/>
    </cim:SvPowerFlow>
    <cim:SvPowerFlow rdf:ID="_8d08963b-f59b-5416-b659-a9f093206761">
        <cim:SvPowerFlow.p>-45.83105166343624</cim:SvPowerFlow.p>
        <cim:SvPowerFlow.q>-25.97621424691485</cim:SvPowerFlow.q>
        <cim:SvPowerFlow.Terminal rdf:resource="#_14ca6b0d-244c-5989-beb6-7e0f9b193053"/>
    </cim:SvPowerFlow>
    <cim:SvTapStep rdf:ID="_6b7bfdc1-d853-58e6-9c5c-4da1264613c9">
        <cim:SvTapStep.position>3</cim:SvTapStep.position>
        <cim:SvTapStep.TapChanger rdf:resource="#_436a7dce-d1ee-500a-a6a3-f783aa8cf590"/>
    </cim:SvTapStep>
    <cim:SvTapStep rdf:ID="_4d3fcbcb-910e-5c53-bd48-00e0fa2ecbc9">
        <cim:SvTapStep.position>4</cim:SvTapStep.position>
        <cim:SvTapStep.TapChanger rdf:resource="#_f1889386-fc2b-5007-8855-a12d06470082"/>
    </cim:SvTapStep>
</rdf:RDF>
