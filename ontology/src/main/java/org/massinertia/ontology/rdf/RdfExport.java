package org.massinertia.ontology.rdf;

import java.io.Writer;
import java.util.List;
import java.util.TreeMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.compose.DisjointUnion;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriterRegistry;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.writer.WriterStreamRDFBlocks;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.massinertia.ontology.facts.Vocabulary;

/** The ontology and a project's nodes as one OWL document that needs no other. */
public final class RdfExport {
  private final Graph schema;
  private final Graph nodes;

  public RdfExport(List<Graph> ontologies, Graph nodes) {
    this.nodes = nodes;
    schema = merged(ontologies);
    // A document has one header, and an editor would try to fetch what it imports.
    schema.remove(Node.ANY, OWL2.imports.asNode(), Node.ANY);
    for (Triple header : schema.find(Node.ANY, RDF.Nodes.type, OWL2.Ontology.asNode()).toList()) {
      if (!header.getSubject().hasURI(Vocabulary.MIP.replace("#", ""))) {
        schema.remove(header.getSubject(), Node.ANY, Node.ANY);
      }
    }
    nodes
        .find()
        .filterKeep(triple -> triple.getObject().isLiteral())
        .forEach(
            triple ->
                schema.add(triple.getPredicate(), RDF.Nodes.type, OWL2.DatatypeProperty.asNode()));
  }

  /** The ontologies as one new graph, with the product's prefixes. */
  public static Graph merged(List<Graph> ontologies) {
    Graph merged = GraphMemFactory.createDefaultGraphSameTerm();
    ontologies.forEach(ontology -> ontology.find().forEach(merged::add));
    merged.getPrefixMapping().setNsPrefixes(Terms.prefixes());
    return merged;
  }

  public void writeTurtle(Writer out) {
    write(schema, RDFFormat.TURTLE_PRETTY, out);
    StreamRDF stream = new WriterStreamRDFBlocks(out, RIOT.getContext());
    stream.start();
    new TreeMap<>(Terms.prefixes().getNsPrefixMap()).forEach(stream::prefix);
    nodes.find().forEach(stream::triple);
    stream.finish();
  }

  public void writeXml(Writer out) {
    Graph all = new DisjointUnion(schema, nodes);
    all.getPrefixMapping().setNsPrefixes(Terms.prefixes());
    write(all, RDFFormat.RDFXML_PLAIN, out);
  }

  private static void write(Graph graph, RDFFormat format, Writer out) {
    RDFWriterRegistry.getWriterGraphFactory(format)
        .create(format)
        .write(
            out, graph, PrefixMapFactory.create(graph.getPrefixMapping()), null, RIOT.getContext());
  }
}
