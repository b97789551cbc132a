package org.massinertia.engine.weighing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.massinertia.model.body.Body;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.finding.Source;
import org.massinertia.model.project.WeightRules;
import org.massinertia.model.space.Frame;
import org.massinertia.model.tree.Definition;
import org.massinertia.model.tree.ProductTree;
import org.massinertia.model.tree.Specification;

/**
 * The tree with all its masses known.
 *
 * @param loads each load by its name: itself, then its mirrored twin if it has one
 * @param components every distinct one, after all those in it
 */
public record WeighedAircraft(
    Placed root, Map<String, List<Placed>> loads, List<Component> components) {
  private static final double MOST_OCCURRENCES = 20_000_000;

  /**
   * Finds densities, integrates the bodies and corrects the masses.
   *
   * @param standIn gives the body that is asked in place of each distinct one
   */
  public static WeighedAircraft of(
      ProductTree tree,
      WeightRules rules,
      UnaryOperator<Body> standIn,
      double tolerance,
      Progress progress,
      Findings findings) {
    Bodies.makeKeys(tree.root());
    Bodies bodies = new Bodies(standIn);
    Resolution resolution = new Resolution(rules, tree.root(), bodies, findings);
    TreePath top = new TreePath(null, tree.root().name());
    Component aircraft = resolution.aircraft(tree.root(), top);
    Component holder =
        resolution.loads(
            new Definition(top.name(), Source.NONE, Specification.EMPTY, List.of(), tree.loads()),
            top);
    if (aircraft.occurrences() + holder.occurrences() > MOST_OCCURRENCES) {
      throw new Refusal(
          "too-large",
          top.text(),
          "Its instances of instances unfold into more than 20,000,000 placed parts.",
          "Select a part of the model, or give repeated items a quantity.");
    }
    List<Component> components = resolution.finish();
    Set<Component> uniform =
        new MissingDensities(findings).check(components, List.of(aircraft, holder));
    bodies.integrate(tolerance, progress, findings);
    findings.stopAtFaults();
    for (Component component : components) {
      component.correct(Correction.of(component, uniform.contains(component), findings));
      if (!component.properties(1).isFinite()) {
        throw new Refusal(
            "not-finite",
            component.path().text(),
            "Its mass or inertia is too large to be a number.",
            "Check its masses, coordinates and quantities.");
      }
    }
    findings.stopAtFaults();
    return new WeighedAircraft(
        new Placed(aircraft, top, Frame.IDENTITY, 1, 1),
        byName(new Placed(holder, top, Frame.IDENTITY, 1, 1)),
        components);
  }

  private static Map<String, List<Placed>> byName(Placed holder) {
    Map<String, List<Placed>> loads = new LinkedHashMap<>();
    List<Placed> current = new ArrayList<>();
    for (Component.Member member : holder.component().members()) {
      if (!member.twin()) {
        current = new ArrayList<>();
        loads.put(member.name(), current);
      }
      current.add(holder.child(member));
    }
    return loads;
  }
}
