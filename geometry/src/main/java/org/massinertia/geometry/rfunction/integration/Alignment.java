package org.massinertia.geometry.rfunction.integration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.massinertia.geometry.rfunction.expression.Expression;
import org.massinertia.geometry.rfunction.expression.Op;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * Chooses the frame to integrate in. A part that is turned inside its program is turned back, since
 * planes across an axis cost nothing and a prism along one costs a single slice.
 */
public final class Alignment {
  private static final double PARALLEL = 1e-14;
  private static final int MOST_DIRECTIONS = 64, CANDIDATES = 8;

  private final Map<Vec3, Integer> uses = new LinkedHashMap<>();

  private Alignment() {}

  /** The frame whose axes lie along most of the directions that a function measures in. */
  public static Frame of(Expression function) {
    Alignment alignment = new Alignment();
    function.nodes().forEach(alignment::note);
    return alignment.best();
  }

  private void note(Expression node) {
    Vec3 slope = Vec3.ZERO;
    for (int i = 0; i < node.arity(); i++) {
      if (!node.operand(i).isCoordinate()) continue;
      if (node.op() == Op.SUM) slope = slope.plus(node.operand(i).slope().times(node.weight(i)));
      else count(node.operand(i).slope());
    }
    if (slope.length() > 0 && Double.isFinite(slope.length())) count(slope.unit());
  }

  private void count(Vec3 direction) {
    Vec3 known =
        uses.keySet().stream()
            .filter(other -> parallel(other, direction))
            .findFirst()
            .orElse(direction);
    if (uses.size() < MOST_DIRECTIONS || uses.containsKey(known))
      uses.merge(known, 1, Integer::sum);
  }

  private Frame best() {
    List<Vec3> common =
        uses.entrySet().stream()
            .sorted(Map.Entry.<Vec3, Integer>comparingByValue().reversed())
            .limit(CANDIDATES)
            .map(Map.Entry::getKey)
            .toList();
    Frame best = Frame.IDENTITY;
    for (Vec3 first : common) {
      for (Vec3 second : common) {
        if (Math.abs(first.dot(second)) > PARALLEL) continue;
        Frame frame = Frame.fromDirections(Vec3.ZERO, first, second);
        if (score(frame) > score(best)) best = frame;
      }
    }
    return best;
  }

  private int score(Frame frame) {
    return uses.entrySet().stream()
        .filter(
            use ->
                parallel(use.getKey(), frame.x())
                    || parallel(use.getKey(), frame.y())
                    || parallel(use.getKey(), frame.z()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private static boolean parallel(Vec3 a, Vec3 b) {
    return a.cross(b).length() < PARALLEL;
  }
}
