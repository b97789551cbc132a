package org.massinertia.engine.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.engine.weighing.Substance;
import org.massinertia.engine.weighing.Traits;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.project.WeightRules;
import org.massinertia.model.results.Breakdown;
import org.massinertia.model.space.Frame;

/** Sums the empty aircraft by functional group, inferred class, material and maturity. */
public final class Breakdowns {
  private static final String REST = "(not stated)";

  private record Label(Traits traits, @Nullable String material) {}

  private record Scaled(Component component, double fromAbove) {}

  private final Map<Scaled, Map<Label, MassProperties>> ofAssemblies = new HashMap<>();

  private Breakdowns() {}

  /** Only the kinds of which the project says anything. */
  public static List<Breakdown> of(Placed root, WeightRules rules) {
    Map<Label, MassProperties> sums = new Breakdowns().sums(root.component(), 1);
    List<Breakdown> breakdowns = new ArrayList<>();
    for (Breakdown.Kind kind : Breakdown.Kind.values()) {
      Map<String, Breakdown.Row> rows = new LinkedHashMap<>();
      sums.forEach(
          (label, sum) -> {
            for (String name : names(kind, label)) {
              rows.merge(
                  name,
                  new Breakdown.Row(name, sum, sum.mass() * label.traits.allowance(rules)),
                  (a, b) ->
                      new Breakdown.Row(
                          name, a.properties().plus(b.properties()), a.growth() + b.growth()));
            }
          });
      if (rows.keySet().stream().anyMatch(name -> !name.equals(REST))) {
        Comparator<Breakdown.Row> restLast = Comparator.comparing(row -> row.name().equals(REST));
        breakdowns.add(
            new Breakdown(
                kind,
                rows.values().stream()
                    .sorted(restLast.thenComparingDouble(row -> -row.properties().mass()))
                    .toList()));
      }
    }
    return breakdowns;
  }

  private static List<String> names(Breakdown.Kind kind, Label label) {
    Traits traits = label.traits;
    return switch (kind) {
      case GROUP -> List.of(Objects.requireNonNullElse(traits.group(), REST));
      case CLASS -> traits.classes().isEmpty() ? List.of(REST) : traits.classes();
      case MATERIAL -> List.of(Objects.requireNonNullElse(label.material, REST));
      case MATURITY ->
          List.of(
              traits.maturity() == null ? REST : traits.maturity().name().toLowerCase(Locale.ROOT));
    };
  }

  private Map<Label, MassProperties> sums(Component component, double fromAbove) {
    Scaled key = new Scaled(component, fromAbove);
    Map<Label, MassProperties> known = ofAssemblies.get(key);
    if (known != null) {
      return known;
    }
    Map<Label, MassProperties> sums = new LinkedHashMap<>();
    addSubstances(component, fromAbove, Frame.IDENTITY, 1, sums);
    double inner = component.innerScale(fromAbove);
    for (Component.Member member : component.allMembers()) {
      if (member.component().members().isEmpty()) {
        addSubstances(member.component(), inner, member.frame(), member.quantity(), sums);
      } else {
        sums(member.component(), inner)
            .forEach(
                (label, sum) ->
                    sums.merge(
                        label,
                        sum.toParent(member.frame()).repeated(member.quantity()),
                        MassProperties::plus));
      }
    }
    ofAssemblies.put(key, sums);
    return sums;
  }

  private static void addSubstances(
      Component component,
      double fromAbove,
      Frame frame,
      double quantity,
      Map<Label, MassProperties> sums) {
    for (Substance substance : component.substances()) {
      MassProperties corrected =
          substance.whole().scaled(component.innerScale(fromAbove)).repeated(quantity);
      for (Frame half : component.halves()) {
        sums.merge(
            new Label(component.traits(), substance.material()),
            corrected.toParent(frame.place(half)),
            MassProperties::plus);
      }
    }
  }
}
