<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="1">
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="Contraflow" />
  </rules>
  <symbols>
   <symbol name="0" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="31,35,40,255" />
      <Option name="line_width" type="QString" value="2.2" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="4" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" pass="1">
     <Option type="Map">
      <Option name="line_color" type="QString" value="185,167,224,255" />
      <Option name="line_width" type="QString" value="1.8" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="3.6" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <labeling type="simple">
  <settings>
   <text-style fieldName="&quot;contraflow_lanes&quot; || if(&quot;contraflow_lanes&quot; = 1, ' lane', ' lanes') || ' reversed'" isExpression="1" fontSize="7" fontSizeUnit="Point" fontWeight="50" textColor="31,35,40,255" textOpacity="1">
    <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128" />
   </text-style>
   <text-format multilineAlign="3" />
   <placement dist="3" distUnits="MM" priority="8" placement="3" placementFlags="6" maxCurvedCharAngleIn="20" maxCurvedCharAngleOut="-20" />
   <rendering drawLabels="1" mergeLines="1" obstacle="1" obstacleFactor="0.7" scaleVisibility="0" scaleMax="0" />
  </settings>
 </labeling>
</qgis>
