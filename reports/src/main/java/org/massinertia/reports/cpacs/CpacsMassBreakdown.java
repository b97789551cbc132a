package org.massinertia.reports.cpacs;

import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.CaseResult;
import org.massinertia.model.results.Centering;
import org.massinertia.model.results.Results;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.content.Wording;
import org.massinertia.reports.deck.XmlDeck;

/**
 * One case as a CPACS 3.5 document, in structural axes and SI, with products as positive integrals.
 */
public final class CpacsMassBreakdown {
  private static final String CPACS_VERSION = "3.5", DATA_SET_VERSION = "1.0.0";
  private static final String CONVENTIONS =
      "SI units. Axes: x aft, y right, z up. Inertia is about each location; products are positive integrals, Jxy = +integral of xy dm.";
  private static final List<String> COMPONENTS = List.of("Jxx", "Jyy", "Jzz", "Jxy", "Jxz", "Jyz");
  private final ReportRequest request;
  private final Results results;
  private final CaseResult loadingCase;

  private CpacsMassBreakdown(ReportRequest request) {
    this.request = request;
    this.results = request.results();
    this.loadingCase = request.selectedCase();
  }

  public static void write(ReportRequest request, OutputStream out) throws IOException {
    CpacsMassBreakdown deck = new CpacsMassBreakdown(request);
    XmlDeck.write(
        out,
        document ->
            document.element(
                "cpacs",
                cpacs -> {
                  cpacs.element("header", deck::header);
                  cpacs.element(
                      "vehicles",
                      vehicles ->
                          vehicles.element(
                              "aircraft",
                              aircraft ->
                                  aircraft.element("model", deck::model, "uID", "aircraft")));
                }));
  }

  private void header(XmlDeck xml) throws XMLStreamException {
    xml.text("name", results.passport().name());
    xml.text("description", "Case " + loadingCase.name() + ". " + CONVENTIONS);
    xml.text("version", DATA_SET_VERSION);
    xml.text("cpacsVersion", CPACS_VERSION);
    xml.element(
        "versionInfos",
        versions ->
            versions.element(
                "versionInfo",
                version -> {
                  version.text("creator", "MIP " + request.version());
                  version.text(
                      "timestamp", request.calculated().truncatedTo(ChronoUnit.SECONDS).toString());
                  version.text("description", "Calculated " + Wording.origin(request));
                  version.text("cpacsVersion", CPACS_VERSION);
                },
                "version",
                DATA_SET_VERSION));
  }

  private void model(XmlDeck xml) throws XMLStreamException {
    xml.text("name", results.passport().name());
    xml.element("analyses", analyses -> analyses.element("massBreakdown", this::breakdown));
  }

  private void breakdown(XmlDeck xml) throws XMLStreamException {
    MassProperties empty = results.total().properties(),
        payload = loads(false),
        whole = loadingCase.estimate().properties();
    String inCase = "case " + loadingCase.name();
    xml.element(
        "designMasses",
        masses -> {
          String described = "Not a design limit: the aircraft in " + inCase;
          mass(masses, "mTOM", "mTOM", described, whole);
          mass(masses, "mZFM", "mZFM", described + ", without its liquids", empty.plus(payload));
          for (String required : List.of("mMLM", "mMRM")) {
            mass(masses, required, required, described, whole);
          }
        });
    xml.element(
        "payload",
        part ->
            mass(
                part,
                "massDescription",
                "mPayload",
                "The loads that are not liquid, in " + inCase,
                payload));
    xml.element(
        "fuel",
        part ->
            mass(part, "massDescription", "mFuel", "The liquid loads in " + inCase, loads(true)));
    xml.element("mOEM", part -> mass(part, "massDescription", "mOEM", "The empty aircraft", empty));
  }

  private MassProperties loads(boolean liquid) {
    Set<String> liquids =
        results.centering().loads().stream()
            .filter(Centering.Load::liquid)
            .map(Centering.Load::name)
            .collect(Collectors.toSet());
    return loadingCase.loads().stream()
        .filter(load -> liquids.contains(load.name()) == liquid)
        .map(CaseResult.OnBoard::properties)
        .reduce(MassProperties.ZERO, MassProperties::plus);
  }

  private void mass(
      XmlDeck parent, String element, String id, String description, MassProperties properties)
      throws XMLStreamException {
    MassProperties structural = properties.toLocal(results.passport().axes().structural());
    parent.element(
        element,
        xml -> {
          xml.text("description", description);
          xml.number("mass", structural.mass());
          if (structural.hasMass()) {
            xml.element("location", location -> location.coordinates(structural.cg()));
            xml.element(
                "massInertia",
                inertia -> {
                  for (int k = 0; k < COMPONENTS.size(); k++) {
                    inertia.number(COMPONENTS.get(k), structural.inertia().toArray()[k]);
                  }
                });
          }
        },
        "uID",
        id);
  }
}
