package org.massinertia.engine.centering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.massinertia.engine.compartments.Cutter;
import org.massinertia.engine.weighing.Placed;
import org.massinertia.model.finding.Progress;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Vec3;

/**
 * A liquid in its bodies at one pitch, all under one level surface. The level is found by
 * interpolating between the levels tried so far, which are kept, since a burn asks for many fills.
 */
final class Tank {
  private static final int MOST_TRIES = 100;

  /** What lies under a level, with the space above it; no space at all where the tank is full. */
  record Fill(MassProperties properties, List<HalfSpace> air) {}

  private record Level(double height, MassProperties below) {}

  private final List<Placed> bodies;
  private final Vec3 up;
  private final MassProperties full;
  private final Cutter cutter;
  private final List<Level> tried = new ArrayList<>();

  Tank(List<Placed> bodies, MassProperties full, double pitch, Axes axes, Cutter cutter) {
    this.bodies = bodies;
    this.full = full;
    this.cutter = cutter;
    up =
        axes.up()
            .times(Math.cos(Math.toRadians(pitch)))
            .minus(axes.aft().times(Math.sin(Math.toRadians(pitch))));
    double lowest = Double.POSITIVE_INFINITY, highest = Double.NEGATIVE_INFINITY;
    for (Placed body : bodies) {
      Box box = Objects.requireNonNull(body.component().bounds());
      double middle = up.dot(body.frame().pointToParent(box.centre())),
          reach = box.reach(body.frame().directionToLocal(up));
      lowest = Math.min(lowest, middle - reach);
      highest = Math.max(highest, middle + reach);
    }
    tried.add(new Level(lowest, MassProperties.ZERO));
    tried.add(new Level(highest, full));
  }

  /**
   * The liquid at a share of the volume, with the level right to the given relative error of that
   * volume.
   */
  Fill fill(double share, double precision) {
    if (share >= 1) {
      return new Fill(full.repeated(share), List.of());
    }
    double wanted = share * full.volume();
    double lastMiss = Double.POSITIVE_INFINITY;
    for (int tries = 0; ; tries++) {
      int upper = 1;
      while (upper < tried.size() - 1 && tried.get(upper).below.volume() < wanted) {
        upper++;
      }
      Level low = tried.get(upper - 1), high = tried.get(upper);
      Level nearest =
          low.below.hasMass() && wanted - low.below.volume() < high.below.volume() - wanted
              ? low
              : high;
      double miss = Math.abs(nearest.below.volume() - wanted);
      double height = interpolated(upper, wanted);
      // Interpolation can creep towards the root from one side; halving then takes every other
      // turn.
      if (!(height > low.height && height < high.height)
          || (miss > lastMiss / 2 && tries % 2 == 1)) {
        height = (low.height + high.height) / 2;
      }
      if (miss <= precision * wanted
          || tries == MOST_TRIES
          || height <= low.height
          || height >= high.height) {
        MassProperties found = nearest.below.repeated(wanted / nearest.below.volume());
        return new Fill(
            new MassProperties(
                found.mass(),
                found.volume(),
                found.cg(),
                found.inertia(),
                Math.max(found.error(), miss / wanted)),
            List.of(new HalfSpace(up, nearest.height, true).complement()));
      }
      lastMiss = miss;
      tried.add(upper, new Level(height, below(height)));
    }
  }

  // The height as a polynomial of the volume, through the three levels tried that are nearest in
  // volume.
  private double interpolated(int upper, double wanted) {
    List<Level> near =
        tried.subList(Math.max(0, upper - 3), Math.min(tried.size(), upper + 3)).stream()
            .sorted(Comparator.comparingDouble(level -> Math.abs(level.below.volume() - wanted)))
            .limit(3)
            .toList();
    double height = 0;
    for (int i = 0; i < near.size(); i++) {
      double term = near.get(i).height;
      for (int j = 0; j < near.size(); j++) {
        if (j != i) {
          term *=
              (wanted - near.get(j).below.volume())
                  / (near.get(i).below.volume() - near.get(j).below.volume());
        }
      }
      height += term;
    }
    return height;
  }

  private MassProperties below(double height) {
    List<List<Cutter.Piece>> pieces =
        bodies.stream()
            .map(body -> cutter.begin(body, List.of(new HalfSpace(up, height, true)), false))
            .toList();
    cutter.finish(Progress.NONE);
    return Cutter.sums(pieces.stream().flatMap(List::stream).toList(), 2).get(0);
  }
}
