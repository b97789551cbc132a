<?xml version="1.0" encoding="UTF-8"?>
<CatiaTree format="1" main="wing">
<Application id="app" name="CNEXT"><Collection name="Documents">
<Document id="d1" name="Wing.CATProduct"><Product id="wing" name="Wing" partNumber="W-1"><Link name="Parent" to="d1"/>
<Collection name="Products"><Instance name="Rib.1" reference="rib" position="0 1 0 -1 0 0 0 0 1 5 0 0"/><Instance name="Pin.1" reference="pin" position="1 0 0 0 1 0 0 0 1 0 0 0"/></Collection>
<Collection name="Constraints"><Constraint name="Offset.1" kind="Distance" value="5mm"><Link name="Rib.1"/></Constraint></Collection>
</Product></Document>
<Document name="Rib.CATPart"><Product id="rib" name="Rib"><Inertia mass="0.2" volume="1500" cg="3 3 15" matrix="23 0 1 0 28 0 1 0 28"/><Parameter name="Rib\Mass" value="0.2kg"/></Product>
<Part name="Rib"><Material name="Alloy" density="2780"/><Collection name="Bodies"><Body name="PartBody"/></Collection><Axis name="Spar" points="0 0 0 0 9 0"/></Part></Document>
<Document name="Pin.CATPart"><Product id="pin" name="Pin"><Geometry file="prism.obj" unit="mm"/></Product><Part name="Pin"/></Document>
</Collection></Application>
</CatiaTree>
