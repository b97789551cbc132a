package org.massinertia.reports.cpacs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.passport.Products;
import org.massinertia.reports.PointMasses;
import org.massinertia.reports.SampleAircraft;
import org.massinertia.reports.XmlFile;
import org.massinertia.reports.format.ReportFormat;

class CpacsMassBreakdownTest {
  private static final String BREAKDOWN = "/cpacs/vehicles/aircraft/model/analyses/massBreakdown/";

  @ParameterizedTest
  @MethodSource("org.massinertia.reports.SampleAircraft#axesAndCases")
  void emptyMassPayloadAndFuelAddUpToTheCase(Axes axes, String loadingCase) throws Exception {
    XmlFile file =
        XmlFile.of(
            SampleAircraft.written(
                ReportFormat.CPACS,
                SampleAircraft.results(axes, SampleAircraft.IMPERIAL, Products.TENSOR),
                loadingCase));
    MassProperties expected = SampleAircraft.in(loadingCase).in(Axes.STRUCTURAL),
        empty = mass(file, "mOEM/massDescription");
    MassProperties fuel = mass(file, "fuel/massDescription");
    PointMasses.assertAlike(SampleAircraft.EMPTY.in(Axes.STRUCTURAL), empty, 1e-13);
    PointMasses.assertAlike(
        expected, empty.plus(mass(file, "payload/massDescription")).plus(fuel), 1e-13);
    PointMasses.assertAlike(expected, mass(file, "designMasses/mZFM").plus(fuel), 1e-13);
    PointMasses.assertAlike(expected, mass(file, "designMasses/mTOM"), 1e-13);
    assertEquals(loadingCase.equals("Empty") ? 0 : 36, fuel.mass());
    assertEquals(4, file.number("count(" + BREAKDOWN + "designMasses/*[@uID])"));
    assertEquals(SampleAircraft.PROJECT, file.text("/cpacs/header/name"));
    assertTrue(file.text("/cpacs/header/description").contains("positive integrals"));
  }

  private static MassProperties mass(XmlFile file, String element) throws Exception {
    String path = BREAKDOWN + element, j = path + "/massInertia/J";
    double mass = file.number(path + "/mass");
    return mass == 0
        ? MassProperties.ZERO
        : MassProperties.lumped(
            mass,
            file.point(path + "/location"),
            new Inertia(
                file.number(j + "xx"),
                file.number(j + "yy"),
                file.number(j + "zz"),
                file.number(j + "xy"),
                file.number(j + "xz"),
                file.number(j + "yz")));
  }
}
