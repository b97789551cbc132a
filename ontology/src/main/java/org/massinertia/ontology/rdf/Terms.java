package org.massinertia.ontology.rdf;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shared.PrefixMapping;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.ontology.facts.Vocabulary;

/** Makes Jena's nodes. */
public final class Terms {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private Terms() {}

  public static Node mip(String localName) {
    return NodeFactory.createURI(Vocabulary.MIP + localName);
  }

  static Node result(String name) {
    return NodeFactory.createURI(Vocabulary.RESULT + name);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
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
        : NodeFactory.createLiteralString(printable(value.toString()));
  }

  /** Control characters become spaces: XML cannot hold them, and terminals obey them. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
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
