package org.massinertia.reports.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;
import org.massinertia.reports.drawing.Colour;
import org.massinertia.reports.drawing.Drawing;
import org.massinertia.reports.drawing.Drawing.Anchor;
import org.massinertia.reports.drawing.Drawing.Spot;

/** Paints on one page, in points from its upper left corner. */
final class Canvas implements Closeable {
  private static final int ROUND_JOIN = 1;
  private final PDPageContentStream content;
  private final double height;

  Canvas(PDDocument document, PDPage page) throws IOException {
    content = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
    content.setLineJoinStyle(ROUND_JOIN);
    height = page.getMediaBox().getHeight();
  }

  void text(Spot baseline, String text, Typeface face, Anchor anchor, Colour colour)
      throws IOException {
    text(
        text,
        face,
        colour,
        Matrix.getTranslateInstance(
            (float) (baseline.x() - anchor.share() * face.width(text)), y(baseline)));
  }

  void rule(Spot from, Spot to, Colour colour, double width) throws IOException {
    lines(
        new Drawing.Lines(List.of(List.of(from, to)), Drawing.Pen.solid(colour, width), null),
        UnaryOperator.identity(),
        1);
  }

  void shade(Spot corner, double width, double depth, Colour colour) throws IOException {
    fillWith(colour);
    content.addRect((float) corner.x(), y(corner), (float) width, (float) -depth);
    content.fill();
  }

  void drawing(Drawing drawing, Spot corner, double scale, Typeface regular) throws IOException {
    UnaryOperator<Spot> place = spot -> corner.moved(scale * spot.x(), scale * spot.y());
    Typeface face = regular.at(Drawing.Label.SIZE * scale);
    for (Drawing.Mark mark : drawing.marks()) {
      if (mark instanceof Drawing.Lines lines) {
        lines(lines, place, scale);
      } else if (mark instanceof Drawing.Label label) {
        Spot at = place.apply(label.at());
        if (label.upright()) {
          text(
              label.text(),
              face,
              label.colour(),
              Matrix.getRotateInstance(
                  Math.PI / 2,
                  (float) at.x(),
                  y(at.moved(0, label.anchor().share() * face.width(label.text())))));
        } else {
          text(at, label.text(), face, label.anchor(), label.colour());
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  private void text(String text, Typeface face, Colour colour, Matrix placement)
      throws IOException {
    if (text.isEmpty()) {
      return;
    }
    fillWith(colour);
    content.beginText();
    content.setFont(face.font(), (float) face.size());
    content.setTextMatrix(placement);
    content.showText(face.printable(text));
    content.endText();
  }

  private void lines(Drawing.Lines lines, UnaryOperator<Spot> place, double scale)
      throws IOException {
    Drawing.Pen pen = lines.pen();
    Colour fill = lines.fill();
    if (pen != null) {
      content.setStrokingColor(
          pen.colour().red() / 255f, pen.colour().green() / 255f, pen.colour().blue() / 255f);
      content.setLineWidth((float) (pen.width() * scale));
      content.setLineDashPattern(pen.dashed() ? new float[] {4, 2.5f} : new float[0], 0);
    }
    if (fill != null) {
      fillWith(fill);
    }
    for (List<Spot> run : lines.runs()) {
      for (int k = 0; k < run.size(); k++) {
        Spot spot = place.apply(run.get(k));
        if (k == 0) {
          content.moveTo((float) spot.x(), y(spot));
        } else {
          content.lineTo((float) spot.x(), y(spot));
        }
      }
      if (fill != null) {
        content.closePath();
      }
    }
    if (fill == null) {
      content.stroke();
    } else if (pen == null) {
      content.fillEvenOdd();
    } else {
      content.fillAndStrokeEvenOdd();
    }
  }

  private void fillWith(Colour colour) throws IOException {
    content.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
  }

  private float y(Spot spot) {
    return (float) (height - spot.y());
  }
}
