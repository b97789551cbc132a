package org.massinertia.ontology.reasoner;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import openllet.aterm.ATermAppl;
import openllet.core.utils.ATermUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;

/**
 * A set of texts or numbers: as Openllet's term, and as a test that sorts nodes into shapes. All
 * numbers become decimals, since OWL holds 1.0 as a double to be another value than 1.0.
 */
record DataRange(ATermAppl term, Predicate<Object> test, String words) {
  private static final String STRING = XSD.NS + "string";
  private static final String DECIMAL = XSD.NS + "decimal";
  private static final Set<String> NUMBERS =
      Set.of(DECIMAL, XSD.NS + "integer", XSD.NS + "double", XSD.NS + "float");

  static ATermAppl literal(Object value) {
    return value instanceof BigDecimal number
        ? ATermUtils.makeTypedLiteral(number.toPlainString(), DECIMAL)
        : ATermUtils.makeTypedLiteral(value.toString(), STRING);
  }

  static DataRange exactly(Node literal, Statements file) {
    Object wanted = value(literal, file);
    return new DataRange(
        ATermUtils.makeValue(literal(wanted)),
        value ->
            (value instanceof BigDecimal a && wanted instanceof BigDecimal b)
                ? a.compareTo(b) == 0
                : value.equals(wanted),
        "is \"" + wanted + "\"");
  }

  /** The ranges of which an expression is the union. */
  static List<DataRange> alternatives(Node range, Statements file) {
    if (range.equals(RDFS.Nodes.Literal)) {
      return List.of(new DataRange(ATermUtils.TOP_LIT, value -> true, "is given"));
    }
    if (range.isURI()) {
      return List.of(datatype(range, file));
    }
    Node values = file.takeOne(range, OWL2.oneOf.asNode());
    if (values != null) {
      return file.takeList(values).stream().map(literal -> exactly(literal, file)).toList();
    }
    Node datatype = file.takeOne(range, OWL2.onDatatype.asNode());
    Node restrictions = file.takeOne(range, OWL2.withRestrictions.asNode());
    if (datatype == null || restrictions == null) {
      throw file.refusal(
          "A range of values needs owl:oneOf, or owl:onDatatype with owl:withRestrictions.");
    }
    DataRange base = datatype(datatype, file);
    List<DataRange> facets =
        file.takeList(restrictions).stream()
            .flatMap(facet -> file.take(facet, Node.ANY, Node.ANY).stream())
            .map(facet -> facet(facet, datatype.getURI().equals(STRING), file))
            .toList();
    return List.of(
        new DataRange(
            ATermUtils.makeRestrictedDatatype(
                base.term, facets.stream().map(DataRange::term).toArray(ATermAppl[]::new)),
            facets.stream().map(DataRange::test).reduce(base.test, Predicate::and),
            facets.stream().map(DataRange::words).collect(Collectors.joining(" and "))));
  }

  private static DataRange datatype(Node datatype, Statements file) {
    if (datatype.hasURI(STRING)) {
      return new DataRange(ATermUtils.makeTermAppl(STRING), String.class::isInstance, "is given");
    }
    if (datatype.isURI() && NUMBERS.contains(datatype.getURI())) {
      return new DataRange(
          ATermUtils.makeTermAppl(DECIMAL), BigDecimal.class::isInstance, "is given");
    }
    throw file.refusal(
        "Values are xsd:string or xsd:decimal, not " + file.shortName(datatype) + ".");
  }

  private static DataRange facet(Triple facet, boolean text, Statements file) {
    String iri = facet.getPredicate().getURI();
    Object bound = value(facet.getObject(), file);
    ATermAppl term = ATermUtils.makeFacetRestriction(ATermUtils.makeTermAppl(iri), literal(bound));
    if (text && iri.equals(XSD.NS + "pattern") && bound instanceof String regex) {
      try {
        BoundedPattern pattern = new BoundedPattern(Pattern.compile(regex), file);
        return new DataRange(
            term, value -> pattern.matches(value.toString()), "matches \"" + regex + "\"");
      } catch (PatternSyntaxException e) {
        throw file.refusal(
            "The pattern \"" + regex + "\" is no regular expression: " + e.getDescription() + ".");
      }
    }
    if (!text && bound instanceof BigDecimal limit) {
      DataRange range =
          switch (iri.replace(XSD.NS, "")) {
            case "minInclusive" ->
                new DataRange(
                    term,
                    value -> limit.compareTo((BigDecimal) value) <= 0,
                    "is at least " + limit);
            case "minExclusive" ->
                new DataRange(
                    term, value -> limit.compareTo((BigDecimal) value) < 0, "is over " + limit);
            case "maxInclusive" ->
                new DataRange(
                    term, value -> limit.compareTo((BigDecimal) value) >= 0, "is at most " + limit);
            case "maxExclusive" ->
                new DataRange(
                    term, value -> limit.compareTo((BigDecimal) value) > 0, "is under " + limit);
            default -> null;
          };
      if (range != null) {
        return range;
      }
    }
    throw file.refusal(
        "The facet "
            + file.shortName(facet.getPredicate())
            + " cannot be used here: texts take xsd:pattern, numbers take bounds.");
  }

  private static Object value(Node literal, Statements file) {
    if (literal.isLiteral() && NUMBERS.contains(literal.getLiteralDatatypeURI())) {
      try {
        BigDecimal number = new BigDecimal(literal.getLiteralLexicalForm());
        if (Math.abs((long) number.scale()) < 400) {
          return number;
        }
      } catch (NumberFormatException e) {
        throw file.refusal(literal + " is not a number.");
      }
    } else if (literal.isLiteral()) {
      return literal.getLiteralLexicalForm();
    }
    throw file.refusal(file.shortName(literal) + " is neither a text nor a usable number.");
  }
}
