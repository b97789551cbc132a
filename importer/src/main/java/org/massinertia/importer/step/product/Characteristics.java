package org.massinertia.importer.step.product;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.step.exchange.Attributes;
import org.massinertia.importer.step.exchange.Entity;
import org.massinertia.importer.step.exchange.ExchangeFile;
import org.massinertia.importer.step.shape.Item;
import org.massinertia.importer.step.shape.StepUnit;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;

/**
 * What a file says of its products and solids besides their shape: material, density, measured
 * figures and notes.
 */
final class Characteristics {
  /**
   * No solid is lighter or heavier, in kg/m3; such a figure has the wrong unit, or is a default of
   * 1.
   */
  private static final double LIGHTEST = 10, HEAVIEST = 23_000;

  private static final Set<String> NO_MATERIAL =
      Set.of(
          "", "none", "generic", "default", "unknown", "not specified", "material <not specified>");

  /** What is said of one product or solid. */
  static final class Sheet {
    @Nullable Double density;
    @Nullable String material;
    Declared declared = Declared.NONE;
    final Map<String, String> attributes = new LinkedHashMap<>(2);
    private @Nullable Entity densityItem;
  }

  private final Map<Integer, Sheet> sheets = new LinkedHashMap<>();
  private final Map<Integer, Integer> solidsOfAspects = new HashMap<>();
  private final Set<Integer> rawMaterials = new HashSet<>();
  private final Representations representations;
  private final Sheet blank = new Sheet();
  private final boolean hasDensities;

  Characteristics(ExchangeFile file, Representations representations, Consumer<Finding> findings) {
    this.representations = representations;
    for (Entity usage :
        file.all("GEOMETRIC_ITEM_SPECIFIC_USAGE", "ITEM_IDENTIFIED_REPRESENTATION_USAGE")) {
      Attributes own = usage.own("ITEM_IDENTIFIED_REPRESENTATION_USAGE", 0);
      if (own.refersToEntity(4) && isSolid(own.entity(4)))
        solidsOfAspects.merge(own.id(2), own.id(4), (a, b) -> a.equals(b) ? a : -1);
    }
    for (Entity link :
        file.all(
            "PROPERTY_DEFINITION_REPRESENTATION",
            "MATERIAL_PROPERTY_REPRESENTATION",
            "SHAPE_DEFINITION_REPRESENTATION")) {
      Attributes own = link.own("PROPERTY_DEFINITION_REPRESENTATION", 0);
      try {
        if (own.isReference(0)
            && own.isReference(1)
            && !own.entity(0).is("PRODUCT_DEFINITION_SHAPE")) read(own.entity(0), own.entity(1));
      } catch (Refusal refusal) {
        Fault fault = refusal.faults().get(0);
        findings.accept(
            Finding.warning(
                "step-property",
                fault.where(),
                "A property cannot be read and is not used. " + fault.cause()));
      }
    }
    for (Entity designation : file.all("MATERIAL_DESIGNATION")) {
      Attributes own = designation.attributes();
      for (Entity subject : own.isList(1) ? own.entities(1) : List.<Entity>of())
        name(sheetOf(Representations.subjectOf(subject)), own.text(0));
    }
    for (Entity option : file.all("MAKE_FROM_USAGE_OPTION")) {
      Attributes own = option.own("PRODUCT_DEFINITION_RELATIONSHIP", 0);
      Sheet part = sheetOf(own.entity(3)), raw = sheetOf(own.entity(4));
      rawMaterials.add(own.id(4));
      name(raw, ProductName.of(own.entity(4)).name());
      if (part.densityItem == null) {
        part.density = raw.density;
        part.densityItem = raw.densityItem;
      }
      if (part.material == null) part.material = raw.material;
    }
    hasDensities = sheets.values().stream().anyMatch(sheet -> sheet.density != null);
    for (Sheet sheet : sheets.values()) judgeDensity(sheet, findings);
  }

  Sheet of(Entity subject) {
    return sheets.getOrDefault(subject.id(), blank);
  }

  boolean isRawMaterial(Entity product) {
    return rawMaterials.contains(product.id());
  }

  boolean hasDensities() {
    return hasDensities;
  }

  long countDeclared() {
    return sheets.values().stream().filter(sheet -> !sheet.declared.equals(Declared.NONE)).count();
  }

  private Sheet sheetOf(Entity subject) {
    return sheets.computeIfAbsent(subject.id(), id -> new Sheet());
  }

  private static boolean isSolid(Entity item) {
    Item.Kind kind = Item.kindOf(item);
    return kind == Item.Kind.SOLID || kind == Item.Kind.TESSELLATED_SOLID;
  }

  private static void name(Sheet sheet, String material) {
    if (sheet.material == null && !NO_MATERIAL.contains(lower(material))) sheet.material = material;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** The product itself, or the one solid that an aspect stands for; else -1. */
  private int keyOf(Entity subject) {
    if (Representations.isProduct(subject)) return subject.id();
    if (!subject.is("SHAPE_ASPECT")) return -1;
    List<Integer> solids =
        representations.of(subject).stream()
            .flatMap(own -> Representations.own(own).entities(1).stream())
            .filter(Characteristics::isSolid)
            .map(Entity::id)
            .distinct()
            .toList();
    return solids.size() == 1 ? solids.get(0) : solidsOfAspects.getOrDefault(subject.id(), -1);
  }

  private void read(Entity property, Entity representation) {
    Attributes about = property.own("PROPERTY_DEFINITION", 0),
        own = Representations.own(representation);
    int key =
        about.isReference(2) && own.isList(1)
            ? keyOf(Representations.subjectOf(about.entity(2)))
            : -1;
    if (key < 0) return;
    Sheet sheet = sheets.computeIfAbsent(key, id -> new Sheet());
    String title = lower(about.text(0)),
        topic = title + " " + lower(about.text(1) + " " + own.text(0));
    for (Entity item : own.entities(1)) {
      if (title.contains("validation")) {
        if (title.startsWith("geometric"))
          sheet.declared = sheet.declared.or(declared(item, representation));
      } else if (item.is("MEASURE_REPRESENTATION_ITEM")
          && (topic + lower(item.name())).contains("density")) {
        Attributes measure = item.own("MEASURE_WITH_UNIT", 1);
        StepUnit unit = StepUnit.of(measure.entity(1));
        if (measure.number(0) != 0 && (sheet.density == null || sheet.density.isNaN())) {
          sheet.densityItem = item;
          sheet.density =
              unit.mass() == 1 && unit.length() == -3
                  ? measure.number(0) * unit.factor()
                  : Double.NaN;
        }
      } else if (item.is("DESCRIPTIVE_REPRESENTATION_ITEM")) {
        String value = item.own("DESCRIPTIVE_REPRESENTATION_ITEM", 1).text(0),
            label = item.name().isEmpty() ? about.text(0) : item.name();
        if (topic.contains("material name"))
          name(
              sheet,
              item.name().isEmpty() || lower(item.name()).startsWith("material")
                  ? value
                  : item.name());
        else if (!value.isEmpty() && !label.isEmpty()) sheet.attributes.putIfAbsent(label, value);
      }
    }
  }

  private Declared declared(Entity item, Entity representation) {
    String name = lower(item.name());
    if (item.is("CARTESIAN_POINT")
        && (name.startsWith("cent")
            || (name.isEmpty()
                && lower(Representations.own(representation).text(0)).equals("centroid")))) {
      return new Declared(null, null, representations.contextOf(representation).point(item));
    }
    if (!item.is("MEASURE_REPRESENTATION_ITEM")) return Declared.NONE;
    Attributes measure = item.own("MEASURE_WITH_UNIT", 1);
    int power =
        name.startsWith("volume")
            ? 3
            : name.startsWith("surface area") || name.startsWith("wetted area") ? 2 : 0;
    if (power == 0 || !(measure.number(0) > 0)) return Declared.NONE;
    StepUnit unit = StepUnit.of(measure.entity(1));
    if (unit.length() != power && unit.length() != 1) return Declared.NONE;
    double value =
        measure.number(0) * (unit.length() == 1 ? Math.pow(unit.factor(), power) : unit.factor());
    return power == 3 ? new Declared(value, null, null) : new Declared(null, value, null);
  }

  private static void judgeDensity(Sheet sheet, Consumer<Finding> findings) {
    Double density = sheet.density;
    if (density == null || sheet.densityItem == null) return;
    String reason =
        density.isNaN()
            ? "its unit is not a mass per volume"
            : density < LIGHTEST || density > HEAVIEST
                ? String.format(Locale.ROOT, "%.4g kg/m3 is not that of any solid", density)
                : Math.abs(density - 1000) < 0.2 && sheet.material == null
                    ? "1000 kg/m3 without a material is the CAD system's default"
                    : null;
    if (reason != null) {
      sheet.density = null;
      findings.accept(
          Finding.warning(
              "step-density",
              sheet.densityItem.source().describe(),
              "The density in entity #"
                  + sheet.densityItem.id()
                  + " is not used: "
                  + reason
                  + "."));
    }
  }
}
