package org.massinertia.reports.avl;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.content.LumpedMass;
import org.massinertia.reports.deck.Comments;
import org.massinertia.reports.deck.Roundoff;
import org.massinertia.reports.table.Digits;

/** A line per compartment, and per load that is in none, in structural axes, kg and m. */
public final class AvlMassFile {
  /** AVL reads no more of a line of numbers, and takes what it misses as zero. */
  private static final int MOST_CHARACTERS = 128;

  private static final int MOST_DIGITS = 12;

  private AvlMassFile() {}

  public static void write(ReportRequest request, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    for (String line : Comments.origin(request)) {
      text.write(Comments.line('#', line));
    }
    text.write(
        """
        # Axes structural: x aft, y right, z up. Products are positive integrals.
        # Lunit also scales the geometry file, which must be in metres too.
        Lunit = 1.0 m
        Munit = 1.0 kg
        Tunit = 1.0 s
        g = 9.80665
        rho = 1.225
        #
        # mass x y z Ixx Iyy Izz Ixy Ixz Iyz
        """);
    Frame structural = request.results().passport().axes().structural();
    for (LumpedMass mass : LumpedMass.of(request.results(), request.selectedCase())) {
      if (mass.properties().hasMass()) {
        // A name after the numbers would make AVL take the line for a setting if it held "=".
        text.write(Comments.line('#', mass.describe()));
        text.write(numbers(Roundoff.cleared(mass.properties().toLocal(structural))) + "\n");
      }
    }
    text.flush();
  }

  private static String numbers(MassProperties item) {
    double[] values =
        DoubleStream.concat(
                DoubleStream.of(item.mass(), item.cg().x(), item.cg().y(), item.cg().z()),
                Arrays.stream(item.inertia().toArray()))
            .toArray();
    for (int digits = MOST_DIGITS; ; digits--) {
      StringBuilder line = new StringBuilder();
      for (double value : values) {
        line.append(' ').append(Digits.significant(value, digits));
      }
      if (line.length() <= MOST_CHARACTERS) {
        return line.toString();
      }
    }
  }
}
