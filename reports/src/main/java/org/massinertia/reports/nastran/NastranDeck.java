package org.massinertia.reports.nastran;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.CaseResult;
import org.massinertia.model.space.Vec3;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.content.LumpedMass;
import org.massinertia.reports.content.Wording;
import org.massinertia.reports.deck.Comments;
import org.massinertia.reports.deck.Roundoff;
import org.massinertia.reports.table.Digits;

/**
 * A GRID and a CONM2 of the same number per compartment, and per load that is in none, in large
 * field. The basic frame is the project's, in kg and m.
 */
public final class NastranDeck {
  private static final int FIELD = 16, FIELDS_PER_LINE = 4;

  private NastranDeck() {}

  public static void write(ReportRequest request, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    CaseResult loadingCase = request.selectedCase();
    List<String> remarks = new ArrayList<>(Comments.origin(request));
    remarks.addAll(
        List.of(
            "Bulk data in kg, m and kg m2, in the basic frame.",
            "Axes " + Wording.axes(request.results().passport().axes()),
            "Products are positive integrals: Nastran supplies the minus signs.",
            "Each CONM2 is offset from its GRID to its centre of mass.",
            "Total mass "
                + Digits.significant(loadingCase.estimate().properties().mass(), 10)
                + " kg"));
    for (String remark : remarks) {
      text.write(Comments.line('$', remark));
    }
    int compartments =
        request.results().aggregates().stream().mapToInt(each -> each.compartments().size()).sum();
    Map<String, Integer> loadNumbers = new HashMap<>();
    request
        .results()
        .centering()
        .loads()
        .forEach(load -> loadNumbers.put(load.name(), compartments + loadNumbers.size() + 1));
    int count = 0;
    for (LumpedMass mass : LumpedMass.of(request.results(), loadingCase)) {
      count++;
      // A load keeps its number in every case, whichever others are on board.
      String id =
          Integer.toString(mass.isLoad() ? loadNumbers.getOrDefault(mass.owner(), count) : count);
      MassProperties properties = Roundoff.cleared(mass.properties());
      Vec3 node = Roundoff.cleared(mass.node(), mass.node().length()),
          offset =
              properties.hasMass()
                  ? Roundoff.cleared(properties.cg().minus(node), node.length())
                  : Vec3.ZERO;
      Inertia inertia = properties.inertia();
      text.write(Comments.line('$', mass.describe()));
      card(text, "GRID", id, "", real(node.x()), real(node.y()), real(node.z()));
      card(
          text,
          "CONM2",
          id,
          id,
          "0",
          real(properties.mass()),
          real(offset.x()),
          real(offset.y()),
          real(offset.z()),
          "",
          real(inertia.ixx()),
          real(inertia.ixy()),
          real(inertia.iyy()),
          real(inertia.ixz()),
          real(inertia.iyz()),
          real(inertia.izz()));
    }
    text.flush();
  }

  private static void card(Writer text, String name, String... fields) throws IOException {
    for (int first = 0; first < fields.length; first += FIELDS_PER_LINE) {
      StringBuilder line =
          new StringBuilder(String.format(Locale.ROOT, "%-8s", first == 0 ? name + "*" : "*"));
      for (int k = first; k < Math.min(first + FIELDS_PER_LINE, fields.length); k++) {
        line.append(" ".repeat(FIELD - fields[k].length())).append(fields[k]);
      }
      text.write(line.toString().stripTrailing() + "\n");
    }
  }

  /** As many digits as leave a blank in the field, always with the point that makes it a real. */
  static String real(double value) {
    for (int digits = FIELD - 2; ; digits--) {
      BigDecimal rounded =
          new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
      int exponent = rounded.precision() - rounded.scale() - 1;
      for (String form :
          List.of(
              withPoint(rounded),
              withPoint(rounded.movePointLeft(exponent))
                  + (exponent < 0 ? "E" : "E+")
                  + exponent)) {
        if (form.length() < FIELD) {
          return form;
        }
      }
    }
  }

  private static String withPoint(BigDecimal number) {
    return number.toPlainString() + (number.scale() > 0 ? "" : ".0");
  }
}
