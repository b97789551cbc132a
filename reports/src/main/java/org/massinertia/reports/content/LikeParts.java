package org.massinertia.reports.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/** Gives the like parts of an assembly one row, with a count. */
public final class LikeParts {
  private LikeParts() {}

  /**
   * The tree with the like children of each item as one child, whose quantity is their sum. It
   * stands at the mean of their placements, which is no true frame: masses and centres come out
   * right through it, being linear in the placement, but inertia does not.
   */
  public static ResultTree folded(ResultTree tree) {
    List<ResultTree.Item> items = new ArrayList<>();
    for (ResultTree.Item item : tree.items()) {
      List<ResultTree.Child> children = item.children();
      List<ResultTree.Child> fewer = children.size() < 2 ? children : folded(tree, children);
      items.add(fewer.size() == children.size() ? item : withChildren(item, fewer));
    }
    return new ResultTree(tree.name(), items);
  }

  private static List<ResultTree.Child> folded(ResultTree tree, List<ResultTree.Child> children) {
    Map<Likeness, Integer> places = new HashMap<>(2 * children.size());
    Map<Integer, List<ResultTree.Child>> repeated = new HashMap<>();
    List<ResultTree.Child> rows = new ArrayList<>();
    for (ResultTree.Child child : children) {
      ResultTree.Item item = tree.items().get(child.item());
      // Only the instances of one item have the same below them, and share their error.
      boolean plain = item.children().isEmpty() && item.sigma() == null;
      Integer place =
          places.putIfAbsent(
              new Likeness(child.name(), item, plain ? -1 : child.item()), rows.size());
      if (place == null) {
        rows.add(child);
      } else {
        repeated
            .computeIfAbsent(place, first -> new ArrayList<>(List.of(rows.get(first))))
            .add(child);
      }
    }
    repeated.forEach((place, same) -> rows.set(place, merged(tree, same)));
    return rows;
  }

  private static ResultTree.Child merged(ResultTree tree, List<ResultTree.Child> same) {
    ResultTree.Child first = same.get(0);
    Vec3 own = tree.items().get(first.item()).properties().cg();
    Frame mean =
        new Frame(
            mean(
                same,
                child ->
                    child
                        .frame()
                        .pointToParent(
                            tree.items().get(child.item()).properties().cg().minus(own))),
            mean(same, child -> child.frame().x()),
            mean(same, child -> child.frame().y()),
            mean(same, child -> child.frame().z()));
    return new ResultTree.Child(Likeness.stem(first.name()), first.item(), mean, quantity(same));
  }

  private static Vec3 mean(List<ResultTree.Child> same, Function<ResultTree.Child, Vec3> value) {
    double all = quantity(same);
    return same.stream()
        .map(child -> value.apply(child).times(all == 0 ? 0 : child.quantity() / all))
        .reduce(Vec3.ZERO, Vec3::plus);
  }

  private static double quantity(List<ResultTree.Child> same) {
    return same.stream().mapToDouble(ResultTree.Child::quantity).sum();
  }

  private static ResultTree.Item withChildren(
      ResultTree.Item item, List<ResultTree.Child> children) {
    return new ResultTree.Item(
        item.partNumber(),
        item.properties(),
        item.sigma(),
        item.correction(),
        item.material(),
        item.maturity(),
        item.group(),
        item.growth(),
        item.target(),
        item.shapes(),
        children,
        item.grade(),
        item.source(),
        item.density());
  }
}
