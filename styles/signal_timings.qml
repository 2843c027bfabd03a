<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="0">
 <temporal enabled="1" mode="2" startField="start_time" endField="end_time" limitMode="0" />
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="Green now" filter="(coalesce(format_date(&quot;start_time&quot;, 'yyyyMMddHHmmss') &lt;= format_date(@map_start_time, 'yyyyMMddHHmmss'), true))" scalemaxdenom="3000" />
  </rules>
  <symbols>
   <symbol name="0" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="0,128,94,255" />
      <Option name="line_width" type="QString" value="0.9" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
    </layer>
    <layer class="MarkerLine" pass="0">
     <Option type="Map">
      <Option name="placement" type="QString" value="lastvertex" />
      <Option name="rotate" type="QString" value="1" />
     </Option>
     <symbol name="@0@1" type="marker" clip_to_extent="1">
      <layer class="SimpleMarker" pass="0">
       <Option type="Map">
        <Option name="name" type="QString" value="filled_arrowhead" />
        <Option name="color" type="QString" value="0,128,94,255" />
        <Option name="size" type="QString" value="4.2" />
        <Option name="outline_style" type="QString" value="no" />
       </Option>
      </layer>
     </symbol>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
</qgis>
