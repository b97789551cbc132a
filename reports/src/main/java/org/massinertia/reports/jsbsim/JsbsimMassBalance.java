package org.massinertia.reports.jsbsim;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.results.CaseResult;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.content.Wording;
import org.massinertia.reports.deck.Comments;
import org.massinertia.reports.deck.XmlDeck;

/**
 * The whole case as JSBSim's empty aircraft, in its structural frame and in the units that it
 * computes in, since its own metric factors are rounded.
 */
public final class JsbsimMassBalance {
  private static final double POUND = 0.45359237, INCH = 0.0254, FOOT = 0.3048, GRAVITY = 9.80665;
  private static final double SLUG_SQUARE_FOOT = POUND * GRAVITY * FOOT;
  private static final List<String> COMPONENTS = List.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz");

  private JsbsimMassBalance() {}

  public static void write(ReportRequest request, OutputStream out) throws IOException {
    CaseResult loadingCase = request.selectedCase();
    MassProperties whole =
        loadingCase
            .estimate()
            .properties()
            .toLocal(request.results().passport().axes().structural());
    // Negated products are also what the versions that do not know the attribute expect.
    double[] inertia = whole.inertia().withProductsNegated().toArray();
    XmlDeck.write(
        out,
        document -> {
          for (String line : Comments.origin(request)) {
            document.comment(line);
          }
          document.comment(
              "Axes "
                  + Wording.axes(Axes.STRUCTURAL)
                  + ". Inertia about the centre of mass; ixy is minus the integral of xy dm.");
          if (loadingCase.loads().stream().anyMatch(load -> load.properties().hasMass())) {
            document.comment(
                "The loads and fuel of the case are included. JSBSim adds its tanks and point masses to this: leave them empty.");
          }
          document.element(
              "mass_balance",
              xml -> {
                for (int k = 0; k < inertia.length; k++) {
                  xml.number(COMPONENTS.get(k), inertia[k] / SLUG_SQUARE_FOOT, "unit", "SLUG*FT2");
                }
                xml.number("emptywt", whole.mass() / POUND, "unit", "LBS");
                xml.element(
                    "location",
                    location -> location.coordinates(whole.cg().times(1 / INCH)),
                    "name",
                    "CG",
                    "unit",
                    "IN");
              },
              "negated_crossproduct_inertia",
              "true");
        });
  }
}
