package org.massinertia.reports.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.Breakdown;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.Results;
import org.massinertia.model.results.TreeNode;
import org.massinertia.reports.language.Language;
import org.massinertia.reports.table.Measure;
import org.massinertia.reports.table.Measures;
import org.massinertia.reports.table.Table;
import org.massinertia.reports.table.TableBuilder;

/** The weight statement, by the tree and in the other ways, and what weight control watches. */
public final class WeightTables {
  private static final String NOT_STATED = "(not stated)";

  private record Group(String name, MassProperties properties, double growth, boolean total) {}

  private record Target(String name, double mass, double growth, double target) {
    double reserve() {
      return target - mass - growth;
    }
  }

  private final Results results;
  private final Measures measures;

  private final int mostRows;
  private final boolean grows;

  /** A tree of more than so many nodes is abridged. */
  public WeightTables(Results results, Measures measures, int mostRows) {
    this.results = results;
    this.measures = measures;

    this.mostRows = mostRows;
    this.grows = any(item -> item.growth() != 0);
  }

  /** For a reader, from the tree in which the like parts of an assembly are one row. */
  public Table statement(ResultTree folded) {
    AbridgedTree tree = new AbridgedTree(folded, mostRows, measures.language());
    boolean several =
        StreamSupport.stream(tree.spliterator(), false)
            .anyMatch(row -> row.node() != null && row.node().quantity() != 1);
    return named(tree)
        .when(
            any(item -> item.group() != null),
            table -> table.text("Group", of(node -> Wording.group(node.item().group(), measures))))
        .when(several, table -> table.figure("Pieces", Measure.COUNT, of(TreeNode::quantity)))
        .mass("Mass", row -> row.estimate().properties().mass())
        .when(
            any(item -> item.properties().hasCentre()),
            table ->
                table
                    .centre("#", row -> row.estimate().properties())
                    .moment(row -> row.estimate().properties()))
        .when(
            results.total().sigma() != null,
            table ->
                table.allowance(
                    "σ mass",
                    row -> row.estimate().sigma() == null ? null : row.estimate().sigma().mass()))
        .when(
            grows,
            table -> table.allowance("Growth", row -> row.growth() == 0 ? null : row.growth()))
        .note("By the product tree. Each row is of all its pieces, with what is below it.")
        .note(tree.note())
        .build();
  }

  /** Everything about each node, for a spreadsheet. */
  public Table completeStatement() {
    AbridgedTree tree = new AbridgedTree(results.tree(), mostRows, measures.language());
    return described(named(tree).figure("Level", Measure.COUNT, AbridgedTree.Row::level))
        .when(
            any(item -> item.partNumber() != null),
            table -> table.text("Part number", of(node -> node.item().partNumber())))
        .properties(row -> row.estimate().properties())
        .vector(
            "Moment #",
            measures.staticMoment(),
            row ->
                row.estimate().properties().hasCentre()
                    ? row.estimate().properties().moment()
                    : null)
        .when(
            results.total().sigma() != null,
            table -> table.sigma(row -> Optional.ofNullable(row.estimate().sigma())))
        .when(grows, table -> table.allowance("Growth", AbridgedTree.Row::growth))
        .when(
            any(item -> item.density() != null),
            table -> table.figure("Density", measures.density(), of(node -> node.item().density())))
        .when(
            any(item -> item.source() != null),
            table ->
                table.text(
                    "Mass from", of(node -> PartsList.source(node.item().source(), measures))))
        .note(
            "By the product tree. Each row is of all its pieces, with what is below it; its inertia is about its own centre of mass.")
        .note(tree.note())
        .note(forReadingBack())
        .build();
  }

  /** The reader of tables knows this sheet, its axes and its sign by their English words. */
  private String forReadingBack() {
    return measures.language() == Language.ENGLISH
        ? ""
        : "By the product tree. Each row is of all its pieces. "
            + "Axes "
            + Wording.axes(results.passport().axes())
            + ". Products as "
            + Wording.products(results.passport().products())
            + ".";
  }

  public List<Table> breakdowns() {
    return results.breakdowns().stream()
        .filter(each -> each.rows().size() > 1 && each.kind() != Breakdown.Kind.GROUP)
        .map(this::breakdown)
        .toList();
  }

  public Table targets() {
    List<Target> targets = new ArrayList<>();
    for (AbridgedTree.Row row :
        AbridgedTree.matching(results.tree(), item -> item.target() != null, mostRows)) {
      TreeNode node = row.node();
      if (node != null && node.item().target() != null) {
        targets.add(
            new Target(
                place(node),
                row.estimate().properties().mass(),
                row.growth(),
                node.item().target() * node.quantity()));
      }
    }
    return new TableBuilder<>("Targets", measures, targets)
        .name("Item", Target::name)
        .mass("Mass", Target::mass)
        .when(
            grows,
            table ->
                table
                    .allowance("Growth", Target::growth)
                    .mass("Predicted", row -> row.mass() + row.growth()))
        .mass("Target", Target::target)
        .when(
            results.complete(),
            table -> table.figure("Reserve", measures.massChange(), Target::reserve))
        .emphasis(
            row ->
                !results.complete()
                    ? Table.Emphasis.NONE
                    : row.mass() > row.target() * (1 + 1e-9)
                        ? Table.Emphasis.ALERT
                        : row.reserve() < -1e-9 * row.target()
                            ? Table.Emphasis.WARNING
                            : Table.Emphasis.NONE)
        .note(
            results.complete()
                ? measures.say("The reserve is the target less the mass and its growth allowance.")
                : "")
        .note(cut(targets.size()))
        .build();
  }

  public Table corrections() {
    List<AbridgedTree.Row> rows =
        AbridgedTree.matching(results.tree(), item -> item.correction() != 1, mostRows);
    return new TableBuilder<>("Correction coefficients", measures, rows)
        .name("Item", of(WeightTables::place))
        .figure("Coefficient", Measure.RATIO, of(node -> node.item().correction()))
        .mass("Corrected mass", row -> row.estimate().properties().mass())
        .note("Each scales the mass and inertia of all in its item that is not weighed.")
        .note(cut(rows.size()))
        .build();
  }

  private String cut(int rows) {
    return rows < mostRows ? "" : measures.say("Only the first {0} are listed.", mostRows);
  }

  private Table breakdown(Breakdown breakdown) {
    MassProperties total = results.total().properties();
    boolean overlaps = breakdown.kind() == Breakdown.Kind.CLASS;
    List<Group> rows = new ArrayList<>();
    breakdown
        .rows()
        .forEach(
            row ->
                rows.add(
                    new Group(
                        breakdown.kind() == Breakdown.Kind.MATERIAL
                                && !row.name().equals(NOT_STATED)
                            ? row.name()
                            : measures.say(row.name()),
                        row.properties(),
                        row.growth(),
                        false)));
    if (!overlaps) {
      rows.add(
          new Group(measures.say("Total"), total, results.tree().root().item().growth(), true));
    }
    String kind = Wording.of(breakdown.kind());
    return new TableBuilder<>("Mass by " + kind, measures, rows)
        .text(Wording.capitalised(kind), Group::name)
        .mass("Mass", row -> row.properties().mass())
        .when(total.hasCentre(), table -> table.centre("#", Group::properties))
        .figure(
            "Share",
            Measure.SHARE,
            row -> total.hasMass() ? row.properties().mass() / total.mass() : null)
        .when(
            grows,
            table ->
                table
                    .allowance("Growth", Group::growth)
                    .mass("Predicted", row -> row.properties().mass() + row.growth()))
        .totals(Group::total)
        .note(
            overlaps
                ? measures.say("A part can be of several classes, so these rows do not add up.")
                : "")
        .build();
  }

  private TableBuilder<AbridgedTree.Row> named(AbridgedTree tree) {
    return new TableBuilder<>("Weight statement", measures, tree)
        .name("Item", AbridgedTree.Row::name)
        .level(AbridgedTree.Row::level)
        .totals(
            row ->
                row.level() == 0
                    || (row.level() == 1 && row.node() != null && row.node().childCount() > 0));
  }

  private TableBuilder<AbridgedTree.Row> described(TableBuilder<AbridgedTree.Row> rows) {
    return rows.when(
            any(item -> item.group() != null),
            table -> table.text("Group", of(node -> Wording.group(node.item().group(), measures))))
        .when(
            any(item -> item.material() != null),
            table -> table.text("Material", of(node -> node.item().material())))
        .when(
            any(item -> item.maturity() != null),
            table -> table.text("Maturity", of(node -> Wording.maturity(node.item(), measures))))
        .when(
            any(item -> item.children().stream().anyMatch(child -> child.quantity() != 1)),
            table -> table.figure("Pieces", Measure.COUNT, of(TreeNode::quantity)));
  }

  private boolean any(Predicate<ResultTree.Item> test) {
    return results.tree().items().stream().anyMatch(test);
  }

  private static String place(TreeNode node) {
    return node.path().isEmpty() ? node.name() : node.path();
  }

  private static <V> TableBuilder.Value<AbridgedTree.Row, V> of(
      TableBuilder.Value<TreeNode, V> value) {
    return row -> row.node() == null ? null : value.of(row.node());
  }
}
