package org.massinertia.engine.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.massinertia.engine.weighing.Component;
import org.massinertia.engine.weighing.Findings;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.engine.weighing.Substance;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** Tells of a table beside a model that seems to count from another datum, or the other way. */
final class StrayTables {
  /** An aerial or a wheel may stand out by this share of the model's size. */
  private static final double ROOM = 0.05;

  /** With more than this share of its items outside, it is the table that is astray. */
  private static final double MOST_OUTSIDE = 0.3;

  private static final int FEWEST_ITEMS = 5;

  private final Map<Component, Optional<Box>> solids = new HashMap<>();
  private final Findings findings;

  private StrayTables(Findings findings) {
    this.findings = findings;
  }

  static void check(Placed root, Findings findings) {
    if (root.properties().volume() > 0) {
      new StrayTables(findings).lookBelow(root, root.component());
    }
  }

  private Optional<Box> solidsOf(Component component) {
    Optional<Box> known = solids.get(component);
    if (known == null) {
      List<Box> boxes = new ArrayList<>();
      for (Substance substance : component.substances()) {
        if (substance instanceof Substance.Filled filled) {
          boxes.add(filled.bounds());
        }
      }
      for (Component.Member member : component.members()) {
        solidsOf(member.component()).ifPresent(box -> boxes.add(box.toParent(member.frame())));
      }
      known =
          boxes.stream()
              .reduce(Box::union)
              .flatMap(half -> component.halves().stream().map(half::toParent).reduce(Box::union));
      solids.put(component, known);
    }
    return known;
  }

  /** Only the nodes of the project file are opened. */
  private void lookBelow(Placed node, Component aircraft) {
    String file = node.component().definition().file();
    if (file == null) {
      node.component().members().stream()
          .filter(member -> !member.twin())
          .forEach(member -> lookBelow(node.child(member), aircraft));
    } else if (node.properties().volume() == 0) {
      List<Vec3> items = new ArrayList<>();
      collect(node, items);
      solidsOf(aircraft).ifPresent(model -> check(node, file, items, model));
    }
  }

  private static void collect(Placed node, List<Vec3> items) {
    if (node.component().members().isEmpty() && node.properties().hasCentre()) {
      items.add(node.properties().cg());
    }
    node.component().members().forEach(member -> collect(node.child(member), items));
  }

  private void check(Placed node, String file, List<Vec3> items, Box model) {
    if (items.size() < FEWEST_ITEMS) {
      return;
    }
    double room = ROOM * model.diagonal();
    Vec3 span = items.stream().map(Box::of).reduce(Box::union).orElseThrow().size();
    // A table that is larger than the model holds what is not drawn.
    boolean couldFit =
        IntStream.range(0, 3).allMatch(axis -> span.get(axis) <= model.size().get(axis) + room);
    long outside =
        items.stream()
            .filter(item -> model.union(Box.of(item)).size().distanceTo(model.size()) > room)
            .count();
    if (couldFit && outside > MOST_OUTSIDE * items.size()) {
      findings.add(
          Finding.warning(
              Code.TABLE_ASTRAY,
              node.path().text(),
              file
                  + " has "
                  + outside
                  + " of its "
                  + items.size()
                  + " items outside the model. If the model is the whole aircraft, check the table's datum and which way its axes point; `placement` and `orient` move it."));
    }
  }
}
