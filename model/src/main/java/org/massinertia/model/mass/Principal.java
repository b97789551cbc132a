package org.massinertia.model.mass;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.massinertia.model.space.Vec3;

/**
 * Principal moments, ascending, and their axes. The axes are right-handed and repeatable: the
 * largest component of the first two is positive, and the third is their cross product.
 */
public record Principal(Vec3 moments, Vec3 first, Vec3 second, Vec3 third) {
  private static final int MOST_SWEEPS = 30;

  /** Diagonalises by Jacobi rotations, which keep small moments accurate beside large ones. */
  public static Principal of(Inertia i) {
    double[][] tensor = {
      {i.ixx(), -i.ixy(), -i.ixz()}, {-i.ixy(), i.iyy(), -i.iyz()}, {-i.ixz(), -i.iyz(), i.izz()}
    };
    Vec3[] axes = {Vec3.X, Vec3.Y, Vec3.Z};
    // Products at rounding level must not turn the axes of a body whose moments are equal.
    double noise = 1e-15 * (Math.abs(i.ixx()) + Math.abs(i.iyy()) + Math.abs(i.izz()));
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      turned = rotate(tensor, axes, 0, 1, noise);
      turned |= rotate(tensor, axes, 0, 2, noise);
      turned |= rotate(tensor, axes, 1, 2, noise);
    }
    Integer[] order = {0, 1, 2};
    Arrays.sort(order, Comparator.comparingDouble(axis -> tensor[axis][axis]));
    Vec3 first = pointingForward(axes[order[0]]);
    Vec3 second = pointingForward(axes[order[1]]);
    return new Principal(
        new Vec3(
            tensor[order[0]][order[0]], tensor[order[1]][order[1]], tensor[order[2]][order[2]]),
        first,
        second,
        first.cross(second));
  }

  private static boolean rotate(double[][] tensor, Vec3[] axes, int p, int q, double noise) {
    double product = tensor[p][q];
    if (Math.abs(product) <= noise) {
      return false;
    }
    double theta = (tensor[q][q] - tensor[p][p]) / (2 * product);
    double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    double cos = 1 / Math.sqrt(tangent * tangent + 1);
    double sin = tangent * cos;
    int r = 3 - p - q;
    double withP = tensor[r][p], withQ = tensor[r][q];
    tensor[p][p] -= tangent * product;
    tensor[q][q] += tangent * product;
    tensor[p][q] = tensor[q][p] = 0;
    tensor[r][p] = tensor[p][r] = cos * withP - sin * withQ;
    tensor[r][q] = tensor[q][r] = sin * withP + cos * withQ;
    Vec3 axisP = axes[p];
    axes[p] = axisP.times(cos).minus(axes[q].times(sin));
    axes[q] = axisP.times(sin).plus(axes[q].times(cos));
    return true;
  }

  private static Vec3 pointingForward(Vec3 axis) {
    int largest = 0;
    for (int k = 1; k < 3; k++) {
      if (Math.abs(axis.get(k)) > Math.abs(axis.get(largest)) + 1e-9) {
        largest = k;
      }
    }
    return axis.get(largest) < 0 ? axis.negated() : axis;
  }

  public List<Vec3> axes() {
    return List.of(first, second, third);
  }
}
