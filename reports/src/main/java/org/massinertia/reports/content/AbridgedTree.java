package org.massinertia.reports.content;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.Estimate;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.TreeNode;
import org.massinertia.reports.language.Language;
import org.massinertia.reports.table.Digits;

/**
 * The tree as rows, depth first. A tree with too many nodes shows its heaviest ones, with a row for
 * the rest at each place, so that the rows under a node still add up to it.
 */
final class AbridgedTree implements Iterable<AbridgedTree.Row> {
  private static final int MOST_ROWS_ABRIDGED = 50_000;
  private static final int LEAST_CHILDREN = 12;

  /** A node, or without one the sum of those that are left out. */
  record Row(String name, int level, Estimate estimate, double growth, @Nullable TreeNode node) {}

  /** A node to be shown; {@code shown} stays empty where what is below it is not. */
  private static final class Branch {
    private final TreeNode node;
    private final List<Branch> shown = new ArrayList<>();
    private @Nullable Row rest;
    private final int level;

    Branch(TreeNode node, int level) {
      this.node = node;
      this.level = level;
    }

    double mass() {
      return Math.abs(node.item().properties().mass() * node.quantity());
    }
  }

  private final ResultTree tree;
  private final Language language;
  private final double nodes;
  private final @Nullable List<Row> abridged;

  AbridgedTree(ResultTree tree, int mostRows, Language language) {
    this.language = language;
    this.tree = tree;
    double[] sizes = new double[tree.items().size()];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = 1;
      for (ResultTree.Child child : tree.items().get(k).children()) {
        sizes[k] += sizes[child.item()];
      }
    }
    nodes = sizes[sizes.length - 1];
    abridged = nodes <= mostRows ? null : abridge(Math.min(mostRows, MOST_ROWS_ABRIDGED));
  }

  /** Says what is left out; empty if nothing is. */
  String note() {
    return abridged == null
        ? ""
        : language.say(
            "The tree has {0} nodes: the heaviest are shown, and the others are summed.",
            Digits.significant(nodes, 15));
  }

  @Override
  public Iterator<Row> iterator() {
    return abridged != null ? abridged.iterator() : new Walk(tree, item -> true);
  }

  /**
   * The first so many nodes whose item passes a test, found without visiting the branches that hold
   * none.
   */
  static List<Row> matching(ResultTree tree, Predicate<ResultTree.Item> test, int mostRows) {
    BitSet holds = new BitSet();
    for (int k = 0; k < tree.items().size(); k++) {
      ResultTree.Item item = tree.items().get(k);
      boolean found = test.test(item);
      for (int child = 0; !found && !holds.isEmpty() && child < item.children().size(); child++) {
        found = holds.get(item.children().get(child).item());
      }
      if (found) {
        holds.set(k);
      }
    }
    if (holds.isEmpty()) {
      return List.of();
    }
    Iterable<Row> visited = () -> new Walk(tree, holds::get);
    return StreamSupport.stream(visited.spliterator(), false)
        .filter(row -> row.node() != null && test.test(row.node().item()))
        .limit(mostRows)
        .toList();
  }

  private List<Row> abridge(int mostRows) {
    Branch root = new Branch(tree.root(), 0);
    Queue<Branch> closed = new PriorityQueue<>(Comparator.comparingDouble(Branch::mass).reversed());
    closed.add(root);
    int room = mostRows - 1;
    while (!closed.isEmpty() && room > LEAST_CHILDREN) {
      Branch branch = closed.remove();
      room -= open(branch, Math.max(LEAST_CHILDREN, room / 4));
      branch.shown.stream().filter(child -> child.node.childCount() > 0).forEach(closed::add);
    }
    List<Row> rows = new ArrayList<>();
    collect(root, rows);
    return rows;
  }

  /** Shows at most so many children, in the tree's order, and tells how many rows that takes. */
  private int open(Branch branch, int mostChildren) {
    List<ResultTree.Child> children = branch.node.item().children();
    double[] masses =
        children.stream()
            .mapToDouble(
                child ->
                    Math.abs(child.quantity() * tree.items().get(child.item()).properties().mass()))
            .toArray();
    int shown = children.size() <= mostChildren + 1 ? children.size() : mostChildren;
    BitSet heaviest = new BitSet();
    Arrays.stream(Ranking.largest(masses, shown)).forEach(heaviest::set);
    MassProperties rest = MassProperties.ZERO;
    double growth = 0;
    for (int k = 0; k < children.size(); k++) {
      TreeNode child = branch.node.child(k);
      if (heaviest.get(k)) {
        branch.shown.add(new Branch(child, branch.level + 1));
      } else {
        rest = rest.plus(child.estimate().properties());
        growth += child.item().growth() * child.quantity();
      }
    }
    if (shown == children.size()) {
      return shown;
    }
    branch.rest =
        new Row(
            language.count(children.size() - shown, "other item"),
            branch.level + 1,
            Estimate.of(rest),
            growth,
            null);
    return shown + 1;
  }

  private static void collect(Branch branch, List<Row> rows) {
    rows.add(row(branch.node, branch.level));
    branch.shown.forEach(child -> collect(child, rows));
    if (branch.rest != null) {
      rows.add(branch.rest);
    }
  }

  private static Row row(TreeNode node, int level) {
    return new Row(
        node.name(), level, node.estimate(), node.item().growth() * node.quantity(), node);
  }

  /** Holds only the path to the current node. */
  private static final class Walk implements Iterator<Row> {
    private record Place(TreeNode parent, Iterator<Integer> children) {}

    private final Deque<Place> path = new ArrayDeque<>();
    private final IntPredicate entered;
    private @Nullable TreeNode next;

    Walk(ResultTree tree, IntPredicate entered) {
      this.entered = entered;
      next = tree.root();
    }

    @Override
    public boolean hasNext() {
      return next != null;
    }

    @Override
    public Row next() {
      TreeNode node = next;
      if (node == null) {
        throw new NoSuchElementException();
      }
      Row row = row(node, path.size());
      if (node.childCount() > 0) {
        List<ResultTree.Child> children = node.item().children();
        path.push(
            new Place(
                node,
                IntStream.range(0, children.size())
                    .filter(k -> entered.test(children.get(k).item()))
                    .iterator()));
      }
      while (!path.isEmpty() && !path.element().children().hasNext()) {
        path.pop();
      }
      next =
          path.isEmpty() ? null : path.element().parent().child(path.element().children().next());
      return row;
    }
  }
}
