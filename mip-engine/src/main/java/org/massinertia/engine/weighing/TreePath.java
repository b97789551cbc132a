package org.massinertia.engine.weighing;

import org.jspecify.annotations.Nullable;

/** Where a node stands in the tree. The text is built only when a message needs it. */
public record TreePath(@Nullable TreePath parent, String name) {
  public TreePath child(String childName) {
    return new TreePath(this, childName);
  }

  /** The names below the root, joined by slashes; the root goes by its own name. */
  public String text() {
    return parent == null || parent.parent == null ? name : parent.text() + "/" + name;
  }
}
