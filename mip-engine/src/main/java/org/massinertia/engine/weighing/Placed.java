package org.massinertia.engine.weighing;

import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;

/**
 * An occurrence of a component.
 *
 * @param fromAbove the product of the corrections and factors above it
 * @param quantity the product of the quantities down to it
 */
public record Placed(
    Component component, TreePath path, Frame frame, double fromAbove, double quantity) {
  public MassProperties properties() {
    return component.properties(fromAbove).toParent(frame).repeated(quantity);
  }

  public Placed child(Component.Member member) {
    return new Placed(
        member.component(),
        path.child(member.name()),
        frame.place(member.frame()),
        component.innerScale(fromAbove),
        quantity * member.quantity());
  }

  /** The same occurrence in another frame. */
  public Placed in(Frame other) {
    return new Placed(component, path, other, fromAbove, quantity);
  }

  /** What one of its substances, or a piece of one, really weighs; the frame is left alone. */
  public MassProperties corrected(MassProperties uncorrected) {
    return uncorrected.scaled(component.innerScale(fromAbove)).repeated(quantity);
  }
}
