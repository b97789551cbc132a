package org.massinertia.reports.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.Aggregate;
import org.massinertia.model.results.CaseResult;
import org.massinertia.model.results.Compartment;
import org.massinertia.model.results.Results;
import org.massinertia.model.space.Vec3;

/**
 * A compartment with the loads that a case puts into it, or a load that is given to no aggregate.
 *
 * @param number of the compartment, from 1; 0 for a load
 * @param node where it is attached: the middle of the compartment's piece of the axis, else its
 *     centre
 * @param loads the part of its mass that is not the empty aircraft's
 */
public record LumpedMass(
    String owner, int number, Vec3 node, MassProperties properties, double loads) {
  private record Place(String aggregate, int compartment) {}

  /**
   * They add up to the case. The compartments come first, all of them, in the same order in every
   * case.
   */
  public static List<LumpedMass> of(Results results, CaseResult loadingCase) {
    Map<Place, MassProperties> pieces = new HashMap<>();
    loadingCase.loads().stream()
        .flatMap(load -> load.pieces().stream())
        .forEach(
            piece ->
                pieces.merge(
                    new Place(piece.aggregate(), piece.compartment()),
                    piece.properties(),
                    MassProperties::plus));
    List<LumpedMass> masses = new ArrayList<>();
    for (Aggregate aggregate : results.aggregates()) {
      for (int k = 0; k < aggregate.compartments().size(); k++) {
        Compartment compartment = aggregate.compartments().get(k);
        MassProperties empty = compartment.estimate().properties();
        MassProperties added =
            pieces.getOrDefault(new Place(aggregate.name(), k), MassProperties.ZERO);
        Vec3 node =
            aggregate.axis().isEmpty() && empty.hasMass()
                ? empty.cg()
                : compartment.frame().origin();
        masses.add(new LumpedMass(aggregate.name(), k + 1, node, empty.plus(added), added.mass()));
      }
    }
    for (CaseResult.OnBoard load : loadingCase.loads()) {
      if (load.pieces().isEmpty() && load.properties().hasMass()) {
        masses.add(
            new LumpedMass(
                load.name(),
                0,
                load.properties().cg(),
                load.properties(),
                load.properties().mass()));
      }
    }
    return masses;
  }

  public boolean isLoad() {
    return number == 0;
  }

  /** Begins with a word of our own, so that no name can pass for a directive in a comment. */
  public String describe() {
    return isLoad() ? "Load " + owner : "Compartment " + number + " of " + owner;
  }
}
