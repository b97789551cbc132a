package org.massinertia.model.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.passport.Passport;

/**
 * A project as it was read.
 *
 * @param root a product that holds the aggregates, or the root of a bare file
 * @param loads a product that holds an instance per load, if there are any
 * @param extensions the user's own ontology files
 */
public record Project(
    Passport passport,
    ProjectGraph graph,
    GraphNode root,
    @Nullable GraphNode loads,
    List<Extension> extensions,
    WeightRules rules,
    CenteringPlan centering,
    List<Finding> findings) {
  /** An ontology file, already decoded; its name tells the syntax. */
  public record Extension(String name, String text) {}
}
