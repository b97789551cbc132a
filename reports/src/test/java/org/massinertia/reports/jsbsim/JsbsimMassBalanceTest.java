package org.massinertia.reports.jsbsim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.space.Vec3;
import org.massinertia.reports.PointMasses;
import org.massinertia.reports.SampleAircraft;
import org.massinertia.reports.XmlFile;
import org.massinertia.reports.format.ReportFormat;

class JsbsimMassBalanceTest {
  /** By NIST Special Publication 811. */
  private static final double SLUG_SQUARE_FOOT = 1.355818, POUND = 0.4535924, INCH = 0.0254;

  @ParameterizedTest
  @MethodSource("org.massinertia.reports.SampleAircraft#axesAndCases")
  void jsbsimGetsTheTensorInBodyAxes(Axes axes, String loadingCase) throws Exception {
    XmlFile file =
        XmlFile.of(
            SampleAircraft.written(ReportFormat.JSBSIM, SampleAircraft.results(axes), loadingCase));
    assertEquals("true", file.text("/mass_balance/@negated_crossproduct_inertia"));
    // JSBSim then makes the off-diagonal terms of its body-axis matrix -ixy, +ixz and -iyz.
    double xy = -term(file, "ixy"), xz = term(file, "ixz"), yz = -term(file, "iyz");
    Inertia body =
        new Inertia(term(file, "ixx"), term(file, "iyy"), term(file, "izz"), -xy, -xz, -yz);
    Vec3 structural = file.point("/mass_balance/location[@name='CG'][@unit='IN']").times(INCH);
    double mass = POUND * file.number("/mass_balance/emptywt[@unit='LBS']");
    PointMasses.assertAlike(
        SampleAircraft.in(loadingCase).in(Axes.BODY),
        MassProperties.lumped(
            mass, new Vec3(-structural.x(), structural.y(), -structural.z()), body),
        2e-7);
  }

  private static double term(XmlFile file, String name) throws Exception {
    return SLUG_SQUARE_FOOT * file.number("/mass_balance/" + name + "[@unit='SLUG*FT2']");
  }
}
