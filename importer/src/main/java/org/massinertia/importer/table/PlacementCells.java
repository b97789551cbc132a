package org.massinertia.importer.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.Frames;
import org.massinertia.importer.text.DecimalMark;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Quantity;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;

/**
 * Reads where a row stands in its parent: an origin with angles or directions, or twelve numbers in
 * one cell.
 */
final class PlacementCells {
  static final List<Column> ALL =
      Stream.concat(Stream.of(Column.PLACEMENT), Column.ORIGIN_X.through(Column.ZZ).stream())
          .toList();
  private static final List<Column> ORIGIN = Column.ORIGIN_X.through(Column.ORIGIN_Z);
  private static final List<Column> ROTATE = Column.ROTATE_X.through(Column.ROTATE_Z);
  private static final List<Column> X = Column.XX.through(Column.XZ);
  private static final List<Column> Y = Column.YX.through(Column.YZ);
  private static final List<Column> Z = Column.ZX.through(Column.ZZ);

  private PlacementCells() {}

  /** Null if the row says nothing of it. */
  static @Nullable Frame read(Row row) {
    if (!row.hasAny(ALL)) return null;
    boolean directions = row.hasAny(X) || row.hasAny(Y) || row.hasAny(Z);
    if ((directions && row.hasAny(ROTATE))
        || (row.has(Column.PLACEMENT) && row.hasAny(ALL.subList(1, ALL.size())))) {
      throw new Refusal(
          Code.CONFLICTING_CELLS,
          row.source().describe(),
          "The row gives its placement in two ways.",
          "Keep the angles, the directions or the matrix.");
    }
    if (row.has(Column.PLACEMENT)) return matrix(row);
    Vec3 origin = Objects.requireNonNullElse(row.point(ORIGIN), Vec3.ZERO);
    if (directions)
      return checked(
          origin,
          row.vector(X),
          row.vector(Y),
          row.hasAny(Z) ? row.vector(Z) : null,
          row.source().describe());
    return row.hasAny(ROTATE) ? Frame.fromRotation(origin, row.vector(ROTATE)) : Frame.at(origin);
  }

  private static Frame matrix(Row row) {
    String text = row.text(Column.PLACEMENT).replaceAll("[()\\[\\]{}]", " ").strip();
    String[] words = text.split("[\\s;]++", -1);
    if (words.length != 12 || text.contains(", ")) words = text.split("[\\s;,]++", -1);
    double[] values =
        Arrays.stream(words)
            .map(
                word ->
                    word.indexOf(',') >= 0
                        ? Numbers.parse(word, DecimalMark.COMMA)
                        : Numbers.parse(word))
            .mapToDouble(value -> value == null ? Double.NaN : value)
            .toArray();
    if (values.length != 12
        || !Arrays.stream(values).allMatch(value -> Math.abs(value) < Quantity.LARGEST)) {
      throw row.refusal(
          Code.BAD_PLACEMENT,
          Column.PLACEMENT,
          "is not twelve numbers.",
          "Give the x, y and z directions, then the origin, parted by spaces.");
    }
    IntFunction<Vec3> triple = at -> new Vec3(values[at], values[at + 1], values[at + 2]);
    return checked(
        triple.apply(9).times(row.table().scale(Column.PLACEMENT, row.cells())),
        triple.apply(0),
        triple.apply(3),
        triple.apply(6),
        row.where(Column.PLACEMENT));
  }

  private static Frame checked(Vec3 origin, Vec3 x, Vec3 y, @Nullable Vec3 z, String where) {
    Frame frame = Frames.fromDirections(origin, x, y, where);
    if (z != null
        && (z.distanceTo(frame.z()) > 3e-3
            || x.distanceTo(frame.x()) > 3e-3
            || y.distanceTo(frame.y()) > 3e-3)) {
      throw new Refusal(
          Code.SKEWED_AXES,
          where,
          "The three directions are not a right-handed set of perpendicular unit vectors.",
          "A placement cannot scale or mirror: give a mirrored part a file of its own.");
    }
    return frame;
  }
}
