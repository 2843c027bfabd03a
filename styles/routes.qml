<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="1">
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="On foot" filter="(&quot;mode&quot; = 'walk')" />
   <rule key="rule-1" symbol="1" label="By car" filter="(&quot;mode&quot; = 'car')" />
   <rule key="rule-2" symbol="2" label="By bus" filter="(&quot;mode&quot; = 'bus')" />
  </rules>
  <symbols>
   <symbol name="0" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="255,255,255,255" />
      <Option name="line_width" type="QString" value="1.4" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="min(0.45 + sqrt(&quot;people&quot;) / 48, 4) + 0.4" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" pass="3">
     <Option type="Map">
      <Option name="line_color" type="QString" value="36,121,189,255" />
      <Option name="line_width" type="QString" value="1.4" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="min(0.45 + sqrt(&quot;people&quot;) / 48, 4)" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="MarkerLine" pass="4">
     <Option type="Map">
      <Option name="placement" type="QString" value="interval" />
      <Option name="interval" type="QString" value="1.8" />
      <Option name="offset_along_line" type="QString" value="0.9" />
      <Option name="rotate" type="QString" value="1" />
     </Option>
     <symbol name="@0@2" type="marker" clip_to_extent="1">
      <layer class="SimpleMarker" pass="0">
       <Option type="Map">
        <Option name="name" type="QString" value="circle" />
        <Option name="color" type="QString" value="255,255,255,255" />
        <Option name="size" type="QString" value="0.7" />
        <Option name="outline_style" type="QString" value="no" />
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option name="properties" type="Map">
          <Option name="size" type="Map">
           <Option name="active" type="bool" value="true" />
           <Option name="expression" type="QString" value="0.5 * min(0.45 + sqrt(&quot;people&quot;) / 48, 4)" />
           <Option name="type" type="QString" value="3" />
          </Option>
         </Option>
         <Option name="type" type="QString" value="collection" />
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
    <layer class="MarkerLine" pass="5">
     <Option type="Map">
      <Option name="placement" type="QString" value="interval" />
      <Option name="interval" type="QString" value="22" />
      <Option name="offset_along_line" type="QString" value="5" />
      <Option name="rotate" type="QString" value="1" />
     </Option>
     <symbol name="@0@3" type="marker" clip_to_extent="1">
      <layer class="SimpleMarker" pass="0">
       <Option type="Map">
        <Option name="name" type="QString" value="equilateral_triangle" />
        <Option name="color" type="QString" value="36,121,189,255" />
        <Option name="size" type="QString" value="3.4" />
        <Option name="outline_color" type="QString" value="255,255,255,255" />
        <Option name="outline_width" type="QString" value="0.15" />
        <Option name="angle" type="QString" value="90" />
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option name="properties" type="Map">
          <Option name="size" type="Map">
           <Option name="active" type="bool" value="true" />
           <Option name="expression" type="QString" value="1.7 + 1.35 * min(0.45 + sqrt(&quot;people&quot;) / 48, 4)" />
           <Option name="type" type="QString" value="3" />
          </Option>
         </Option>
         <Option name="type" type="QString" value="collection" />
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
   </symbol>
   <symbol name="1" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="255,255,255,255" />
      <Option name="line_width" type="QString" value="1.4" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="min(0.45 + sqrt(&quot;people&quot;) / 48, 4) + 0.4" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * min(0.45 + sqrt(&quot;people&quot;) / 48, 4) / 2" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" pass="1">
     <Option type="Map">
      <Option name="line_color" type="QString" value="217,102,31,255" />
      <Option name="line_width" type="QString" value="1.4" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="min(0.45 + sqrt(&quot;people&quot;) / 48, 4)" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * min(0.45 + sqrt(&quot;people&quot;) / 48, 4) / 2" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="MarkerLine" pass="5">
     <Option type="Map">
      <Option name="placement" type="QString" value="interval" />
      <Option name="interval" type="QString" value="22" />
      <Option name="offset_along_line" type="QString" value="5" />
      <Option name="rotate" type="QString" value="1" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * min(0.45 + sqrt(&quot;people&quot;) / 48, 4) / 2" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
     <symbol name="@1@2" type="marker" clip_to_extent="1">
      <layer class="SimpleMarker" pass="0">
       <Option type="Map">
        <Option name="name" type="QString" value="equilateral_triangle" />
        <Option name="color" type="QString" value="217,102,31,255" />
        <Option name="size" type="QString" value="3.4" />
        <Option name="outline_color" type="QString" value="255,255,255,255" />
        <Option name="outline_width" type="QString" value="0.15" />
        <Option name="angle" type="QString" value="90" />
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option name="properties" type="Map">
          <Option name="size" type="Map">
           <Option name="active" type="bool" value="true" />
           <Option name="expression" type="QString" value="1.7 + 1.35 * min(0.45 + sqrt(&quot;people&quot;) / 48, 4)" />
           <Option name="type" type="QString" value="3" />
          </Option>
         </Option>
         <Option name="type" type="QString" value="collection" />
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
   </symbol>
   <symbol name="2" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="255,255,255,255" />
      <Option name="line_width" type="QString" value="1.4" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="min(0.45 + sqrt(&quot;people&quot;) / 48, 4) + 0.4" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * min(0.45 + sqrt(&quot;people&quot;) / 48, 4) / 2" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" pass="2">
     <Option type="Map">
      <Option name="line_color" type="QString" value="142,69,133,255" />
      <Option name="line_width" type="QString" value="1.4" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="min(0.45 + sqrt(&quot;people&quot;) / 48, 4)" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * min(0.45 + sqrt(&quot;people&quot;) / 48, 4) / 2" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="MarkerLine" pass="5">
     <Option type="Map">
      <Option name="placement" type="QString" value="interval" />
      <Option name="interval" type="QString" value="22" />
      <Option name="offset_along_line" type="QString" value="5" />
      <Option name="rotate" type="QString" value="1" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * min(0.45 + sqrt(&quot;people&quot;) / 48, 4) / 2" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
     <symbol name="@2@2" type="marker" clip_to_extent="1">
      <layer class="SimpleMarker" pass="0">
       <Option type="Map">
        <Option name="name" type="QString" value="equilateral_triangle" />
        <Option name="color" type="QString" value="142,69,133,255" />
        <Option name="size" type="QString" value="3.4" />
        <Option name="outline_color" type="QString" value="255,255,255,255" />
        <Option name="outline_width" type="QString" value="0.15" />
        <Option name="angle" type="QString" value="90" />
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option name="properties" type="Map">
          <Option name="size" type="Map">
           <Option name="active" type="bool" value="true" />
           <Option name="expression" type="QString" value="1.7 + 1.35 * min(0.45 + sqrt(&quot;people&quot;) / 48, 4)" />
           <Option name="type" type="QString" value="3" />
          </Option>
         </Option>
         <Option name="type" type="QString" value="collection" />
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <labeling type="simple">
  <settings>
   <text-style fieldName="if(&quot;people&quot; &gt;= 0.5, format_number(&quot;people&quot;, 0, 'en') || ' people', NULL) || coalesce(' to ' || &quot;to_name&quot;, '')" isExpression="1" fontSize="6.5" fontSizeUnit="Point" fontWeight="50" textColor="31,35,40,255" textOpacity="1">
    <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128" />
   </text-style>
   <text-format multilineAlign="3" />
   <placement dist="1" distUnits="MM" priority="5" placement="3" placementFlags="6" maxCurvedCharAngleIn="20" maxCurvedCharAngleOut="-20" />
   <rendering drawLabels="1" mergeLines="1" obstacle="1" obstacleFactor="0.7" scaleVisibility="0" scaleMax="0" />
   <dd_properties>
    <Option type="Map">
     <Option name="properties" type="Map">
      <Option name="Priority" type="Map">
       <Option name="active" type="bool" value="true" />
       <Option name="expression" type="QString" value="min(10, 2 + log10(1 + &quot;people&quot;))" />
       <Option name="type" type="QString" value="3" />
      </Option>
      <Option name="LabelDistance" type="Map">
       <Option name="active" type="bool" value="true" />
       <Option name="expression" type="QString" value="min(0.45 + sqrt(&quot;people&quot;) / 48, 4) + 0.3" />
       <Option name="type" type="QString" value="3" />
      </Option>
     </Option>
     <Option name="type" type="QString" value="collection" />
    </Option>
   </dd_properties>
  </settings>
 </labeling>
</qgis>
