package org.massinertia.ontology.facts;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.massinertia.model.graph.ProjectGraph;

/** The classes that are stated of a node when the graph is loaded; all others are inferred. */
public enum Asserted {
  APPLICATION("Application", "Application"),
  OPEN_DOCUMENT("OpenDocument", "Document"),
  COLLECTION("Collection", "Collection"),
  PRODUCT("Product", ProjectGraph.PRODUCT),
  INSTANCE("Instance", ProjectGraph.INSTANCE),
  INCLUSION("Inclusion", ProjectGraph.INCLUSION),
  BODY("Body", "Body"),
  MATERIAL("Material", "Material"),
  PARAMETER("Parameter", "Parameter"),
  CONSTRAINT("Constraint", "Constraint"),
  STIFFNESS_AXIS("StiffnessAxis", "Axis"),
  LINK("Link", "Link"),
  ANALYSIS_ELEMENT("AnalysisElement", "Analysis"),
  CATALOG_ELEMENT("CatalogElement", "Catalog"),
  DRAWING_ELEMENT("DrawingElement", "DrawingRoot"),
  FUNCTIONAL_ELEMENT("FunctionalElement", "FunctionalDescription"),
  MANUFACTURING_ELEMENT("ManufacturingElement", "PPRDocument"),
  MATERIAL_ELEMENT("MaterialElement", "Families"),
  PART_ELEMENT("PartElement", "Part"),
  INTERNAL_OBJECT("InternalObject", ""),
  WITHOUT_VALUE("WithoutValue", ""),
  WITHOUT_VALUE_BELOW("WithoutValueBelow", ""),
  WITH_INSTANCES("WithInstances", ""),
  WITHOUT_INSTANCES("WithoutInstances", ""),
  WITHOUT_PART_ELEMENT("WithoutPartElement", ""),
  POINTING_ABOVE("PointingAbove", ""),
  COPY_OF_PARENT("CopyOfParent", "");

  private static final Map<String, Asserted> BY_TYPE =
      Stream.of(values())
          .filter(kind -> !kind.type.isEmpty())
          .collect(Collectors.toMap(kind -> kind.type, kind -> kind));

  private final String iri;
  private final String type;

  Asserted(String localName, String type) {
    this.iri = Vocabulary.MIP + localName;
    this.type = type;
  }

  /** The class of a node by what its file calls it. */
  static Asserted ofType(String type) {
    return BY_TYPE.getOrDefault(type, INTERNAL_OBJECT);
  }

  public String iri() {
    return iri;
  }

  /** Its place in a set of these classes that is kept as one int. */
  @SuppressWarnings("EnumOrdinal") // The sets never leave the process.
  public int bit() {
    return 1 << ordinal();
  }
}
