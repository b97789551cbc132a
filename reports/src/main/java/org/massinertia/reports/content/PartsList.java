package org.massinertia.reports.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.results.MassSource;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.Results;
import org.massinertia.reports.table.Measure;
import org.massinertia.reports.table.Measures;
import org.massinertia.reports.table.Table;
import org.massinertia.reports.table.TableBuilder;

/** Each kind of part once, wherever it stands, with its count and with what its mass came from. */
public final class PartsList {
  private static final double ROUNDING = 1e-9;

  /**
   * So many pieces of a part or, without an item, a sum.
   *
   * @param each the mass of one piece, without that of any children
   */
  private record Line(
      String name, ResultTree.@Nullable Item item, double pieces, double each, double mass) {
    Line plus(Line other) {
      return new Line(name, item, pieces + other.pieces, each, mass + other.mass);
    }
  }

  private final Measures measures;
  private final List<Line> lines;

  /** Of more than so many kinds, the lightest share a line. */
  public PartsList(Results results, Measures measures, int mostRows) {
    this.measures = measures;
    // A part that could not be weighed is listed with its cause, and must not pass for weightless.
    List<Line> kinds =
        kinds(results.tree()).stream()
            .filter(line -> results.complete() || line.mass() != 0)
            .toList();
    double[] sizes = kinds.stream().mapToDouble(line -> Math.abs(line.mass())).toArray();
    BitSet listed = new BitSet();
    lines = new ArrayList<>();
    for (int place : Ranking.largest(sizes, mostRows)) {
      lines.add(kinds.get(place));
      listed.set(place);
    }
    if (kinds.size() > mostRows) {
      lines.add(
          sum(
              measures.language().count(kinds.size() - mostRows, "other item"),
              IntStream.range(0, kinds.size())
                  .filter(k -> !listed.get(k))
                  .mapToObj(kinds::get)
                  .toList()));
    }
    if (kinds.size() > 1) {
      lines.add(sum(measures.say("Total"), kinds));
    }
  }

  public Table table() {
    boolean dense = any(ResultTree.Item::density);
    return new TableBuilder<>("Parts list", measures, lines)
        .name("Part", Line::name)
        .when(
            lines.stream()
                .anyMatch(
                    line ->
                        line.item() != null
                            && line.item().partNumber() != null
                            && !line.item().partNumber().equals(line.name())),
            table -> table.text("Part number", of(ResultTree.Item::partNumber)))
        .figure("Pieces", Measure.COUNT, Line::pieces)
        .mass("Each", line -> line.item() == null ? null : line.each())
        .mass("Mass", Line::mass)
        .when(
            any(ResultTree.Item::material),
            table -> table.text("Material", of(ResultTree.Item::material)))
        .when(
            dense,
            table ->
                table
                    .figure("Volume", measures.volume(), of(PartsList::volume))
                    .figure("Density", measures.density(), of(ResultTree.Item::density)))
        .when(
            any(PartsList::factor),
            table -> table.figure("Factor", Measure.RATIO, of(PartsList::factor)))
        .when(
            any(ResultTree.Item::source),
            table -> table.text("Mass from", of(item -> source(item.source(), measures))))
        .when(
            any(ResultTree.Item::maturity),
            table -> table.text("Maturity", of(item -> Wording.maturity(item, measures))))
        .totals(line -> line.item() == null && line.equals(lines.get(lines.size() - 1)))
        .note(
            "Like parts are one row, wherever they stand; the heaviest come first. Masses are after all corrections.")
        .note(
            any(PartsList::factor)
                ? measures.say(
                    "The mass of a piece is its volume times its density and the factor, which holds all corrections.")
                : "")
        .build();
  }

  static @Nullable String source(@Nullable MassSource source, Measures measures) {
    if (source == null) {
      return null;
    }
    return switch (source) {
      case PROJECT_MASS -> measures.say("project file");
      case ASSIGNED_MASS -> measures.say("assigned mass");
      case THEORETICAL_MASS -> measures.say("theoretical mass");
      case FILE_MASS -> measures.say("table or model");
      case MEASURED_MASS -> measures.say("CAD measurement");
      case ASSIGNED_DENSITY -> measures.say("assigned density");
      case FILE_DENSITY -> measures.say("model's density");
      case INHERITED_DENSITY -> measures.say("project's density");
      case DEFAULT_DENSITY -> measures.say("default density");
      case SHARE_OF_KNOWN_MASS -> measures.say("share of a known mass");
    };
  }

  /** Counts from the root down, item by item, and so never unfolds the tree. */
  private static Collection<Line> kinds(ResultTree tree) {
    List<ResultTree.Item> items = tree.items();
    double[] pieces = new double[items.size()];
    pieces[pieces.length - 1] = 1;
    Map<Likeness, Line> kinds = new LinkedHashMap<>(2 * items.size());
    double[] own = items.stream().mapToDouble(item -> ownMass(tree, item)).toArray();
    add(kinds, tree.name(), tree.root().item(), own[own.length - 1], 1);
    for (int k = items.size() - 1; k >= 0; k--) {
      for (ResultTree.Child child :
          pieces[k] == 0 ? List.<ResultTree.Child>of() : items.get(k).children()) {
        double count = pieces[k] * child.quantity();
        pieces[child.item()] += count;
        add(kinds, child.name(), items.get(child.item()), own[child.item()], count);
      }
    }
    return kinds.values();
  }

  private static void add(
      Map<Likeness, Line> kinds, String name, ResultTree.Item item, double each, double count) {
    if (item.children().isEmpty()
        || Math.abs(each) > ROUNDING * Math.abs(item.properties().mass())) {
      kinds.merge(
          new Likeness(name, item, -1),
          new Line(Likeness.stem(name), item, count, each, count * each),
          Line::plus);
    }
  }

  private static double ownMass(ResultTree tree, ResultTree.Item item) {
    double below = 0;
    for (ResultTree.Child child : item.children()) {
      below += child.quantity() * tree.items().get(child.item()).properties().mass();
    }
    return item.properties().mass() - below;
  }

  private static @Nullable Double volume(ResultTree.Item item) {
    return item.children().isEmpty() && item.properties().volume() != 0
        ? item.properties().volume()
        : null;
  }

  /** Absent where the mass is the volume times the density. */
  private static @Nullable Double factor(ResultTree.Item item) {
    Double volume = volume(item), density = item.density();
    if (volume == null || density == null || density == 0) {
      return null;
    }
    double factor = item.properties().mass() / (volume * density);
    return Math.abs(factor - 1) < 5e-6 ? null : factor;
  }

  private static Line sum(String name, List<Line> kinds) {
    return new Line(
        name,
        null,
        kinds.stream().mapToDouble(Line::pieces).sum(),
        0,
        kinds.stream().mapToDouble(Line::mass).sum());
  }

  private boolean any(TableBuilder.Value<ResultTree.Item, ?> value) {
    return lines.stream().anyMatch(line -> line.item() != null && value.of(line.item()) != null);
  }

  private static <V> TableBuilder.Value<Line, V> of(TableBuilder.Value<ResultTree.Item, V> value) {
    return line -> line.item() == null ? null : value.of(line.item());
  }
}
