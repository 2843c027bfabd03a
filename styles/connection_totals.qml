<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="1">
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="Car park" filter="(&quot;kind&quot; = 'parking' AND NOT coalesce((&quot;source&quot; = 'inferred' OR coalesce(&quot;guesses&quot;, '') &lt;&gt; ''), false))" />
   <rule key="rule-1" symbol="1" label="Car park, size guessed (~)" filter="(&quot;kind&quot; = 'parking' AND (&quot;source&quot; = 'inferred' OR coalesce(&quot;guesses&quot;, '') &lt;&gt; ''))" />
   <rule key="rule-2" symbol="2" label="Bus stop" filter="(&quot;kind&quot; = 'bus' AND NOT coalesce((&quot;source&quot; = 'inferred' OR coalesce(&quot;guesses&quot;, '') &lt;&gt; ''), false))" />
   <rule key="rule-3" symbol="3" label="Bus stop, size guessed (~)" filter="(&quot;kind&quot; = 'bus' AND (&quot;source&quot; = 'inferred' OR coalesce(&quot;guesses&quot;, '') &lt;&gt; ''))" />
   <rule key="rule-4" symbol="4" label="Station" filter="(&quot;kind&quot; = 'rail' AND NOT coalesce((&quot;source&quot; = 'inferred' OR coalesce(&quot;guesses&quot;, '') &lt;&gt; ''), false))" />
   <rule key="rule-5" symbol="5" label="Station, size guessed (~)" filter="(&quot;kind&quot; = 'rail' AND (&quot;source&quot; = 'inferred' OR coalesce(&quot;guesses&quot;, '') &lt;&gt; ''))" />
  </rules>
  <symbols>
   <symbol name="0" type="marker" clip_to_extent="1">
    <layer class="SimpleMarker" pass="0">
     <Option type="Map">
      <Option name="name" type="QString" value="square" />
      <Option name="color" type="QString" value="217,102,31,255" />
      <Option name="size" type="QString" value="3.2" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_width" type="QString" value="0.3" />
     </Option>
    </layer>
    <layer class="FontMarker" pass="0">
     <Option type="Map">
      <Option name="font" type="QString" value="" />
      <Option name="font_style" type="QString" value="Bold" />
      <Option name="chr" type="QString" value="." />
      <Option name="color" type="QString" value="255,255,255,255" />
      <Option name="size" type="QString" value="2.4" />
      <Option name="offset" type="QString" value="0,-0.27" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="char" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'P'" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="fontFamily" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'Arial'" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
   <symbol name="1" type="marker" clip_to_extent="1">
    <layer class="SimpleMarker" pass="0">
     <Option type="Map">
      <Option name="name" type="QString" value="square" />
      <Option name="color" type="QString" value="255,255,255,255" />
      <Option name="size" type="QString" value="3.2" />
      <Option name="outline_color" type="QString" value="217,102,31,255" />
      <Option name="outline_width" type="QString" value="0.45" />
     </Option>
    </layer>
    <layer class="FontMarker" pass="0">
     <Option type="Map">
      <Option name="font" type="QString" value="" />
      <Option name="font_style" type="QString" value="Bold" />
      <Option name="chr" type="QString" value="." />
      <Option name="color" type="QString" value="217,102,31,255" />
      <Option name="size" type="QString" value="2.4" />
      <Option name="offset" type="QString" value="0,-0.27" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="char" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'P'" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="fontFamily" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'Arial'" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
   <symbol name="2" type="marker" clip_to_extent="1">
    <layer class="SimpleMarker" pass="0">
     <Option type="Map">
      <Option name="name" type="QString" value="diamond" />
      <Option name="color" type="QString" value="142,69,133,255" />
      <Option name="size" type="QString" value="4.4" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_width" type="QString" value="0.3" />
     </Option>
    </layer>
    <layer class="FontMarker" pass="0">
     <Option type="Map">
      <Option name="font" type="QString" value="" />
      <Option name="font_style" type="QString" value="Bold" />
      <Option name="chr" type="QString" value="." />
      <Option name="color" type="QString" value="255,255,255,255" />
      <Option name="size" type="QString" value="2.4" />
      <Option name="offset" type="QString" value="0,-0.27" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="char" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'B'" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="fontFamily" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'Arial'" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
   <symbol name="3" type="marker" clip_to_extent="1">
    <layer class="SimpleMarker" pass="0">
     <Option type="Map">
      <Option name="name" type="QString" value="diamond" />
      <Option name="color" type="QString" value="255,255,255,255" />
      <Option name="size" type="QString" value="4.4" />
      <Option name="outline_color" type="QString" value="142,69,133,255" />
      <Option name="outline_width" type="QString" value="0.45" />
     </Option>
    </layer>
    <layer class="FontMarker" pass="0">
     <Option type="Map">
      <Option name="font" type="QString" value="" />
      <Option name="font_style" type="QString" value="Bold" />
      <Option name="chr" type="QString" value="." />
      <Option name="color" type="QString" value="142,69,133,255" />
      <Option name="size" type="QString" value="2.4" />
      <Option name="offset" type="QString" value="0,-0.27" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="char" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'B'" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="fontFamily" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'Arial'" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
   <symbol name="4" type="marker" clip_to_extent="1">
    <layer class="SimpleMarker" pass="0">
     <Option type="Map">
      <Option name="name" type="QString" value="square" />
      <Option name="color" type="QString" value="51,51,51,255" />
      <Option name="size" type="QString" value="3.2" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_width" type="QString" value="0.3" />
     </Option>
    </layer>
    <layer class="FontMarker" pass="0">
     <Option type="Map">
      <Option name="font" type="QString" value="" />
      <Option name="font_style" type="QString" value="Bold" />
      <Option name="chr" type="QString" value="." />
      <Option name="color" type="QString" value="255,255,255,255" />
      <Option name="size" type="QString" value="2.4" />
      <Option name="offset" type="QString" value="0,-0.27" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="char" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'R'" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="fontFamily" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'Arial'" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
   </symbol>
   <symbol name="5" type="marker" clip_to_extent="1">
    <layer class="SimpleMarker" pass="0">
     <Option type="Map">
      <Option name="name" type="QString" value="square" />
      <Option name="color" type="QString" value="255,255,255,255" />
      <Option name="size" type="QString" value="3.2" />
      <Option name="outline_color" type="QString" value="51,51,51,255" />
      <Option name="outline_width" type="QString" value="0.45" />
     </Option>
    </layer>
    <layer class="FontMarker" pass="0">
     <Option type="Map">
      <Option name="font" type="QString" value="" />
      <Option name="font_style" type="QString" value="Bold" />
      <Option name="chr" type="QString" value="." />
      <Option name="color" type="QString" value="51,51,51,255" />
      <Option name="size" type="QString" value="2.4" />
      <Option name="offset" type="QString" value="0,-0.27" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="char" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'R'" />
         <Option name="type" type="QString" value="3" />
        </Option>
        <Option name="fontFamily" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="'Arial'" />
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
   <text-style fieldName="if(&quot;evacuees&quot; &gt;= max(0.5, 500 * (min(@map_scale, 12000) / 10000) ^ 2), nullif(array_to_string(array_filter(array(if(@map_scale &lt; 3000, wordwrap(&quot;name&quot;, 22), NULL), if((&quot;source&quot; = 'inferred' OR coalesce(&quot;guesses&quot;, '') &lt;&gt; ''), '~', '') || if(&quot;kind&quot; = 'parking', if(&quot;vehicles&quot; &gt;= 0.5, format_number(&quot;vehicles&quot;, 0, 'en') || ' cars', NULL), if(&quot;kind&quot; = 'bus', if(&quot;vehicles&quot; &gt;= 0.5, format_number(&quot;vehicles&quot;, 0, 'en') || ' buses', NULL), if(&quot;evacuees&quot; &gt;= 0.5, format_number(&quot;evacuees&quot;, 0, 'en') || ' by train', NULL)))), @element IS NOT NULL), '\n'), ''), NULL)" isExpression="1" fontSize="7" fontSizeUnit="Point" fontWeight="50" textColor="31,35,40,255" textOpacity="1">
    <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128" />
   </text-style>
   <text-format multilineAlign="3" />
   <placement dist="0.4" distUnits="MM" priority="5" placement="6" offsetType="1" predefinedPositionOrder="R,L,TR,BR,TL,BL,T,B" />
   <rendering drawLabels="1" mergeLines="0" obstacle="1" obstacleFactor="1.8" scaleVisibility="0" scaleMax="0" />
   <dd_properties>
    <Option type="Map">
     <Option name="properties" type="Map">
      <Option name="Priority" type="Map">
       <Option name="active" type="bool" value="true" />
       <Option name="expression" type="QString" value="min(10, 4 + log10(1 + &quot;evacuees&quot;))" />
       <Option name="type" type="QString" value="3" />
      </Option>
     </Option>
     <Option name="type" type="QString" value="collection" />
    </Option>
   </dd_properties>
  </settings>
 </labeling>
</qgis>
