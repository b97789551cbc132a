package org.massinertia.geometry.rfunction.expression;

import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/**
 * A function of a point that is written in Java; {@link Algebra#field} makes an expression of it.
 * It must be defined everywhere, continuous, safe for several threads, and smooth near its zeros.
 */
public interface NativeField {
  /** Names the function and all its data: fields with equal keys are taken to be equal. */
  String key();

  double value(double x, double y, double z);

  Vec3 gradient(double x, double y, double z);

  /**
   * Encloses the value and the gradient over a box. Bounds may be infinite, but should close in as
   * the box shrinks; the box itself may be flat, or as large as 1e12.
   */
  Enclosure enclose(Box box);

  /** A partial derivative as a field. By default its own gradient is numerical and not bounded. */
  default NativeField partial(int axis) {
    return new NumericalPartial(this, axis);
  }
}
