package org.massinertia.importer.step.product;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.step.shape.Bodies;
import org.massinertia.importer.step.shape.Item;
import org.massinertia.model.body.Body;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.tree.Solid;

/** Decides what of a part's items weighs, and makes its solids. */
final class PartSolids {
  /** In a file with more, agreement with the exporter is not told part by part. */
  private static final int MOST_AGREEMENTS = 30;

  private final ModelFile model;
  private final Characteristics characteristics;
  private final Consumer<Finding> findings;
  private final boolean tellAgreement;
  private final Map<Integer, Body> bodies = new HashMap<>();
  private boolean madeSkin;

  PartSolids(ModelFile model, Characteristics characteristics, Consumer<Finding> findings) {
    this.model = model;
    this.characteristics = characteristics;
    this.findings = findings;
    tellAgreement = characteristics.countDeclared() <= MOST_AGREEMENTS;
  }

  boolean madeSkin() {
    return madeSkin;
  }

  /**
   * The solids of a part.
   *
   * @param alone whether these items are all of the part; if not, its figures are not theirs, and
   *     its faces are loose
   */
  List<Solid> of(
      String name, List<Item> items, Characteristics.Sheet part, Declared declared, boolean alone) {
    List<Item> solids = exactFirst(name, items.stream().filter(Item::isSolid).toList());
    List<Item> sheets = items.stream().filter(item -> !item.isSolid()).toList();
    Double thickness = model.thickness();
    if (solids.isEmpty() && !sheets.isEmpty() && (alone || thickness != null)) {
      madeSkin = true;
      Body skin =
          thickness != null
              ? Bodies.skin(exactFirst(name, sheets), thickness)
              : Bodies.refusing(
                  new Fault(
                      "no-thickness",
                      sheets.get(0).entity().source().describe(),
                      "The part '"
                          + name
                          + "' has surfaces only, and no solid (entity "
                          + sheets.get(0).entity().label()
                          + ").",
                      "Give it a thickness in a project file, to weigh it as a skin; or close it into a solid in the CAD system."));
      return List.of(new Solid(skin, part.density, part.material));
    }
    if (!sheets.isEmpty()) {
      findings.accept(
          Finding.warning(
              "step-loose-faces",
              sheets.get(0).entity().source().describe(),
              "The part '"
                  + name
                  + "' has loose faces beside its solids ("
                  + sheets.size()
                  + (sheets.size() == 1 ? " item" : " items")
                  + ", first entity #"
                  + sheets.get(0).entity().id()
                  + "); they are left out."));
    }
    List<Body> plain =
        solids.stream()
            .map(item -> bodies.computeIfAbsent(item.entity().id(), id -> Bodies.solid(item)))
            .toList();
    List<Solid> made = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      Characteristics.Sheet own = characteristics.of(solids.get(i).entity());
      Declared ofPart = alone && i == 0 ? declared : Declared.NONE;
      Body body =
          plain.size() == 1
              ? validated(plain.get(0), plain, own.declared.or(ofPart))
              : validated(
                  validated(plain.get(i), List.of(plain.get(i)), own.declared), plain, ofPart);
      boolean ownMaterial = own.density != null || own.material != null;
      made.add(
          new Solid(
              body,
              ownMaterial ? own.density : part.density,
              ownMaterial ? own.material : part.material));
    }
    return made;
  }

  private Body validated(Body body, List<Body> measured, Declared declared) {
    return declared.equals(Declared.NONE)
        ? body
        : new ValidatedBody(body, measured, declared, tellAgreement);
  }

  /** A tessellation beside exact geometry is a picture of it. */
  private List<Item> exactFirst(String name, List<Item> items) {
    List<Item> exact = items.stream().filter(item -> !item.isTessellated()).toList();
    if (!exact.isEmpty() && items.size() > 2 * exact.size()) {
      findings.accept(
          Finding.warning(
              "step-tessellation",
              exact.get(0).entity().source().describe(),
              "The part '"
                  + name
                  + "' has more tessellated bodies than exact ones; only the exact ones are weighed."));
    }
    return exact.isEmpty() ? items : exact;
  }
}
