package org.massinertia.reports.html;

import java.math.BigDecimal;
import java.util.List;
import org.massinertia.reports.drawing.Drawing;

/** A drawing's values as SVG attributes. */
public final class Svg {
  private Svg() {}

  public static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  public static String path(Drawing.Lines lines) {
    StringBuilder path = new StringBuilder();
    for (List<Drawing.Spot> run : lines.runs()) {
      char before = 'M';
      for (Drawing.Spot spot : run) {
        path.append(before).append(number(spot.x())).append(',').append(number(spot.y()));
        before = ' ';
      }
      path.append(lines.fill() == null ? "" : "Z");
    }
    return path.toString();
  }

  public static String fill(Drawing.Lines lines) {
    return lines.fill() == null ? "none" : lines.fill().hex();
  }

  public static String placement(Drawing.Label label) {
    return "translate("
        + number(label.at().x())
        + ","
        + number(label.at().y())
        + (label.upright() ? ") rotate(-90)" : ")");
  }
}
