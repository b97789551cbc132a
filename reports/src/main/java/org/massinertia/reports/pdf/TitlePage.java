package org.massinertia.reports.pdf;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.massinertia.reports.drawing.Colour;
import org.massinertia.reports.drawing.Drawing.Anchor;
import org.massinertia.reports.drawing.Drawing.Spot;
import org.massinertia.reports.outline.Outline;
import org.massinertia.reports.table.PrintedTable;

/** The passport, the summary and the signature block. */
final class TitlePage {
  private static final double GAP = 20,
      SIGNATURES_AND_CONTENTS = 270,
      SIGNATURE_ROW = 28,
      SIGNATURE_HEADINGS = 14;

  private TitlePage() {}

  /** Tells where the contents may stand: below the signatures, on the page that is then open. */
  static Spot write(Pages pages, Outline report) throws IOException {
    pages.paragraph(
        Outline.TITLE.toUpperCase(Locale.ROOT),
        pages.regular(9),
        Colour.GREY,
        Pages.LEFT,
        Pages.WIDTH);
    pages.paragraph(
        PrintedTable.shortened(report.project(), 120),
        pages.bold(20),
        Colour.INK,
        Pages.LEFT,
        Pages.WIDTH);
    pages.advance(4);
    Spot below = new Spot(Pages.LEFT, pages.depth());
    pages.canvas().rule(below, below.moved(Pages.WIDTH, 0), Colour.BLUE, 1.5);
    pages.advance(4);
    new PdfTable(pages, report.passport(), true, Pages.LEFT, Pages.WIDTH).write();
    new PdfTable(pages, report.summary(), true, Pages.LEFT, Pages.WIDTH).write();
    pages.advance(GAP);
    pages.need(SIGNATURES_AND_CONTENTS);
    signatures(pages, Pages.WIDTH);
    Spot contents = new Spot(Pages.LEFT, pages.depth() + GAP);
    return contents;
  }

  private static void signatures(Pages pages, double width) throws IOException {
    pages.paragraph("Signatures", pages.bold(9), Colour.INK, Pages.LEFT, width);
    Canvas canvas = pages.canvas();
    Spot corner = new Spot(Pages.LEFT, pages.depth() + 3);
    double[] edges =
        DoubleStream.of(0, 0.17, 0.42, 0.63, 0.86, 1).map(share -> share * width).toArray();
    double height = SIGNATURE_HEADINGS + SIGNATURE_ROW * Outline.SIGNERS.size();
    pages.advance(height + 3);
    for (double edge : edges) {
      canvas.rule(corner.moved(edge, 0), corner.moved(edge, height), Colour.GREY, 0.5);
    }
    canvas.rule(corner, corner.moved(width, 0), Colour.GREY, 0.5);
    for (int k = 0; k < Outline.SIGNED.size(); k++) {
      canvas.text(
          corner.moved(edges[k + 1] + 4, 10),
          Outline.SIGNED.get(k),
          pages.regular(8),
          Anchor.START,
          Colour.GREY);
    }
    for (int k = 0; k <= Outline.SIGNERS.size(); k++) {
      Spot start = corner.moved(0, SIGNATURE_HEADINGS + k * SIGNATURE_ROW);
      canvas.rule(start, start.moved(width, 0), Colour.GREY, 0.5);
      if (k < Outline.SIGNERS.size()) {
        canvas.text(
            start.moved(4, 17), Outline.SIGNERS.get(k), pages.regular(8), Anchor.START, Colour.INK);
      }
    }
  }
}
