package org.massinertia.ontology.rdf;

import java.math.BigDecimal;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shared.PrefixMapping;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.ontology.facts.Vocabulary;

/** Makes Jena's nodes. */
public final class Terms {
  private Terms() {}

  public static Node mip(String localName) {
    return NodeFactory.createURI(Vocabulary.MIP + localName);
  }

  public static Node of(GraphNode node) {
    return NodeFactory.createURI(Vocabulary.NODE + node.id());
  }

  public static Node literal(Object value) {
    if (value instanceof BigDecimal number) {
      return NodeFactory.createLiteralDT(number.toPlainString(), XSDDatatype.XSDdecimal);
    }
    if (value instanceof Double) {
      return NodeFactory.createLiteralDT(value.toString(), XSDDatatype.XSDdouble);
    }
    if (value instanceof Integer) {
      return NodeFactory.createLiteralDT(value.toString(), XSDDatatype.XSDinteger);
    }
    return value instanceof Boolean
        ? NodeFactory.createLiteralDT(value.toString(), XSDDatatype.XSDboolean)
        : NodeFactory.createLiteralString(value.toString());
  }

  /** The prefixes that exports use and that queries need not declare. */
  public static PrefixMapping prefixes() {
    return PrefixMapping.Factory.create()
        .setNsPrefixes(PrefixMapping.Standard)
        .removeNsPrefix("dc")
        .setNsPrefix("mip", Vocabulary.MIP)
        .setNsPrefix("attr", Vocabulary.ATTRIBUTE)
        .setNsPrefix("node", Vocabulary.NODE)
        .setNsPrefix("result", Vocabulary.RESULT);
  }
}
