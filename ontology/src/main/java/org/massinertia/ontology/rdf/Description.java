package org.massinertia.ontology.rdf;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.mass.Sigma;
import org.massinertia.model.results.Estimate;

/** The triples about one subject, in the product's vocabulary. Absent values are left out. */
final class Description {
  private static final List<String> INERTIA = List.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz");
  private final Node subject;
  private final List<Triple> triples = new ArrayList<>();

  Description(Node subject, String type) {
    this.subject = subject;
    triples.add(Triple.create(subject, RDF.Nodes.type, Terms.mip(type)));
  }

  Description with(String property, @Nullable Object value) {
    if (value != null) {
      triples.add(
          Triple.create(
              subject,
              Terms.mip(property),
              value instanceof Node node ? node : Terms.literal(value)));
    }
    return this;
  }

  Description with(Estimate estimate) {
    Sigma sigma = estimate.sigma();
    return with(estimate.properties()).with("massSigma", sigma == null ? null : sigma.mass());
  }

  Description with(MassProperties properties) {
    with("mass", properties.mass()).with("volume", properties.volume());
    if (properties.hasMass()) {
      with("x", properties.cg().x()).with("y", properties.cg().y()).with("z", properties.cg().z());
    }
    double[] inertia = properties.inertia().toArray();
    for (int i = 0; i < inertia.length; i++) {
      with(INERTIA.get(i), inertia[i]);
    }
    return this;
  }

  List<Triple> triples() {
    return triples;
  }
}
