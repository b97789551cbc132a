package org.massinertia.reports.plot;

import org.massinertia.reports.drawing.Drawing;

/**
 * A picture with its caption.
 *
 * @param note says how to read it; may be empty
 */
public record Plot(String title, String note, Drawing drawing) {
  /** The width of a picture that fills a page's; two of half of it stand side by side. */
  public static final double WIDTH = 800;

  public static final double HALF_WIDTH = 392;

  public boolean isWide() {
    return drawing.width() > HALF_WIDTH;
  }
}
