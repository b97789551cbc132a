package org.massinertia.geometry.rfunction.expression;

import java.util.ArrayList;
import java.util.List;
import org.massinertia.model.space.Vec3;

/** The directions along which an expression measures: the normals of its linear parts. */
public final class Directions {
  private Directions() {}

  /** A unit vector for each use of a coordinate, or of a sum of coordinates, by some nodes. */
  public static List<Vec3> of(List<Expression> nodes) {
    List<Vec3> directions = new ArrayList<>();
    for (Expression node : nodes) {
      Vec3 slope = Vec3.ZERO;
      for (int i = 0; i < node.arity(); i++) {
        if (!node.operand(i).isCoordinate()) continue;
        if (node.op() == Op.SUM) slope = slope.plus(node.operand(i).slope().times(node.weight(i)));
        else directions.add(node.operand(i).slope());
      }
      if (slope.length() > 0 && Double.isFinite(slope.length())) directions.add(slope.unit());
    }
    return List.copyOf(directions);
  }
}
