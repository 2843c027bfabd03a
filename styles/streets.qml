<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="1">
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="Main road" filter="(&quot;kind&quot; IN ('motorway', 'trunk', 'primary', 'secondary'))" />
   <rule key="rule-1" symbol="1" label="Street" filter="(NOT (&quot;kind&quot; IN ('motorway', 'trunk', 'primary', 'secondary') OR &quot;kind&quot; IN ('footway', 'path', 'steps', 'cycleway', 'bridleway', 'track', 'pedestrian') OR &quot;kind&quot; = 'service'))" />
   <rule key="rule-2" symbol="2" label="Service road" filter="(&quot;kind&quot; = 'service')" />
   <rule key="rule-3" symbol="3" label="Path" filter="(&quot;kind&quot; IN ('footway', 'path', 'steps', 'cycleway', 'bridleway', 'track', 'pedestrian'))" scalemaxdenom="6000" />
  </rules>
  <symbols>
   <symbol name="0" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="213,210,202,255" />
      <Option name="line_width" type="QString" value="1.4000000000000001" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="max(1.1, 13000 / @map_scale) + 0.3" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" pass="1">
     <Option type="Map">
      <Option name="line_color" type="QString" value="255,255,255,255" />
      <Option name="line_width" type="QString" value="1.1" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="max(1.1, 13000 / @map_scale)" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
   <symbol name="1" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="213,210,202,255" />
      <Option name="line_width" type="QString" value="0.8999999999999999" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="max(0.6, 8000 / @map_scale) + 0.3" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" pass="1">
     <Option type="Map">
      <Option name="line_color" type="QString" value="255,255,255,255" />
      <Option name="line_width" type="QString" value="0.6" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="max(0.6, 8000 / @map_scale)" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
   <symbol name="2" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="213,210,202,255" />
      <Option name="line_width" type="QString" value="0.5" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="max(0.2, 4000 / @map_scale) + 0.3" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" pass="1">
     <Option type="Map">
      <Option name="line_color" type="QString" value="255,255,255,255" />
      <Option name="line_width" type="QString" value="0.2" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="max(0.2, 4000 / @map_scale)" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
   <symbol name="3" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="213,210,202,255" />
      <Option name="line_width" type="QString" value="0.15" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <labeling type="simple">
  <settings>
   <text-style fieldName="if(&quot;kind&quot; IN ('motorway', 'trunk', 'primary', 'secondary') OR &quot;kind&quot; = 'tertiary' OR @map_scale &lt; 6000, &quot;name&quot;, NULL)" isExpression="1" fontSize="6" fontSizeUnit="Point" fontWeight="50" textColor="107,107,107,255" textOpacity="1">
    <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128" />
   </text-style>
   <text-format multilineAlign="3" />
   <placement dist="1.2" distUnits="MM" priority="5" placement="3" placementFlags="6" maxCurvedCharAngleIn="20" maxCurvedCharAngleOut="-20" />
   <rendering drawLabels="1" mergeLines="1" obstacle="0" obstacleFactor="0.7" scaleVisibility="0" scaleMax="0" />
   <dd_properties>
    <Option type="Map">
     <Option name="properties" type="Map">
      <Option name="Priority" type="Map">
       <Option name="active" type="bool" value="true" />
       <Option name="expression" type="QString" value="if(&quot;kind&quot; IN ('motorway', 'trunk', 'primary', 'secondary'), 3, 1)" />
       <Option name="type" type="QString" value="3" />
      </Option>
     </Option>
     <Option name="type" type="QString" value="collection" />
    </Option>
   </dd_properties>
  </settings>
 </labeling>
</qgis>
