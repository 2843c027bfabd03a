<!-- Written by tools/styles/write_styles.py. -->
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|Temporal" labelsEnabled="0">
 <renderer-v2 type="RuleRenderer" symbollevels="1">
  <rules key="rules">
   <rule key="rule-0" symbol="0" label="Allowed turn" scalemaxdenom="1500" />
  </rules>
  <symbols>
   <symbol name="0" type="line" clip_to_extent="1">
    <layer class="SimpleLine" pass="0">
     <Option type="Map">
      <Option name="line_color" type="QString" value="255,255,255,255" />
      <Option name="line_width" type="QString" value="0.85" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * 1.6" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" pass="1">
     <Option type="Map">
      <Option name="line_color" type="QString" value="127,29,11,255" />
      <Option name="line_width" type="QString" value="0.25" />
      <Option name="capstyle" type="QString" value="round" />
      <Option name="joinstyle" type="QString" value="round" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * 1.6" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="MarkerLine" pass="1">
     <Option type="Map">
      <Option name="placement" type="QString" value="lastvertex" />
      <Option name="rotate" type="QString" value="1" />
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="properties" type="Map">
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true" />
         <Option name="expression" type="QString" value="if(@gisevac_driving_side = 'left', -1, 1) * 1.6" />
         <Option name="type" type="QString" value="3" />
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection" />
      </Option>
     </data_defined_properties>
     <symbol name="@0@2" type="marker" clip_to_extent="1">
      <layer class="SimpleMarker" pass="0">
       <Option type="Map">
        <Option name="name" type="QString" value="equilateral_triangle" />
        <Option name="color" type="QString" value="127,29,11,255" />
        <Option name="size" type="QString" value="1.6" />
        <Option name="outline_color" type="QString" value="127,29,11,255" />
        <Option name="outline_width" type="QString" value="0.15" />
        <Option name="angle" type="QString" value="90" />
       </Option>
      </layer>
     </symbol>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <fieldConfiguration>
  <field name="capacity_vph">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map" />
    </config>
   </editWidget>
  </field>
  <field name="allows_cars">
   <editWidget type="CheckBox">
    <config>
     <Option type="Map" />
    </config>
   </editWidget>
  </field>
  <field name="allows_buses">
   <editWidget type="CheckBox">
    <config>
     <Option type="Map" />
    </config>
   </editWidget>
  </field>
  <field name="signal_id">
   <editWidget type="UniqueValues">
    <config>
     <Option type="Map">
      <Option name="Editable" type="bool" value="true" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field name="movement_id">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map" />
    </config>
   </editWidget>
  </field>
  <field name="from_link">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map" />
    </config>
   </editWidget>
  </field>
  <field name="to_link">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map" />
    </config>
   </editWidget>
  </field>
  <field name="turn">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="(work it out)" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="Left" type="QString" value="left" />
       </Option>
       <Option type="Map">
        <Option name="Through" type="QString" value="through" />
       </Option>
       <Option type="Map">
        <Option name="Right" type="QString" value="right" />
       </Option>
       <Option type="Map">
        <Option name="U-turn" type="QString" value="uturn" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field name="first_lane">
   <editWidget type="Range">
    <config>
     <Option type="Map">
      <Option name="AllowNull" type="bool" value="true" />
      <Option name="Min" type="QString" value="1" />
      <Option name="Max" type="QString" value="50" />
      <Option name="Step" type="QString" value="1" />
      <Option name="Style" type="QString" value="SpinBox" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field name="last_lane">
   <editWidget type="Range">
    <config>
     <Option type="Map">
      <Option name="AllowNull" type="bool" value="true" />
      <Option name="Min" type="QString" value="1" />
      <Option name="Max" type="QString" value="50" />
      <Option name="Step" type="QString" value="1" />
      <Option name="Style" type="QString" value="SpinBox" />
     </Option>
    </config>
   </editWidget>
  </field>
 </fieldConfiguration>
 <aliases>
  <alias field="capacity_vph" name="Capacity (vehicles/h)" />
  <alias field="allows_cars" name="Cars allowed" />
  <alias field="allows_buses" name="Buses allowed" />
  <alias field="signal_id" name="Signal id" />
  <alias field="movement_id" name="Movement id" />
  <alias field="from_link" name="From link id" />
  <alias field="to_link" name="To link id" />
  <alias field="turn" name="Turn" />
  <alias field="first_lane" name="First lane (1 is the driver's left)" />
  <alias field="last_lane" name="Last lane" />
 </aliases>
 <defaults>
  <default field="allows_cars" expression="true" />
  <default field="allows_buses" expression="true" />
 </defaults>
 <editable>
  <field name="movement_id" editable="0" />
 </editable>
</qgis>
