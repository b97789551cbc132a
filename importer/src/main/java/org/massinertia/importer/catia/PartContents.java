package org.massinertia.importer.catia;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.text.Dimension;
import org.massinertia.importer.text.UnitNames;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Unit;
import org.massinertia.model.passport.Units;
import org.massinertia.model.tree.Measured;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.Solid;
import org.massinertia.model.tree.Specification;

/** Gathers a part's material, measures and geometry, which CATIA keeps on several objects. */
final class PartContents {
  private static final double WATER = 1000;

  /** A material by name, with its density in kg/m3 if the export gives one. */
  private record Material(String name, @Nullable Double density) {}

  private final Export export;
  private final ModelFile file;
  private final Reading reading;

  PartContents(Export export, ModelFile file, Reading reading) {
    this.export = export;
    this.file = file;
    this.reading = reading;
  }

  void specify(GraphNode product) {
    List<GraphNode> bodies = export.membersWithPart(product, Tag.BODY);
    Material general = materialIn(export.partsOf(product), materialIn(List.of(product), null));
    Set<@Nullable Material> materials = new HashSet<>();
    bodies.forEach(body -> materials.add(materialIn(List.of(body), general)));
    boolean mixed = materials.size() > 1;
    Material material = materials.isEmpty() ? general : mixed ? null : materials.iterator().next();
    // The measures of an assembly only repeat those of its parts: see AssemblyCheck.
    Measured measured =
        export.measures().containsKey(product) && !export.isAssembly(product)
            ? export.measures().get(product)
            : null;
    boolean byBody =
        !bodies.isEmpty()
            && bodies.stream().allMatch(export.measures()::containsKey)
            && (measured == null
                || mixed
                || bodies.stream().map(export.measures()::get).anyMatch(Measured::asWater));
    List<GraphNode> geometry = Export.members(product, Tag.GEOMETRY);
    Specification.Builder own = product.specification().toBuilder();
    if (byBody) {
      for (GraphNode body : bodies) {
        Specification.Builder piece = Specification.builder();
        weigh(
            piece,
            Objects.requireNonNull(export.measures().get(body)),
            materialIn(List.of(body), general));
        reading
            .graph()
            .place(
                product,
                body.name(),
                reading.graph().define(body.name(), piece.build(), body.source()),
                Placing.IN_PLACE,
                body.source());
      }
    } else if (measured != null && mixed && materials.contains(null)) {
      throw new Refusal(
          "partly-water",
          product.source().describe(),
          "Some bodies of "
              + product.name()
              + " have no material, so its measured mass is partly that of water.",
          "Give each body a material in CATIA, or an Inertia of its own in the export.");
    } else if (measured != null) {
      weigh(own, measured, material);
    }
    if (!geometry.isEmpty() && (byBody || (mixed && measured != null))) {
      reading.report(
          Finding.info(
              "geometry-unused",
              product.source().describe(),
              "The bodies of "
                  + product.name()
                  + " are weighed as CATIA measured them, since its geometry file does not tell their materials apart. Each goes whole to one compartment."));
    } else if (!geometry.isEmpty()) {
      if (mixed) {
        reading.report(
            Finding.warning(
                "several-materials",
                product.source().describe(),
                "The bodies of "
                    + product.name()
                    + " differ in material and were not measured; these materials are not applied to its geometry."));
      }
      shape(product, own, geometry, material);
    }
    product.specify(own.build());
  }

  // Of two materials the first is taken; the ontology refuses that body.
  private static @Nullable Material materialIn(
      List<GraphNode> owners, @Nullable Material otherwise) {
    for (GraphNode owner : owners) {
      List<GraphNode> materials = Export.members(owner, Tag.MATERIAL);
      if (!materials.isEmpty()) {
        double density = Double.parseDouble(materials.get(0).values().getOrDefault("density", "0"));
        return new Material(materials.get(0).name(), density > 0 ? density : null);
      }
    }
    return otherwise;
  }

  /** Water is known by its density too, in case the mark is missing. */
  private static Measured marked(Measured measured, @Nullable Material material) {
    MassProperties properties = measured.properties();
    boolean water =
        properties.volume() > 0
            && Math.abs(properties.mass() / properties.volume() / WATER - 1) < 1e-5;
    boolean meant =
        material != null
            && material.density() != null
            && Math.abs(material.density() / WATER - 1) < 1e-5;
    return water && !meant ? new Measured(properties, true) : measured;
  }

  private static void weigh(
      Specification.Builder own, Measured measures, @Nullable Material material) {
    Measured measured = marked(measures, material);
    MassProperties properties = measured.properties();
    if (!properties.hasMass()) {
      return;
    }
    Double density = material == null ? null : material.density();
    own.material(material == null ? null : material.name())
        .measured(
            measured.asWater() && density != null
                ? new Measured(properties.scaled(density / WATER), false)
                : measured);
  }

  private void shape(
      GraphNode product,
      Specification.Builder own,
      List<GraphNode> geometry,
      @Nullable Material material) {
    List<Solid> solids = new ArrayList<>();
    for (GraphNode node : geometry) {
      GraphNode root = reading.read(fileOf(node));
      if (root.links().isEmpty() && !root.specification().solids().isEmpty()) {
        for (Solid solid : root.specification().solids()) {
          solids.add(
              material == null
                  ? solid
                  : new Solid(
                      solid.body(),
                      material.density() != null ? material.density() : solid.density(),
                      material.name()));
        }
      } else {
        reading.graph().include(product, root, null, node.source());
        if (material != null) {
          own.material(material.name()).density(material.density());
        }
      }
    }
    own.solids(solids);
  }

  // CATIA writes millimetres, whatever units the project uses.
  private ModelFile fileOf(GraphNode geometry) {
    ModelFile found =
        reading.resolve(
            file, Objects.requireNonNull(geometry.values().get("file")), geometry.source());
    Unit length =
        UnitNames.require(
            geometry.values().getOrDefault("unit", "mm"),
            Dimension.LENGTH,
            geometry.source().describe());
    return new ModelFile(
        found.path(),
        found.name(),
        new Units(length, Unit.KILOGRAM),
        found.thickness(),
        found.parameters());
  }
}
