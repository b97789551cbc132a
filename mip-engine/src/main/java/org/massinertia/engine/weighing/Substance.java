package org.massinertia.engine.weighing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;
import org.massinertia.model.space.Vec3;

/** Something that weighs by itself, in its part's frame and before any correction. */
public sealed interface Substance {
  MassProperties whole();

  Box bounds();

  @Nullable String material();

  /** A body filled with a density, in kg/m3. */
  record Filled(IntegratedBody body, double density, @Nullable String material)
      implements Substance {
    @Override
    public MassProperties whole() {
      return body.total().scaled(density);
    }

    @Override
    public Box bounds() {
      return body.bounds();
    }
  }

  /** An item without geometry; it goes whole to where its centre is. */
  record Lump(MassProperties whole, @Nullable String material) implements Substance {
    @Override
    public Box bounds() {
      return Box.of(whole.cg());
    }
  }

  /** A mass spread evenly along a polyline. */
  record Line(List<Vec3> points, double mass, @Nullable String material) implements Substance {
    private static final double IN_PLANE = 1e-10;

    @Override
    public MassProperties whole() {
      return inside(Region.ALL);
    }

    @Override
    public Box bounds() {
      return points.stream().map(Box::of).reduce(Box::union).orElseThrow();
    }

    double length() {
      double length = 0;
      for (int i = 1; i < points.size(); i++) {
        length += points.get(i).distanceTo(points.get(i - 1));
      }
      return length;
    }

    public MassProperties inside(Region region) {
      double perMetre = mass / length();
      MassProperties sum = MassProperties.ZERO;
      for (int i = 1; i < points.size(); i++) {
        sum = sum.plus(rod(points.get(i - 1), points.get(i), region, perMetre));
      }
      return sum;
    }

    private static MassProperties rod(Vec3 start, Vec3 end, Region region, double perMetre) {
      double from = 0, to = 1;
      for (HalfSpace half : region.halfSpaces()) {
        double atStart = half.distance(start), atEnd = half.distance(end);
        if (Math.abs(atStart) <= IN_PLANE && Math.abs(atEnd) <= IN_PLANE) {
          to = half.closed() ? to : 0;
        } else if (atStart >= 0 && atEnd >= 0) {
          to = 0;
        } else if (atStart > 0) {
          from = Math.max(from, atStart / (atStart - atEnd));
        } else if (atEnd > 0) {
          to = Math.min(to, atStart / (atStart - atEnd));
        }
      }
      if (to <= from) {
        return MassProperties.ZERO;
      }
      Vec3 span = end.minus(start).times(to - from);
      double mass = perMetre * span.length();
      return MassProperties.lumped(
          mass, start.towards(end, (from + to) / 2), Inertia.ofPoint(mass / 12, span));
    }
  }
}
