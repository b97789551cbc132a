package org.massinertia.geometry.brep.integral;

import org.massinertia.model.space.Vec3;

/**
 * The moments of a solid by the divergence theorem, as cones from the origin to its faces; and two
 * sets of values that show whether the faces close. Their normals must add up to nothing, and each
 * coordinate times the normal must give the volume along its own axis and nothing across it.
 */
public final class SolidFlux extends Integrand {
  public SolidFlux(Vec3 origin, double unit) {
    super(origin, unit);
  }

  @Override
  public int size() {
    return COMMON + 8;
  }

  @Override
  boolean isSided() {
    return true;
  }

  @Override
  void at(double x, double y, double z, double nx, double ny, double nz, double[] out) {
    double height = x * nx + y * ny + z * nz, third = height * (1.0 / 3);
    out[AREA] = Math.sqrt(nx * nx + ny * ny + nz * nz);
    moments(x, y, z, third, height * 0.25, height * 0.2, out);
    out[11] = nx;
    out[12] = ny;
    out[13] = nz;
    out[14] = x * nx - third;
    out[15] = y * ny - third;
    out[16] = x * ny;
    out[17] = y * nz;
    out[18] = z * nx;
  }

  /**
   * The volume, in this integrand's units, that the gaps between a shell's faces leave in doubt.
   */
  public static double leak(double[] sum) {
    double most = Math.abs(sum[14] + sum[15]);
    for (int i = 14; i < 19; i++) most = Math.max(most, Math.abs(sum[i]));
    return most + Math.sqrt(sum[11] * sum[11] + sum[12] * sum[12] + sum[13] * sum[13]) / 3;
  }
}
