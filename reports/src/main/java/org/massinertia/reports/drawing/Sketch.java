package org.massinertia.reports.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.massinertia.reports.drawing.Drawing.Anchor;
import org.massinertia.reports.drawing.Drawing.Label;
import org.massinertia.reports.drawing.Drawing.Lines;
import org.massinertia.reports.drawing.Drawing.Mark;
import org.massinertia.reports.drawing.Drawing.Pen;
import org.massinertia.reports.drawing.Drawing.Spot;
import org.massinertia.reports.table.PrintedTable;

/** A drawing in the making, with a legend that grows below it. */
public final class Sketch {
  private static final int CIRCLE_SIDES = 16;
  private static final double LEGEND_LINE = 16;
  private static final int LONGEST_KEY = 60;
  private final double width;
  private final List<Mark> marks = new ArrayList<>();
  private double height;
  private double legendEnd = Double.POSITIVE_INFINITY;

  public Sketch(double width, double height) {
    this.width = width;
    this.height = height;
  }

  public void add(Mark mark) {
    marks.add(mark);
  }

  public void line(Pen pen, Spot from, Spot to) {
    line(pen, List.of(from, to));
  }

  public void line(Pen pen, List<Spot> spots) {
    add(new Lines(List.of(spots), pen, null));
  }

  public void area(@Nullable Pen pen, Colour fill, List<Spot> corners) {
    add(new Lines(List.of(corners), pen, fill));
  }

  public void box(@Nullable Pen pen, Colour fill, Spot corner, Spot opposite) {
    area(
        pen,
        fill,
        List.of(
            corner,
            new Spot(opposite.x(), corner.y()),
            opposite,
            new Spot(corner.x(), opposite.y())));
  }

  public void dot(Spot at, double radius, Colour fill) {
    area(null, fill, arc(at, radius, 0, CIRCLE_SIDES - 1));
  }

  public void diamond(Spot at, double radius, Colour fill) {
    area(
        Pen.solid(Colour.WHITE, 0.6),
        fill,
        List.of(
            at.moved(radius, 0), at.moved(0, radius), at.moved(-radius, 0), at.moved(0, -radius)));
  }

  /** Sets a wrong point apart in black and white too. */
  public void cross(Spot at, double radius, Colour colour) {
    add(
        new Lines(
            List.of(
                List.of(at.moved(-radius, -radius), at.moved(radius, radius)),
                List.of(at.moved(-radius, radius), at.moved(radius, -radius))),
            Pen.solid(colour, 2),
            null));
  }

  /** The quartered circle that stands for a centre of mass. */
  public void centreOfMass(Spot at, double radius) {
    area(Pen.solid(Colour.INK, 1), Colour.WHITE, arc(at, radius, 0, CIRCLE_SIDES - 1));
    for (int start : new int[] {0, CIRCLE_SIDES / 2}) {
      List<Spot> quarter = arc(at, radius, start, start + CIRCLE_SIDES / 4);
      quarter.add(at);
      area(null, Colour.INK, quarter);
    }
  }

  public void text(Spot at, String text, Anchor anchor, Colour colour) {
    add(new Label(at, text, anchor, colour, false));
  }

  /** Adds an entry to the legend; the sample paints itself around the spot that it is given. */
  public void key(String name, Consumer<Spot> sample) {
    String text = PrintedTable.shortened(name, LONGEST_KEY);
    double length = 30 + Label.widthOf(text);
    if (legendEnd + length > width) {
      legendEnd = 10;
      height += LEGEND_LINE;
    }
    sample.accept(new Spot(legendEnd + 9, height - 9));
    text(new Spot(legendEnd + 22, height - 5), text, Anchor.START, Colour.INK);
    legendEnd += length;
  }

  public void key(String name, Pen pen) {
    key(name, at -> line(pen, at.moved(-9, 0), at.moved(9, 0)));
  }

  public void key(String name, Colour fill) {
    key(name, at -> box(null, fill, at.moved(-7, -5), at.moved(7, 5)));
  }

  public Drawing finish() {
    return new Drawing(width, height, List.copyOf(marks));
  }

  private static List<Spot> arc(Spot centre, double radius, int first, int last) {
    List<Spot> spots = new ArrayList<>();
    for (int k = first; k <= last; k++) {
      double angle = 2 * Math.PI * k / CIRCLE_SIDES;
      spots.add(centre.moved(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return spots;
  }
}
