package org.massinertia.importer.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.tree.Specification;

/**
 * Puts the items of a table in their assemblies, by a column of parents, by one of levels, or flat.
 */
final class Hierarchy {
  static final int DEEPEST = 100;
  private static final List<Column> KEYS =
      List.of(Column.CHILD, Column.ID, Column.NUMBER, Column.NAME, Column.ITEM, Column.DESCRIPTION);
  private static final Set<String> NO_PARENT = Set.of("0", "-1", "none", "root", "top");
  private static final Pattern LEVEL = Pattern.compile("[.\\s_>*+-]*+(\\d{1,6})(?:[.,]0++)?");

  private record Link(Item item, String parent, List<String> keys) {}

  private final SourceTable table;
  private final Item.Members top = new Item.Members();
  private final List<Column> keyColumns;
  private final List<Link> links = new ArrayList<>();
  private final List<Item> open = new ArrayList<>();
  private final List<List<String>> openKeys = new ArrayList<>();
  private int firstLevel = -1;
  private boolean levelsHold;

  Hierarchy(SourceTable table) {
    this.table = table;
    levelsHold = table.has(Column.LEVEL);
    keyColumns = KEYS.stream().filter(table::has).toList();
  }

  void add(Item item, Row row) {
    if (!table.has(Column.PARENT)) {
      addByLevel(item, row);
      return;
    }
    List<String> keys = new ArrayList<>(keyColumns.size());
    for (Column column : keyColumns) {
      keys.add(row.text(column));
    }
    Link link = new Link(item, table.shared(row.text(Column.PARENT)), keys);
    links.add(link);
    levelsHold = levelsHold && levelAgrees(link, row);
  }

  // A list that is written out level by level repeats an assembly's rows at each use, which only
  // its levels tell.
  private boolean levelAgrees(Link link, Row row) {
    try {
      addByLevel(link.item(), row);
    } catch (Refusal outOfOrder) {
      return false;
    }
    if (!row.has(Column.LEVEL)) return link.parent().isEmpty();
    int depth = open.size() - 1;
    openKeys.subList(depth, openKeys.size()).clear();
    openKeys.add(link.keys());
    return depth == 0 || link.parent().isEmpty() || openKeys.get(depth - 1).contains(link.parent());
  }

  /** The rows at the top, with all others below them. */
  Item.Members finish() {
    if (!links.isEmpty() && !levelsHold) {
      top.items.clear();
      linkByParent();
    }
    table.faults.refuseIfAny();
    Map<Item.Members, Integer> heights = new HashMap<>();
    for (Item item : top.items) height(item, new ArrayList<>(0), heights);
    for (Link link : links) height(link.item(), new ArrayList<>(0), heights);
    return top;
  }

  private void addByLevel(Item item, Row row) {
    if (!row.has(Column.LEVEL)) {
      if (item.label == Item.Label.NONE && item.hasData())
        throw new Refusal(
            Code.NO_VALUE,
            row.where(Column.LEVEL),
            "The level of " + Words.quote(item.name) + " is missing.",
            "Give it.");
      top.items.add(item);
      return;
    }
    Matcher typed = LEVEL.matcher(row.text(Column.LEVEL));
    if (!typed.matches())
      throw row.refusal(
          Code.BAD_LEVEL,
          Column.LEVEL,
          "is not a level.",
          "Give a whole number: 1 for the top, 2 for what is in it.");
    int level = Integer.parseInt(typed.group(1));
    if (firstLevel < 0) firstLevel = level;
    int depth = level - firstLevel;
    if (depth < 0 || depth > open.size())
      throw row.refusal(
          Code.BAD_LEVEL,
          Column.LEVEL,
          depth < 0
              ? "is above the level of the first row."
              : "is more than one level below the row before it.",
          "List each assembly before its parts, and leave no level out.");
    if (depth >= DEEPEST) throw tooDeep(item);
    open.subList(depth, open.size()).clear();
    membersOf(depth == 0 ? null : open.get(depth - 1)).items.add(item);
    open.add(item);
  }

  private Item.Members membersOf(@Nullable Item assembly) {
    if (assembly == null) return top;
    if (assembly.members == null) assembly.members = new Item.Members();
    return assembly.members;
  }

  private void linkByParent() {
    Map<String, Item.Members> assemblies = new LinkedHashMap<>();
    for (Link link : links)
      if (!link.parent().isEmpty())
        assemblies
            .computeIfAbsent(link.parent(), parent -> new Item.Members())
            .items
            .add(link.item());
    // Parents are named by whichever column knows most of them.
    int key =
        IntStream.range(0, keyColumns.size())
            .boxed()
            .max(
                Comparator.comparingLong(
                    column ->
                        links.stream()
                            .map(link -> link.keys().get(column))
                            .filter(assemblies::containsKey)
                            .distinct()
                            .count()))
            .orElse(-1);
    Map<String, Item> listed = new HashMap<>();
    Set<Item.Members> reused = new LinkedHashSet<>();
    for (Link link : links) {
      if (link.parent().isEmpty()) top.items.add(link.item());
      String own = key < 0 ? "" : link.keys().get(key);
      link.item().members = assemblies.get(own);
      Item earlier = link.item().members == null ? null : listed.putIfAbsent(own, link.item());
      if (earlier != null && earlier.effective && link.item().effective)
        reused.add(Objects.requireNonNull(earlier.members));
      if (earlier != null
          && keyColumns.get(key) != Column.CHILD
          && keyColumns.get(key) != Column.NUMBER) {
        table.faults.add(
            Code.AMBIGUOUS_PARENT,
            table.where(link.item().line),
            "The parent "
                + Words.quote(own)
                + " is listed both here and in line "
                + earlier.line
                + ".",
            "Give each assembly an id of its own; name one that is used twice by its part number.");
      }
    }
    for (Item.Members members : reused) refuseRepeats(members);
    boolean rooted = top.items.stream().anyMatch(item -> item.members != null);
    assemblies.forEach(
        (parent, members) -> {
          if (!listed.containsKey(parent))
            addUnlisted(
                parent, members, rooted, assemblies.size() - listed.size(), listed.keySet());
        });
  }

  private void refuseRepeats(Item.Members members) {
    Map<String, Item> firstOfName = new HashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Item item : members.items) {
      // Only rows of one name are worth comparing whole.
      Item first = item.effective ? firstOfName.putIfAbsent(item.name, item) : null;
      if (first == null) {
        continue;
      }
      seen.add(allThatItSays(first));
      if (!seen.add(allThatItSays(item))) {
        table.faults.add(
            Code.AMBIGUOUS_PARENT,
            table.where(item.line),
            Words.quote(item.name)
                + " is listed twice alike in an assembly that is used more than once, so it may be one piece or two.",
            "List an assembly's rows once, with a quantity, or add a column Level.");
        return;
      }
    }
  }

  private static List<Object> allThatItSays(Item item) {
    return List.of(item.name, item.specification, item.usage, item.quantity);
  }

  // A list of usages has no row for the product at its top; anywhere else an unlisted parent is a
  // slip.
  private void addUnlisted(
      String parent, Item.Members members, boolean rooted, int unlisted, Set<String> listed) {
    int line = members.items.get(0).line;
    if (NO_PARENT.contains(parent.toLowerCase(Locale.ROOT))) {
      top.items.addAll(members.items);
    } else if (rooted) {
      table.faults.add(
          Code.UNKNOWN_PARENT,
          table.where(line),
          "The parent " + Words.quote(parent) + " is in no row.",
          Words.suggest(parent, new TreeSet<>(listed), "assemblies"));
    } else {
      Item assembly = new Item(line, parent, Specification.EMPTY);
      assembly.members = members;
      top.items.add(assembly);
      if (top.items.size() > 1
          && (unlisted > 1 || !listed.isEmpty() || !top.items.get(0).hasData()))
        table.warnOnce(
            Code.UNLISTED_PARENT,
            line,
            "The parent "
                + Words.quote(parent)
                + " has no row of its own in "
                + table.file.name()
                + ". It and any others like it were placed once, at the top.");
    }
  }

  private int height(Item item, List<Item> above, Map<Item.Members, Integer> heights) {
    Item.Members members = item.members;
    if (members == null) return 1;
    Integer known = heights.get(members);
    if (above.size() + (known == null ? 2 : known) > DEEPEST) throw tooDeep(item);
    if (known != null) return known;
    for (int i = 0; i < above.size(); i++) {
      if (members.equals(above.get(i).members)) {
        throw new Refusal(
            Code.STRUCTURE_LOOP,
            table.where(item.line),
            "An assembly contains itself: "
                + above.subList(i, above.size()).stream()
                    .map(each -> each.name + " > ")
                    .collect(Collectors.joining())
                + item.name
                + ".",
            "Correct the parent of one of these rows.");
      }
    }
    above.add(item);
    int height = 1;
    for (Item member : members.items) height = Math.max(height, 1 + height(member, above, heights));
    above.remove(above.size() - 1);
    heights.put(members, height);
    return height;
  }

  private Refusal tooDeep(Item item) {
    return new Refusal(
        Code.TOO_DEEP,
        table.where(item.line),
        "Assemblies are nested more than " + DEEPEST + " levels deep.",
        "Check the levels or the parents of the rows.");
  }
}
