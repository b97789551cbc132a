package org.massinertia.reports.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.Results;
import org.massinertia.model.results.TreeNode;
import org.massinertia.model.results.WeightStatus;
import org.massinertia.reports.content.GroupStatement;
import org.massinertia.reports.content.Ranking;
import org.massinertia.reports.drawing.Colour;
import org.massinertia.reports.drawing.Drawing.Anchor;
import org.massinertia.reports.drawing.Drawing.Spot;
import org.massinertia.reports.drawing.Sketch;
import org.massinertia.reports.table.Digits;
import org.massinertia.reports.table.Measure;
import org.massinertia.reports.table.Measures;
import org.massinertia.reports.table.PrintedTable;

/** The empty mass as bars, the heaviest first. */
public final class BreakdownPlots {
  private static final int MOST_BARS = 14;
  private static final double LINE = 17, NAMES = 142, LONGEST_BAR = 145;

  private record Share(String name, double mass) {}

  private BreakdownPlots() {}

  /** By the first level that branches in a tree of folded like parts, and by functional group. */
  public static List<Plot> of(Results results, ResultTree tree, Measures measures) {
    TreeNode node = tree.root();
    while (node.childCount() == 1) {
      node = node.child(0);
    }
    TreeNode parent = node;
    List<Plot> plots = new ArrayList<>();
    add(
        plots,
        parent.path().isEmpty() && results.aggregates().size() > 1
            ? measures.say("Mass by aggregate")
            : measures.say("Mass by item of {0}", parent.name()),
        results,
        measures,
        parent.item().children().stream()
            .map(
                child ->
                    new Share(
                        child.name(),
                        parent.quantity()
                            * child.quantity()
                            * tree.items().get(child.item()).properties().mass())));
    add(
        plots,
        measures.say("Mass by functional group"),
        results,
        measures,
        GroupStatement.groups(results).stream().flatMap(group -> shares(group, measures)));
    return plots;
  }

  /** The groups under a total such as Structure, unless it holds mass beside them. */
  private static Stream<Share> shares(WeightStatus.Group total, Measures measures) {
    double booked = total.children().stream().mapToDouble(group -> group.basic().mass()).sum();
    boolean whole = Math.abs(booked - total.basic().mass()) <= 1e-9 * Math.abs(booked);
    return (whole ? total.children().stream() : Stream.of(total))
        .map(group -> new Share(measures.say(group.name()), group.basic().mass()));
  }

  private static void add(
      List<Plot> plots, String title, Results results, Measures measures, Stream<Share> shares) {
    List<Share> all = shares.toList();
    double[] masses = all.stream().mapToDouble(Share::mass).toArray();
    int[] heaviest = Ranking.largest(masses, all.size() > MOST_BARS ? MOST_BARS - 1 : MOST_BARS);
    double total = results.total().properties().mass();
    if (all.size() < 2 || total <= 0 || masses[heaviest[0]] <= 0) {
      return;
    }
    List<Share> bars = new ArrayList<>();
    for (int place : heaviest) {
      bars.add(new Share(measures.language().name(all.get(place).name()), masses[place]));
      masses[place] = 0;
    }
    int named = bars.size();
    if (named < all.size()) {
      bars.add(
          new Share(
              measures.language().count(all.size() - named, "other"), Arrays.stream(masses).sum()));
    }
    double most = bars.stream().mapToDouble(Share::mass).max().orElse(1);
    Measure mass = measures.mass();
    Sketch sketch = new Sketch(Plot.HALF_WIDTH, LINE * bars.size() + 6);
    for (int k = 0; k < bars.size(); k++) {
      Share bar = bars.get(k);
      Spot start = new Spot(NAMES, 4 + k * LINE);
      double length = Math.max(0, LONGEST_BAR * bar.mass() / most),
          shown = mass.convert(bar.mass());
      sketch.text(
          start.moved(-6, 10.5), PrintedTable.shortened(bar.name(), 24), Anchor.END, Colour.INK);
      sketch.box(
          null,
          (k < named ? Colour.BLUE : Colour.GREY).paler(0.35),
          start,
          start.moved(length, 13));
      sketch.text(
          start.moved(length + 5, 10.5),
          (shown >= 1000 ? Digits.fixed(shown, 0) : Digits.significant(shown, 4))
              + " "
              + mass.unit()
              + ", "
              + Digits.fixed(100 * bar.mass() / total, 1)
              + " %",
          Anchor.START,
          Colour.GREY);
    }
    plots.add(new Plot(title, "", sketch.finish()));
  }
}
