package org.massinertia.reports.drawing;

import java.util.HexFormat;
import java.util.List;

/** A colour, with each part from 0 to 255. */
public record Colour(int red, int green, int blue) {
  public static final Colour INK = of(0x1c2733);
  public static final Colour GREY = of(0x5d6975);
  public static final Colour RULE = of(0xd5dbe1);
  public static final Colour WHITE = of(0xffffff);
  public static final Colour BLUE = of(0x1f5f99);
  public static final Colour ORANGE = of(0xc97a12);
  public static final Colour GREEN = of(0x2d7d46);
  public static final Colour RED = of(0xb3261e);
  private static final List<Colour> SERIES =
      List.of(BLUE, ORANGE, of(0x7a4fa3), of(0x11868a), of(0x8a5a3c), of(0xb5478f));

  /** The colour of the series with this number. Red and green are kept for verdicts. */
  public static Colour series(int number) {
    return SERIES.get(number % SERIES.size());
  }

  /** Mixed with so large a share of white. */
  public Colour paler(double share) {
    return new Colour(
        (int) (red + (255 - red) * share),
        (int) (green + (255 - green) * share),
        (int) (blue + (255 - blue) * share));
  }

  public String hex() {
    return "#" + HexFormat.of().toHexDigits(red << 16 | green << 8 | blue).substring(2);
  }

  private static Colour of(int rgb) {
    return new Colour(rgb >> 16, rgb >> 8 & 255, rgb & 255);
  }
}
