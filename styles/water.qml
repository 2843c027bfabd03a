<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="0">
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="Water" />
  </rules>
  <symbols>
   <symbol name="0" type="fill" clip_to_extent="1">
    <layer class="SimpleFill" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="207,224,232,255" />
      <Option name="style" type="QString" value="solid" />
      <Option name="outline_style" type="QString" value="no" />
     </Option>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
</qgis>
