package org.massinertia.ontology.reasoner;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.shared.JenaException;
import org.massinertia.model.finding.Refusal;

/** Reads Turtle and RDF/XML: the two syntaxes that fetch nothing. */
public final class RdfFiles {
  private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!--|!DOCTYPE|rdf:RDF)");
  private static final Pattern EXTERNAL_ENTITY =
      Pattern.compile("<!(ENTITY|DOCTYPE)[^>\\[\"']*\\b(SYSTEM|PUBLIC)\\b");

  private RdfFiles() {}

  /** One of the product's own files. */
  public static Graph resource(String name) {
    try (InputStream in = RdfFiles.class.getResourceAsStream("/org/massinertia/ontology/" + name)) {
      return parse(
          name, new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Graph parse(String name, String text) {
    boolean xml = XML.matcher(text).lookingAt();
    if (xml && EXTERNAL_ENTITY.matcher(text).find()) {
      throw unreadable(name, "it names an external entity, and none is read");
    }
    Graph graph = GraphMemFactory.createDefaultGraph();
    try {
      // Blank nodes get the same labels on every run, so that the axioms keep their order.
      RDFParser.fromString(text, xml ? Lang.RDFXML : Lang.TURTLE)
          .base("urn:massinertia:extension")
          .checking(false)
          .labelToNode(
              LabelToNode.createScopeByDocumentHash(
                  java.util.UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))))
          .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
          .parse(graph);
    } catch (JenaException e) {
      throw unreadable(name, String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      throw unreadable(name, "its brackets are nested too deeply");
    }
    return graph;
  }

  private static Refusal unreadable(String name, String cause) {
    return new Refusal(
        "ontology-syntax",
        name,
        "The ontology cannot be read: " + cause + ".",
        "Mend it, or save it from Protégé as Turtle or RDF/XML.");
  }
}
