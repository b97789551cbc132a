<?xml version="1.0" encoding="UTF-8"?>
<!-- The fuselage structure of the example UAV, in the form of a tree export. It was not made in CATIA:
     the measures are those of cones, rings and boxes. x is aft from the nose, z is up. -->
<CatiaTree format="1" main="fuselage">
  <Application id="application" name="CNEXT">
    <Collection id="documents" name="Documents">
      <Link name="Parent" to="application"/>
      <Document id="fuselage-document" name="F-000.CATProduct">
        <Link name="Parent" to="documents"/>
        <Product id="fuselage" name="Fuselage" partNumber="F-000" revision="B">
          <Link name="Parent" to="fuselage-document"/>
          <Inertia mass="4.22053893" volume="2735162.2" cg="900.031194 0 -7.25323236" matrix="56108.1887 0 -18764.9139 0 894014.582 0 -18764.9139 0 886961.246"/>
          <Collection name="Products">
            <Link name="Parent" to="fuselage"/>
            <Instance name="Nose cone.1" reference="nose" position="1 0 0 0 1 0 0 0 1 0 0 0"/>
            <Instance name="Bay.1" reference="bay" position="1 0 0 0 1 0 0 0 1 300 0 0"/>
            <Instance name="Bay.2" reference="bay" position="1 0 0 0 1 0 0 0 1 640 0 0"/>
            <Instance name="Bay.3" reference="bay" position="1 0 0 0 1 0 0 0 1 980 0 0"/>
            <Instance name="Tail cone.1" reference="tail" position="1 0 0 0 1 0 0 0 1 1320 0 0"/>
            <Instance name="Keel beam.1" reference="keel" position="1 0 0 0 1 0 0 0 1 0 0 0"/>
            <Instance name="Equipment tray.1" reference="tray" position="1 0 0 0 1 0 0 0 1 310 0 -80"/>
            <Instance name="Equipment tray.2" reference="tray" position="1 0 0 0 1 0 0 0 1 650 0 -80"/>
            <Instance name="Gear beam.1" reference="gear" position="1 0 0 0 1 0 0 0 1 1010 0 -100"/>
            <Instance name="Wing mount.1" reference="mount" position="1 0 0 0 1 0 0 0 1 800 -60 70"/>
            <Instance name="Wing mount.2" reference="mount" position="1 0 0 0 1 0 0 0 1 800 60 70"/>
            <Instance name="Wing mount.3" reference="mount" position="1 0 0 0 1 0 0 0 1 982 -60 70"/>
            <Instance name="Wing mount.4" reference="mount" position="1 0 0 0 1 0 0 0 1 982 60 70"/>
            <Instance name="Hatch latch.1" reference="latch" position="1 0 0 0 1 0 0 0 1 360 0 128"/>
            <Instance name="Hatch latch.2" reference="latch" position="1 0 0 0 1 0 0 0 1 580 0 128"/>
          </Collection>
          <Collection name="Constraints">
            <Constraint name="Offset.1" kind="Distance" value="340mm">
              <Link name="Bay.1"/>
              <Link name="Bay.2"/>
            </Constraint>
          </Collection>
          <Collection name="Publications"/>
        </Product>
        <Collection name="Components">
          <Product id="mount" name="Wing mount" partNumber="F-500" revision="B">
            <Link name="Parent" to="fuselage-document"/>
            <Inertia mass="0.0612639111" volume="19893.322" cg="20.8986229 0 11.5157888" matrix="17.4668503 0 10.2285136 0 35.0885832 0 10.2285136 0 25.4741572"/>
            <Collection name="Products">
              <Link name="Parent" to="mount"/>
              <Instance name="Wing fitting.1" reference="fitting" position="1 0 0 0 1 0 0 0 1 0 0 0"/>
              <Instance name="Bolt M5x20.1" reference="bolt" position="0 0 -1 0 1 0 1 0 0 22 0 9.5"/>
              <Instance name="Bolt M5x20.2" reference="bolt" position="0 0 -1 0 1 0 1 0 0 46 0 9.5"/>
            </Collection>
            <Collection name="Constraints"/>
            <Collection name="Publications"/>
          </Product>
        </Collection>
      </Document>
      <Document id="bay-document" name="F-200.CATProduct">
        <Link name="Parent" to="documents"/>
        <Product id="bay" name="Bay" partNumber="F-200" revision="B">
          <Link name="Parent" to="bay-document"/>
          <Inertia mass="0.738237279" volume="447998.267" cg="147.557169 0 0" matrix="11881.4748 0 0 0 14534.1235 0 0 0 14534.1235"/>
          <Collection name="Products">
            <Link name="Parent" to="bay"/>
            <Instance name="Bay skin.1" reference="skin" position="1 0 0 0 1 0 0 0 1 0 0 0"/>
            <Instance name="Frame.1" reference="frame" position="1 0 0 0 1 0 0 0 1 0 0 0"/>
            <Instance name="Longeron.1" reference="longeron" position="1 0 0 0 0.707106781 -0.707106781 0 0.707106781 0.707106781 0 88.1762156 88.1762156"/>
            <Instance name="Longeron.2" reference="longeron" position="1 0 0 0 0.707106781 0.707106781 0 -0.707106781 0.707106781 0 -88.1762156 88.1762156"/>
            <Instance name="Longeron.3" reference="longeron" position="1 0 0 0 -0.707106781 0.707106781 0 -0.707106781 -0.707106781 0 -88.1762156 -88.1762156"/>
            <Instance name="Longeron.4" reference="longeron" position="1 0 0 0 -0.707106781 -0.707106781 0 0.707106781 -0.707106781 0 88.1762156 -88.1762156"/>
            <Instance name="Rivet 3.2x8.1" reference="rivet" position="0 -0.707106781 -0.707106781 1 0 0 0 -0.707106781 0.707106781 10 92.6309883 92.6309883"/>
            <Instance name="Rivet 3.2x8.2" reference="rivet" position="0 0.707106781 -0.707106781 1 0 0 0 -0.707106781 -0.707106781 10 -92.6309883 92.6309883"/>
            <Instance name="Rivet 3.2x8.3" reference="rivet" position="0 0.707106781 0.707106781 1 0 0 0 0.707106781 -0.707106781 10 -92.6309883 -92.6309883"/>
            <Instance name="Rivet 3.2x8.4" reference="rivet" position="0 -0.707106781 0.707106781 1 0 0 0 0.707106781 0.707106781 10 92.6309883 -92.6309883"/>
          </Collection>
          <Collection name="Constraints"/>
          <Collection name="Publications"/>
        </Product>
      </Document>
      <Document id="tail-document" name="F-300.CATProduct">
        <Link name="Parent" to="documents"/>
        <Product id="tail" name="Tail cone" partNumber="F-300" revision="B">
          <Link name="Parent" to="tail-document"/>
          <Inertia mass="0.771152322" volume="451572.528" cg="291.493938 0 17.1488287" matrix="6956.29398 0 -2360.86137 0 43605.3488 0 -2360.86137 0 43466.2066"/>
          <Collection name="Products">
            <Link name="Parent" to="tail"/>
            <Instance name="Frame.1" reference="frame" position="1 0 0 0 1 0 0 0 1 0 0 0"/>
            <Instance name="Tail cone, front.1" reference="cone1" position="1 0 0 0 1 0 0 0 1 0 0 0"/>
            <Instance name="Tail cone, rear.1" reference="cone2" position="1 0 0 0 1 0 0 0 1 340 0 20"/>
            <Instance name="Tail bulkhead.1" reference="firewall" position="1 0 0 0 1 0 0 0 1 676 0 40"/>
          </Collection>
          <Collection name="Constraints"/>
          <Collection name="Publications"/>
        </Product>
      </Document>
      <Document id="nose-document" name="F-110.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="nose" name="Nose cone" partNumber="F-110" source="made">
          <Link name="Parent" to="nose-document"/>
          <Inertia mass="0.268511924" volume="145141.581" cg="184.090909 0 0" matrix="2332.16032 0 0 0 2867.85769 0 0 0 2867.85769"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-110\Properties\Function" value="skin"/>
          </Collection>
        </Product>
        <Part name="F-110">
          <Material name="Glass fibre" density="1850"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="skin-document" name="F-210.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="skin" name="Bay skin" partNumber="F-210" source="made">
          <Link name="Parent" to="skin-document"/>
          <Inertia mass="0.471503829" volume="304196.018" cg="170 0 0" matrix="7901.27491 0 0 0 8492.79101 0 0 0 8492.79101"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-210\Properties\Function" value="skin"/>
          </Collection>
        </Product>
        <Part name="F-210">
          <Material name="CFRP" density="1550"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="frame-document" name="F-220.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="frame" name="Frame" partNumber="F-220" source="made">
          <Link name="Parent" to="frame-document"/>
          <Inertia mass="0.0980122621" volume="35256.2094" cg="1 0 0" matrix="1353.51112 0 0 0 676.788228 0 0 0 676.788228"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-220\Properties\Function" value="framework"/>
          </Collection>
        </Product>
        <Part name="F-220">
          <Material name="Aluminium" density="2780"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Parameters">
            <Parameter name="F-220\Thickness" value="2mm"/>
            <Parameter name="F-220\Mass" value="0.098kg"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="longeron-document" name="F-230.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="longeron" name="Longeron" partNumber="F-230" source="made">
          <Link name="Parent" to="longeron-document"/>
          <Inertia mass="0.041912" volume="27040" cg="171 0 0" matrix="0.572797333 0 0 0 399.239741 0 0 0 399.365477"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-230\Properties\Function" value="framework"/>
          </Collection>
        </Product>
        <Part name="F-230">
          <Material name="CFRP" density="1550"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="rivet-document" name="ISO-15977-3208.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="rivet" name="Rivet 3.2x8" partNumber="ISO-15977-3208" source="bought">
          <Link name="Parent" to="rivet-document"/>
          <Inertia mass="0.000268297039" volume="96.5097263" cg="3.5 0 0" matrix="0.00068684042 0 0 0 0.00251215461 0 0 0 0.00251215461"/>
          <Collection name="Products"/>
        </Product>
        <Part name="ISO-15977-3208">
          <Material name="Aluminium" density="2780"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="cone1-document" name="F-310.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="cone1" name="Tail cone, front" partNumber="F-310" source="made">
          <Link name="Parent" to="cone1-document"/>
          <Inertia mass="0.354302536" volume="228582.281" cg="158.084112 0 9.29906542" matrix="4247.49998 0 -197.812211 0 5492.37559 0 -197.812211 0 5480.73957"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-310\Properties\Function" value="skin"/>
          </Collection>
        </Product>
        <Part name="F-310">
          <Material name="CFRP" density="1550"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="cone2-document" name="F-320.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="cone2" name="Tail cone, rear" partNumber="F-320" source="made">
          <Link name="Parent" to="cone2-document"/>
          <Inertia mass="0.255892523" volume="165091.951" cg="152.401656 0 8.96480331" matrix="1171.98307 0 -140.343978 0 2975.96693 0 -140.343978 0 2967.7114"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-320\Properties\Function" value="skin"/>
          </Collection>
        </Product>
        <Part name="F-320">
          <Material name="CFRP" density="1550"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="firewall-document" name="F-330.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="firewall" name="Tail bulkhead" partNumber="F-330" source="made">
          <Link name="Parent" to="firewall-document"/>
          <Inertia mass="0.0629450007" volume="22642.0866" cg="2 0 0" matrix="64.049056 0 0 0 32.1084547 0 0 0 32.1084547"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-330\Properties\Function" value="framework"/>
          </Collection>
        </Product>
        <Part name="F-330">
          <Material name="Aluminium" density="2780"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="keel-document" name="F-410.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="keel" name="Keel beam" partNumber="F-410" source="made">
          <Link name="Parent" to="keel-document"/>
          <Inertia mass="0.25296" volume="163200" cg="810 0 -124" matrix="9.78112 0 0 0 21932.9811 0 0 0 21940.064"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-410\Properties\Function" value="framework"/>
          </Collection>
        </Product>
        <Part name="F-410">
          <Material name="CFRP" density="1550"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Axis name="Stiffness axis" points="0 0 0  1320 0 0  2000 0 40"/>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="tray-document" name="F-420.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="tray" name="Equipment tray" partNumber="F-420" source="made">
          <Link name="Parent" to="tray-document"/>
          <Inertia mass="0.165376" volume="243200" cg="160 0 2" matrix="497.726635 0 0 0 1411.42903 0 0 0 1908.71467"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-420\Properties\Function" value="attachment"/>
          </Collection>
        </Product>
        <Part name="F-420">
          <Material name="Plywood" density="680"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="fitting-document" name="F-510.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="fitting" name="Wing fitting" partNumber="F-510" source="made">
          <Link name="Parent" to="fitting-document"/>
          <Inertia mass="0.0520416" volume="18720" cg="18.5769231 0 13.5769231" matrix="15.4844033 0 8.57416154 0 29.9146305 0 8.57416154 0 22.2364673"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-510\Properties\Function" value="attachment"/>
          </Collection>
        </Product>
        <Part name="F-510">
          <Material name="Aluminium" density="2780"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="bolt-document" name="ISO-4017-0520.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="bolt" name="Bolt M5x20" partNumber="ISO-4017-0520" source="bought">
          <Link name="Parent" to="bolt-document"/>
          <Inertia mass="0.00461115556" volume="586.661012" cg="9.61521367 0 0" matrix="0.0230921208 0 0 0 0.256881879 0 0 0 0.256881879"/>
          <Collection name="Products"/>
        </Product>
        <Part name="ISO-4017-0520">
          <Material name="Steel" density="7860"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="gear-document" name="F-430.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="gear" name="Gear beam" partNumber="F-430" source="made">
          <Link name="Parent" to="gear-document"/>
          <Inertia mass="0.106752" volume="38400" cg="0 0 3" matrix="228.057856 0 0 0 14.553856 0 0 0 241.9712"/>
          <Collection name="Products"/>
          <Collection name="UserRefProperties">
            <Parameter name="F-430\Properties\Function" value="attachment"/>
          </Collection>
        </Product>
        <Part name="F-430">
          <Material name="Aluminium" density="2780"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document id="latch-document" name="CL-28.CATPart">
        <Link name="Parent" to="documents"/>
        <Product id="latch" name="Hatch latch" partNumber="CL-28" source="bought">
          <Link name="Parent" to="latch-document"/>
          <Inertia mass="0.0153216" volume="13440" cg="0 0 -7" matrix="0.9856896 0 0 0 2.2931328 0 0 0 2.7783168"/>
          <Collection name="Products"/>
        </Product>
        <Part name="CL-28">
          <Material name="Polyamide" density="1140"/>
          <Collection name="Bodies">
            <Body name="PartBody"/>
          </Collection>
          <Collection name="Relations"/>
        </Part>
      </Document>
      <Document name="F-000.CATDrawing">
        <DrawingRoot/>
      </Document>
      <Document name="Materials.CATMaterial">
        <Families/>
      </Document>
    </Collection>
  </Application>
</CatiaTree>
