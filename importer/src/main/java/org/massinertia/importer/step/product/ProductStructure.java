package org.massinertia.importer.step.product;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.massinertia.importer.reading.Faults;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.step.exchange.Entity;
import org.massinertia.importer.step.exchange.ExchangeFile;
import org.massinertia.importer.step.exchange.Packing;
import org.massinertia.importer.step.shape.Item;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.finding.Source;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Frame;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.Solid;
import org.massinertia.model.tree.Specification;

/** Brings the products of one file into the project graph. */
public final class ProductStructure {
  private static final int DEEPEST = 200;

  /** A node, whether anything in or below it weighs, and the exporter's figures for it. */
  private record Built(GraphNode node, boolean weighs, Declared declared) {}

  private record Child(String name, Built built, Placing placing, Source source) {}

  private final ExchangeFile file;
  private final ModelFile model;
  private final Reading reading;
  private final Representations representations;
  private final Characteristics characteristics;
  private final Occurrences occurrences;
  private final Documents documents;
  private final PartSolids solids;
  private final Faults faults = new Faults();
  private final Map<Integer, Representations.Contents> contents = new HashMap<>();
  private final Map<Integer, List<Occurrences.Placed>> placed = new HashMap<>();
  private final Map<List<Integer>, Built> built = new HashMap<>();
  private final Map<Integer, String> open = new LinkedHashMap<>();
  private final Set<Integer> reached = new HashSet<>();

  private ProductStructure(ExchangeFile file, ModelFile model, Reading reading) {
    this.file = file;
    this.model = model;
    this.reading = reading;
    representations = new Representations(file, model.units().length().si());
    characteristics = new Characteristics(file, representations, reading::report);
    occurrences = new Occurrences(file, representations);
    documents = new Documents(file);
    solids = new PartSolids(model, characteristics, reading::report);
  }

  /** Adds the file's products to the graph and returns their root. */
  public static GraphNode read(ExchangeFile file, ModelFile model, Reading reading) {
    return new ProductStructure(file, model, reading).root();
  }

  private GraphNode root() {
    List<Entity> products =
        file.all("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS");
    Set<Integer> used = new HashSet<>();
    for (Entity product : products)
      faults.check(() -> placedIn(product).forEach(child -> used.add(child.product().id())));
    faults.refuseIfAny();
    List<Built> tops = new ArrayList<>();
    for (Entity product : products) {
      boolean top = !used.contains(product.id()) && !characteristics.isRawMaterial(product);
      boolean filled =
          !placedIn(product).isEmpty()
              || !contentsOf(product).items().isEmpty()
              || !contentsOf(product).mappings().isEmpty()
              || !documents.of(product).isEmpty();
      // Products that are not at the top are built too, so that a ring of assemblies is found.
      if (top ? filled : !placedIn(product).isEmpty())
        faults.check(
            () -> {
              Built node = product(product);
              if (top && node.weighs()) tops.add(node);
            });
    }
    faults.refuseIfAny();
    if (tops.isEmpty()) tops.addAll(withoutProducts());
    faults.refuseIfAny();
    report();
    if (tops.size() == 1) return tops.get(0).node();
    GraphNode root = reading.graph().define(model.stem(), Specification.EMPTY, model.at(0));
    for (Built top : tops)
      reading
          .graph()
          .place(root, top.node().name(), top.node(), Placing.IN_PLACE, top.node().source());
    reading.report(
        Finding.info(
            "step-several-roots",
            model.name(),
            "The file holds "
                + tops.size()
                + " products that are in no assembly; each is weighed where it stands."));
    return root;
  }

  /** A file of bare geometry is one part. */
  private List<Built> withoutProducts() {
    List<Entity> shapes =
        file.all(
            file.types().stream()
                .filter(
                    type -> type.endsWith("SHAPE_REPRESENTATION") && !type.startsWith("CONTEXT"))
                .toArray(String[]::new));
    Set<Integer> mapped =
        representations.contents(shapes).mappings().stream()
            .map(mapping -> mapping.representation().id())
            .collect(Collectors.toSet());
    Representations.Contents all =
        representations.contents(
            shapes.stream().filter(shape -> !mapped.contains(shape.id())).toList());
    Built part =
        shapes.isEmpty() || !placed.values().stream().allMatch(List::isEmpty)
            ? null
            : node(
                new ProductName(model.stem(), null),
                shapes.get(0),
                shapes.get(0),
                all,
                new ArrayList<>(),
                false);
    if (part == null || !part.weighs()) {
      throw new Refusal(
          "step-empty",
          model.name(),
          "The file holds no solids and no surfaces that belong to a part.",
          "Export the model with its solid geometry.");
    }
    return List.of(part);
  }

  private void report() {
    List<Entity> left =
        file.all("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP").stream()
            .filter(solid -> !reached.contains(solid.id()))
            .toList();
    if (!left.isEmpty()) {
      reading.report(
          Finding.warning(
              "step-unused-solid",
              left.get(0).source().describe(),
              "Solids that are in the shape of no product are left out: "
                  + left.size()
                  + ", first entity #"
                  + left.get(0).id()
                  + "."));
    }
    if (representations.unitAssumed()) {
      reading.report(
          Finding.warning(
              "step-no-unit",
              model.name(),
              "Geometry in "
                  + model.name()
                  + " has no unit of length; it is read in "
                  + model.units().length().symbol()
                  + "."));
    }
    if (model.thickness() != null && !solids.madeSkin() && !reached.isEmpty()) {
      reading.report(
          Finding.info(
              "thickness-unused",
              model.name(),
              "Every part in "
                  + model.name()
                  + " is a solid, so the thickness does not apply to it."));
    }
  }

  private Representations.Contents contentsOf(Entity product) {
    return contents.computeIfAbsent(
        product.id(),
        id ->
            occurrences.isAssembly(product)
                ? representations.contents(representations.of(product))
                : representations.ofPart(product));
  }

  private List<Occurrences.Placed> placedIn(Entity product) {
    return placed.computeIfAbsent(
        product.id(), id -> occurrences.in(product, contentsOf(product), this::contentsOf));
  }

  /**
   * Builds a product, or a mapped representation within one, the first time that it is asked for.
   */
  private Built once(Entity entity, Entity owner, String name, Supplier<Built> builder) {
    Built known = built.get(List.of(entity.id(), owner.id()));
    if (known != null) return known;
    if (open.containsKey(entity.id())) {
      throw new Refusal(
          "step-cycle",
          entity.source().describe(),
          "The assembly '"
              + name
              + "' (entity #"
              + entity.id()
              + ") contains itself: "
              + String.join(" > ", open.values())
              + " > "
              + name
              + ".",
          "Break the cycle in the CAD system and export the model again.");
    }
    if (open.size() >= DEEPEST)
      throw entity.refusal("too-deep", "lies more than " + DEEPEST + " assemblies deep");
    open.put(entity.id(), name);
    Built made;
    try {
      made = faults.attempt(builder);
    } finally {
      open.remove(entity.id());
    }
    // A stand-in lets the search for further faults go on.
    known =
        made != null
            ? made
            : new Built(
                reading.graph().define(name, Specification.EMPTY, entity.source()),
                true,
                Declared.NONE);
    built.put(List.of(entity.id(), owner.id()), known);
    return known;
  }

  private Built product(Entity product) {
    ProductName name = ProductName.of(product);
    return once(
        product,
        product,
        name.name(),
        () -> {
          List<Child> children = new ArrayList<>();
          Set<Integer> ofChildren = new HashSet<>();
          for (Occurrences.Placed child : placedIn(product)) {
            Built below = product(child.product());
            if (child.frame() == null && below.weighs()) {
              reading.report(
                  Finding.warning(
                      "step-no-placement",
                      child.by().source().describe(),
                      "The occurrence of '"
                          + below.node().name()
                          + "' in '"
                          + name.name()
                          + "' has no placement; it stands at the assembly's origin."));
            }
            children.add(
                new Child(
                    child.name(),
                    below,
                    new Placing(
                        Objects.requireNonNullElse(child.frame(), Frame.IDENTITY),
                        child.quantity(),
                        null),
                    child.by().source()));
            if (!contentsOf(product).items().isEmpty())
              contentsOf(child.product())
                  .items()
                  .forEach(item -> ofChildren.add(item.entity().id()));
          }
          Representations.Contents own = contentsOf(product);
          List<Item> items =
              own.items().stream()
                  .filter(item -> !ofChildren.contains(item.entity().id()))
                  .toList();
          Built node =
              node(
                  name,
                  product,
                  product,
                  new Representations.Contents(own.representations(), items, own.mappings()),
                  children,
                  false);
          return node.weighs() || !children.isEmpty() ? node : external(product, node);
        });
  }

  private Built node(
      ProductName name,
      Entity entity,
      Entity owner,
      Representations.Contents own,
      List<Child> children,
      boolean besideSolids) {
    boolean hasSolids = besideSolids || own.items().stream().anyMatch(Item::isSolid);
    for (Representations.Mapping mapping : own.mappings()) {
      Entity shape = mapping.representation();
      String given = Representations.own(shape).text(0),
          label = given.isEmpty() ? name.name() : given;
      Built below =
          once(
              shape,
              owner,
              label,
              () ->
                  node(
                      new ProductName(label, null),
                      shape,
                      owner,
                      representations.contents(List.of(shape)),
                      new ArrayList<>(),
                      hasSolids));
      if (below.weighs())
        children.add(new Child(label, below, Placing.at(mapping.frame()), mapping.by().source()));
    }
    own.items().forEach(item -> reached.add(item.entity().id()));
    Characteristics.Sheet sheet = characteristics.of(owner);
    boolean itself = entity.id() == owner.id(),
        alone = !besideSolids && children.stream().noneMatch(child -> child.built().weighs());
    List<Solid> made =
        solids.of(name.name(), own.items(), sheet, itself ? sheet.declared : Declared.NONE, alone);
    GraphNode node =
        reading
            .graph()
            .define(
                name.name(),
                Specification.builder()
                    .partNumber(name.number())
                    .solids(made)
                    .attributes(itself && !sheet.attributes.isEmpty() ? sheet.attributes : Map.of())
                    .build(),
                entity.source());
    for (Child child : children)
      reading
          .graph()
          .place(node, child.name(), child.built().node(), child.placing(), child.source());
    Declared declared =
        !itself
            ? Declared.NONE
            : own.items().size() == 1
                ? sheet.declared.or(characteristics.of(own.items().get(0).entity()).declared)
                : sheet.declared;
    if (made.isEmpty() && !children.isEmpty()) checkPlacings(node, declared, children);
    return new Built(
        node,
        !made.isEmpty() || children.stream().anyMatch(child -> child.built().weighs()),
        declared);
  }

  /**
   * The exporter's figures for the parts, placed as read here, must give its figures for the
   * assembly.
   */
  private void checkPlacings(GraphNode assembly, Declared declared, List<Child> children) {
    MassProperties sum = MassProperties.ZERO;
    for (Child child : children) {
      Declared own = child.built().declared();
      if (own.volume() == null || own.centroid() == null) return;
      sum =
          sum.plus(
              MassProperties.lumped(
                  own.volume() * child.placing().quantity(),
                  child.placing().frame().pointToParent(own.centroid()),
                  Inertia.ZERO));
    }
    // Where the parts have densities, some exporters give the centre of mass for the centroid.
    declared
        .compare(
            new Declared(sum.mass(), null, characteristics.hasDensities() ? null : sum.cg()),
            2 * sum.gyration().length() + Math.cbrt(sum.mass()),
            "from its placed parts")
        .filter(finding -> finding.severity() != Finding.Severity.INFO)
        .ifPresent(
            finding ->
                reading.report(
                    Finding.warning(
                        finding.code(),
                        assembly.source().describe(),
                        "Assembly '" + assembly.name() + "': " + finding.message())));
  }

  private Built external(Entity product, Built empty) {
    List<Documents.Reference> all = documents.of(product),
        models = all.stream().filter(reference -> Packing.isStepName(reference.path())).toList();
    if (all.isEmpty()) return empty;
    if (models.size() != 1) {
      throw new Refusal(
          "step-external",
          all.get(0).entity().source().describe(),
          "The part '"
              + empty.node().name()
              + "' has no shape in this file, and names "
              + (models.isEmpty()
                  ? "'" + all.get(0).path() + "', which is not a STEP file."
                  : "several STEP files."),
          "Export the assembly with its parts, as one STEP file or as one for each part.");
    }
    Source where = models.get(0).entity().source();
    reading
        .graph()
        .include(
            empty.node(),
            reading.read(reading.resolve(model, models.get(0).path(), where)),
            null,
            where);
    return new Built(empty.node(), true, empty.declared());
  }
}
