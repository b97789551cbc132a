package org.massinertia.ontology;

import java.util.ArrayList;
import java.util.List;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.project.Project;
import org.massinertia.model.tree.Definition;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.ProductTree;
import org.massinertia.ontology.check.Checks;
import org.massinertia.ontology.check.Contradictions;
import org.massinertia.ontology.check.MassParameters;
import org.massinertia.ontology.facts.Facts;
import org.massinertia.ontology.rdf.StructureGraph;
import org.massinertia.ontology.reasoner.Classification;
import org.massinertia.ontology.reasoner.Schema;
import org.massinertia.ontology.structure.Reach;
import org.massinertia.ontology.structure.TreeBuilder;

/** A project graph, classified and checked. It is used from one thread. */
public final class Analysis {
  private final Schema schema;
  private final Facts facts;
  private final Classification classes;
  private final Definition root;
  private final List<Occurrence> loads;
  private final Reach reach;
  private final MassParameters masses;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  private Analysis(Project project) {
    facts = new Facts(project);
    schema = Schema.of(project.extensions());
    classes = new Classification(schema, facts);
    TreeBuilder builder = new TreeBuilder(facts, classes);
    root = builder.define(project.root());
    GraphNode carried = project.loads();
    loads = carried == null ? List.of() : builder.define(carried).children();
    reach = new Reach(project, facts, classes, builder);
    masses = new MassParameters(project.rules(), facts, reach, builder);
    Contradictions contradictions = new Contradictions(facts, classes, reach);
    faults.addAll(builder.faults());
    faults.addAll(contradictions.faults());
    findings.addAll(contradictions.findings());
    List<GraphNode> checked =
        facts.layout().nodes().stream()
            .filter(node -> reach.keeps(node) && !node.equals(carried))
            .toList();
    findings.addAll(
        new Checks(
                new StructureGraph(facts, classes, reach, node -> true, masses::of),
                classes,
                reach,
                masses)
            .findings(checked));
  }

  /**
   * Analyses a project. What is wrong with its structure is kept for {@link #tree} to refuse, so
   * that it can still be looked at.
   *
   * @throws Refusal if one of its ontology files cannot be used
   */
  public static Analysis of(Project project) {
    return new Analysis(project);
  }

  /**
   * Loads the libraries and the ontology, which may go on in another thread while files are read.
   */
  public static void warmUp() {
    WarmUp.run();
  }

  /**
   * The tree that is to be weighed.
   *
   * @throws Refusal for loops, contradictions, and selections that match nothing
   */
  public ProductTree tree() {
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    return new ProductTree(root, loads, reach.counts(), List.copyOf(findings));
  }
}
