package org.massinertia.model.results;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.mass.Sigma;
import org.massinertia.model.space.Frame;

/** One occurrence in a {@link ResultTree}, in the aircraft's frame. Made on demand. */
public final class TreeNode {
  private final ResultTree tree;
  private final @Nullable TreeNode parent;
  private final String name;
  private final int item;
  private final Frame frame;
  private final double quantity;

  TreeNode(
      ResultTree tree,
      @Nullable TreeNode parent,
      String name,
      int item,
      Frame frame,
      double quantity) {
    this.tree = tree;
    this.parent = parent;
    this.name = name;
    this.item = item;
    this.frame = frame;
    this.quantity = quantity;
  }

  public String name() {
    return name;
  }

  /** The names from below the root down to this node, joined by slashes; empty for the root. */
  public String path() {
    if (parent == null) {
      return "";
    }
    return parent.parent == null ? name : parent.path() + "/" + name;
  }

  public int itemIndex() {
    return item;
  }

  public ResultTree.Item item() {
    return tree.items().get(item);
  }

  public Frame frame() {
    return frame;
  }

  /** How many pieces it stands for, with the quantities above it multiplied in. */
  public double quantity() {
    return quantity;
  }

  /** Of all its pieces, which stand at one place and share their errors. */
  public Estimate estimate() {
    Sigma one = item().sigma();
    Sigma all =
        one == null || quantity == 1
            ? one
            : new Sigma(one.mass() * quantity, one.cg(), one.inertia().times(quantity));
    return new Estimate(item().properties().toParent(frame).repeated(quantity), all);
  }

  public int childCount() {
    return item().children().size();
  }

  public TreeNode child(int index) {
    ResultTree.Child child = item().children().get(index);
    return new TreeNode(
        tree,
        this,
        child.name(),
        child.item(),
        frame.place(child.frame()),
        quantity * child.quantity());
  }

  public List<TreeNode> children() {
    return IntStream.range(0, childCount()).mapToObj(this::child).toList();
  }
}
