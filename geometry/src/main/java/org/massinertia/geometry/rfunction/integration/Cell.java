package org.massinertia.geometry.rfunction.integration;

import org.massinertia.geometry.rfunction.logic.Formula;
import org.massinertia.model.space.Box;

/**
 * A box, the body's formula within it, what is known of its moments, and where to divide it next.
 *
 * @param waited how often it has been divided since it first could have been integrated
 */
record Cell(
    Box box, Formula formula, State state, Estimate estimate, int axis, double place, int waited) {
  enum State {
    /** Full, or integrated. */
    MEASURED,
    /** Only guessed at, until it is smaller. */
    GUESSED,
    /** Crossed by a plane across an axis, at which it is always divided. */
    STEPPED
  }

  boolean canDivide() {
    return axis >= 0 && place > box.min().get(axis) && place < box.max().get(axis);
  }
}
