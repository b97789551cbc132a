package org.massinertia.ontology;

import java.util.List;
import org.massinertia.model.finding.Source;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.passport.Passport;
import org.massinertia.model.project.CenteringPlan;
import org.massinertia.model.project.Project;
import org.massinertia.model.project.WeightRules;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.Specification;

/** Analyses a small project, so that the first real one finds the libraries loaded. */
final class WarmUp {
  private static boolean done;

  private WarmUp() {}

  /** A second caller waits for the first: Jena's classes can deadlock if two threads load them. */
  static synchronized void run() {
    if (done) {
      return;
    }
    ProjectGraph graph = new ProjectGraph();
    GraphNode root = graph.define("Assembly", Specification.EMPTY, Source.NONE);
    graph.place(
        root,
        "Part.1",
        graph.define("Part", Specification.builder().mass(1.0).build(), Source.NONE),
        Placing.IN_PLACE,
        Source.NONE);
    Analysis.of(
        new Project(
            Passport.named(root.name()),
            graph,
            root,
            null,
            List.of(),
            WeightRules.NONE,
            CenteringPlan.NONE,
            List.of()));
    done = true;
  }
}
