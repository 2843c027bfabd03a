<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="1">
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="Closed road or walkway" />
  </rules>
  <symbols>
   <symbol name="0" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="194,24,91,255" />
      <Option name="line_width" type="QString" value="0.35" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
    </layer>
    <layer class="MarkerLine" pass="0">
     <Option type="Map">
      <Option name="placement" type="QString" value="interval" />
      <Option name="interval" type="QString" value="5" />
      <Option name="offset_along_line" type="QString" value="2" />
      <Option name="rotate" type="QString" value="1" />
     </Option>
     <symbol name="@0@1" type="marker" clip_to_extent="1">
      <layer class="SimpleMarker" pass="0">
       <Option type="Map">
        <Option name="name" type="QString" value="cross2" />
        <Option name="color" type="QString" value="194,24,91,255" />
        <Option name="size" type="QString" value="1.6" />
        <Option name="outline_color" type="QString" value="194,24,91,255" />
        <Option name="outline_width" type="QString" value="0.35" />
       </Option>
      </layer>
     </symbol>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <labeling type="simple">
  <settings>
   <text-style fieldName="if(&quot;from_s&quot; &gt; 0, 'Closed from minute ' || round(&quot;from_s&quot; / 60), 'Closed')" isExpression="1" fontSize="7" fontSizeUnit="Point" fontWeight="50" textColor="194,24,91,255" textOpacity="1">
    <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128" />
   </text-style>
   <text-format multilineAlign="3" />
   <placement dist="1.2" distUnits="MM" priority="5" placement="3" placementFlags="6" maxCurvedCharAngleIn="20" maxCurvedCharAngleOut="-20" />
   <rendering drawLabels="1" mergeLines="1" obstacle="0" obstacleFactor="0.7" scaleVisibility="1" scaleMax="3000" />
  </settings>
 </labeling>
</qgis>
