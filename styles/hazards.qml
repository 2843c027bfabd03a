<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="1">
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="Closed area" />
  </rules>
  <symbols>
   <symbol name="0" type="fill" clip_to_extent="1">
    <layer class="SimpleFill" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="194,24,91,255" />
      <Option name="style" type="QString" value="b_diagonal" />
      <Option name="outline_color" type="QString" value="194,24,91,255" />
      <Option name="outline_width" type="QString" value="0.4" />
     </Option>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <labeling type="simple">
  <settings>
   <text-style fieldName="&quot;closure&quot; || '\n' || if(&quot;from_s&quot; &gt; 0, 'Closed from minute ' || round(&quot;from_s&quot; / 60), 'Closed')" isExpression="1" fontSize="7" fontSizeUnit="Point" fontWeight="75" textColor="194,24,91,255" textOpacity="1">
    <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128" />
   </text-style>
   <text-format multilineAlign="3" />
   <placement dist="0.4" distUnits="MM" priority="9" placement="1" quadOffset="4" centroidInside="1" />
   <rendering drawLabels="1" mergeLines="0" obstacle="1" obstacleFactor="1.8" scaleVisibility="0" scaleMax="0" />
  </settings>
 </labeling>
</qgis>
