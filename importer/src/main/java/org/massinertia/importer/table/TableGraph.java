package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.finding.Source;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.space.Frame;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.Specification;

/**
 * Adds the effective rows of a structure to the project graph, each distinct part and assembly
 * once.
 */
final class TableGraph {
  private static final int MOST_INSTANCES = 5_000_000;

  private record Product(
      String name,
      Specification specification,
      @Nullable String file,
      @Nullable Double thickness,
      Item.@Nullable Members members) {}

  private final SourceTable table;
  private final Reading reading;
  private final boolean hasPlacements;
  private final Map<Product, GraphNode> products = new HashMap<>();
  private final Map<String, Item> described = new HashMap<>();

  private final RowFiles files;
  private final Set<Item> leftOut = new LinkedHashSet<>();
  private int instances;

  /** No row has a position. */
  private boolean budget;

  private TableGraph(SourceTable table, Reading reading) {
    this.table = table;
    this.reading = reading;
    files = new RowFiles(table, reading);
    hasPlacements = table.hasAny(PlacementCells.ALL);
  }

  static GraphNode build(Structure structure, Reading reading) {
    SourceTable table = structure.table();
    TableGraph graph = new TableGraph(table, reading);
    if (graph.hasPlacements) graph.shareDescriptions(structure.top());
    Subtotals.check(table, structure.top());
    graph.budget =
        !graph.hasPlacements
            && structure.top().items.stream().noneMatch(Item::isPlaced)
            && !table.has(Column.FILE);
    GraphNode root =
        reading.graph().define(table.file.stem(), Specification.EMPTY, table.file.at(0));
    graph.placeAll(structure.top(), root, table.file.thickness());
    graph.files.read();
    table.faults.refuseIfAny();
    graph.noteLeftOut(structure.effectivity().describe());
    graph.noteConventions();
    table.describe();
    return root;
  }

  // A part that is used many times may be described in only one of its rows.
  private void shareDescriptions(Item.Members top) {
    List<Item> parts = new ArrayList<>();
    collectParts(top, parts, new HashSet<>());
    if (parts.stream().allMatch(Item::hasData)) {
      return;
    }
    for (Item part : parts) if (part.hasData()) described.putIfAbsent(identity(part), part);
    for (Item part : parts) {
      Item other =
          part.hasData() || part.specification.cg() != null ? null : described.get(identity(part));
      if (other != null) {
        part.specification = other.specification;
        part.usage =
            new Item.Usage(
                part.usage.frame(),
                other.usage.file(),
                other.usage.thickness(),
                part.usage.instance());
      }
    }
  }

  private static void collectParts(Item.Members members, List<Item> parts, Set<Item.Members> seen) {
    if (!seen.add(members)) return;
    for (Item item : members.items) {
      if (item.effective && item.members != null) collectParts(item.members, parts, seen);
      else if (item.effective && item.specification.partNumber() != null) parts.add(item);
    }
  }

  private static String identity(Item item) {
    return item.specification.partNumber() + "\n" + revision(item);
  }

  private static String revision(Item item) {
    return item.specification.attributes().getOrDefault("Revision", "");
  }

  private void placeAll(Item.Members members, GraphNode parent, @Nullable Double thickness) {
    Map<String, String> revisions = new HashMap<>();
    for (Item item : removalsLast(members.items)) {
      if (!item.effective) {
        leftOut.add(item);
        table.ledger.set(item.line, RowRole.LEFT_OUT);
        continue;
      }
      if (++instances > MOST_INSTANCES)
        throw new Refusal(
            Code.TOO_LARGE,
            table.file.name(),
            "The table makes more than " + MOST_INSTANCES + " instances.",
            "Describe each assembly the same way in all its rows.");
      noteRevisions(item, revisions);
      Source source = table.file.at(item.line);
      String name =
          item.name.isEmpty()
              ? Objects.requireNonNullElse(item.usage.file(), "Row " + item.line)
              : item.name;
      Frame frame = item.usage.frame();
      Placing placing =
          frame == null && item.quantity == 1
              ? Placing.IN_PLACE
              : new Placing(frame == null ? Frame.IDENTITY : frame, item.quantity, null);
      Double own = item.usage.thickness() != null ? item.usage.thickness() : thickness;
      reading
          .graph()
          .place(
              parent,
              item.usage.instance().isEmpty() ? name : item.usage.instance(),
              product(item, name, own, source),
              placing,
              source);
    }
  }

  // A sum that passes through zero has no centre there, and would lose its moment.
  private List<Item> removalsLast(List<Item> items) {
    if (items.stream().noneMatch(item -> item.members == null && item.weight() < 0)) {
      return items;
    }
    double sum = 0;
    for (Item item : items) {
      sum += item.weight();
      if (item.weight() != 0 && Math.abs(sum) < 1e-6 * Math.abs(item.weight())) {
        if (Math.abs(items.stream().mapToDouble(Item::weight).sum())
                < 1e-6 * Math.abs(item.weight())
            && !budget) {
          table.faults.add(
              Code.OUT_OF_RANGE,
              table.where(item.line),
              "With "
                  + Words.quote(item.name)
                  + " the rows of one assembly cancel, and what weighs nothing has no centre.",
              "List what is removed and what is installed beside the other items, not as an assembly of their own.");
        }
        return items.stream().sorted(Comparator.comparing(each -> each.weight() < 0)).toList();
      }
    }
    return items;
  }

  private void noteConventions() {
    if (budget) {
      table.survey.notes.add(
          "No row has a position, so the table is a budget of unlocated masses. If a column holds positions, name it with table: {columns: {x: LETTER}}.");
    }
    Axes axes = table.survey.preamble.axes();
    if (axes != null && axes != reading.passport().axes()) {
      table.report(
          Finding.warning(
              Code.OTHER_AXES,
              table.file.name(),
              table.file.name()
                  + " is in the axes \""
                  + axes.name().toLowerCase(Locale.ROOT)
                  + "\", and the project is not. Its coordinates were taken as they stand; set \"axes\" or \"orient\" in a project file."));
    }
  }

  private GraphNode product(Item item, String name, @Nullable Double thickness, Source source) {
    Specification specification = item.members == null ? ofPart(item) : ofAssembly(item);
    String file = item.members == null ? item.usage.file() : null;
    if (item.members == null && file == null && !hasPlacements)
      return reading.graph().define(name, specification, source);
    Product key =
        new Product(
            name,
            item.members == null
                ? specification
                : specification.toBuilder().attributes(Map.of()).build(),
            file,
            thickness,
            item.members);
    GraphNode known = products.get(key);
    if (known != null) return known;
    GraphNode product = reading.graph().define(name, specification, source);
    products.put(key, product);
    if (item.members != null) placeAll(item.members, product, thickness);
    if (file != null) {
      files.add(product, file, thickness);
    }
    return product;
  }

  // Its mass, centre, inertia and sigmas are sums of the rows in it.
  private Specification ofAssembly(Item item) {
    if (item.usage.file() != null)
      table.warnOnce(
          Code.ASSEMBLY_FILE,
          item.line,
          Words.quote(item.name)
              + " has rows in it, so its file was not read; nor were those of other assemblies in "
              + table.file.name()
              + ".");
    Specification.Builder values = item.specification.toBuilder();
    if (table.has(Column.GROWTH_MASS)) {
      values.growth(null);
    }
    return values.mass(null).cg(null).inertia(null).sigma(null).build();
  }

  private Specification ofPart(Item item) {
    Specification values = item.specification;
    Double mass = values.mass();
    if (item.usage.file() != null) {
      if (values.cg() == null && values.inertia() == null) return values;
      if (mass == null && !hasPlacements)
        table.faults.add(
            Code.CONFLICTING_CELLS,
            table.file.name(),
            "Rows with a geometry file have coordinates, which are those of a centre of mass.",
            "To place the geometry, name the columns \"Origin X\", \"Origin Y\" and \"Origin Z\".");
      table.warnOnce(
          Code.CENTRE_FROM_GEOMETRY,
          item.line,
          Words.quote(item.name)
              + " has a geometry file, so its centre and inertia come from that and not from "
              + table.file.name()
              + "; so for all such rows. Only \"Origin X\", \"Origin Y\" and \"Origin Z\" move geometry.");
      return values.toBuilder().cg(null).inertia(null).build();
    }
    if (item.name.isEmpty() && !item.certain) {
      table.faults.add(
          Code.NO_NAME,
          table.where(item.line),
          "The row has no name, and is not the sum of the rows above it.",
          "Name it.");
    } else if (mass != null && mass != 0 && values.cg() == null && item.usage.frame() == null) {
      if (budget || item.certain) {
        return values.toBuilder().unlocated(true).inertia(null).build();
      }
      table.faults.add(
          Code.NO_CENTRE,
          table.where(item.line),
          Words.quote(item.name) + " has a mass but no centre.",
          "Give its coordinates; if it is a total, name it \"Total\". To count it without a position, write table: {roles: {item: "
              + item.line
              + "}}.");
    }
    return values;
  }

  private void noteRevisions(Item item, Map<String, String> revisions) {
    String number = item.specification.partNumber();
    if (number == null || revision(item).isEmpty()) return;
    String other = revisions.putIfAbsent(number, revision(item));
    if (other != null && !other.equals(revision(item))) {
      table.report(
          Finding.warning(
              Code.TWO_REVISIONS,
              table.where(item.line),
              "Revisions "
                  + other
                  + " and "
                  + revision(item)
                  + " of "
                  + number
                  + " are both in one assembly, and both weigh. Check their effectivity."));
    }
  }

  private void noteLeftOut(String configuration) {
    if (leftOut.isEmpty()) return;
    table.report(
        Finding.info(
            Code.ROWS_LEFT_OUT,
            table.file.name(),
            leftOut.size()
                + " row(s) of "
                + table.file.name()
                + " were left out with all that is in them, for a quantity of 0"
                + (configuration.isEmpty() ? "" : " or as not effective for " + configuration)
                + ": "
                + leftOut.stream()
                    .limit(10)
                    .map(item -> Words.quote(item.name) + " (line " + item.line + ")")
                    .collect(Collectors.joining(", "))
                + (leftOut.size() > 10 ? " and others." : ".")));
  }
}
