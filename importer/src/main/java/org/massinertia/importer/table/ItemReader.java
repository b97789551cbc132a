package org.massinertia.importer.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.passport.Passport;
import org.massinertia.model.passport.Products;
import org.massinertia.model.tree.Specification;

/** Makes an item of each row of a structure. */
final class ItemReader {
  private static final List<Column> NAMES =
      List.of(
          Column.NAME,
          Column.ITEM,
          Column.DESCRIPTION,
          Column.CHILD,
          Column.NUMBER,
          Column.INSTANCE,
          Column.ID);
  private static final String WORDS =
      "(?:(?:grand|sub)[ -]?)?totals?|sum|summe|gesamt|итого|итог|подытог|всего|сумма|разом|усього|всього|підсумок|сума|σ";
  private static final Pattern TOTAL =
      Pattern.compile("(?iuU)\\W*+(?:" + WORDS + ")(?: (?:mass|weight|масса|маса|вес))?\\W*+");
  private static final Pattern TOTAL_WORD =
      Pattern.compile("(?iuU)^\\W*+(?:" + WORDS + ")\\b|\\b(?:" + WORDS + ")\\W*+$");
  private static final List<String> STEMS =
      List.of("total", "sum", "gesamt", "тог", "ього", "всего", "сум", "разом", "σ");

  private final Table table;
  private final Products products;
  private final Effectivity effectivity;

  ItemReader(Table table, Passport passport, Effectivity effectivity) {
    this.table = table;
    this.products = passport.products();
    this.effectivity = effectivity;
  }

  Item read(Row row) {
    String name = name(row);
    if (name.indexOf('\uFFFD') >= 0)
      table.warnOnce(
          "damaged-text",
          row.line(),
          "A letter of "
              + Words.quote(name)
              + " is not in the encoding of the rest of "
              + table.file.name()
              + ", and was lost. Type it again.");
    Item.Label label = label(name, row);
    Double quantity = label == Item.Label.TOTAL ? null : row.notNegative(Column.QUANTITY);
    Double mass = mass(row, name, label, quantity == null ? 1 : quantity);
    String number = row.has(Column.NUMBER) ? row.text(Column.NUMBER) : row.text(Column.CHILD);
    boolean bareTotal = label != Item.Label.NONE && !row.has(Column.X);
    Specification.Builder values =
        bareTotal && !row.has(Column.FILE)
            ? Specification.builder()
            : WeightCells.read(row, products);
    Item item =
        new Item(
            row.line(),
            name,
            values
                .mass(mass)
                .partNumber(number.isEmpty() ? null : number)
                .attributes(attributes(row, name))
                .build());
    item.label = label;
    item.quantity = quantity == null ? 1 : quantity;
    item.effective = effectivity.holdsFor(row) && item.quantity > 0;
    item.rounding =
        rounding(
            row,
            row.has(Column.MASS) && !(label != Item.Label.NONE && row.has(Column.TOTAL_MASS))
                ? Column.MASS
                : Column.TOTAL_MASS);
    Item.Usage usage =
        new Item.Usage(
            PlacementCells.read(row),
            row.word(Column.FILE),
            row.positive(Column.THICKNESS),
            row.text(Column.INSTANCE));
    if (!usage.equals(Item.Usage.NONE)) item.usage = usage;
    return item;
  }

  // "Item" is a name in one table and a running number in the next.
  private String name(Row row) {
    for (Column column : NAMES) {
      if (row.has(column)
          && !(column == Column.ITEM
              && row.has(Column.DESCRIPTION)
              && Numbers.parse(row.text(column)) != null)) return row.text(column);
    }
    return table.hasAny(NAMES) || !row.hasAny(WeightCells.CENTRE) ? "" : "Row " + row.line();
  }

  private static Item.Label label(String name, Row row) {
    if (name.isEmpty())
      return row.cells().texts().stream().anyMatch(text -> TOTAL.matcher(text).matches())
          ? Item.Label.TOTAL
          : row.has(Column.FILE) ? Item.Label.NONE : Item.Label.HAS_TOTAL_WORD;
    String lower = name.toLowerCase(Locale.ROOT);
    if (name.length() > 200 || STEMS.stream().noneMatch(lower::contains)) return Item.Label.NONE;
    if (TOTAL.matcher(name).matches()) return Item.Label.TOTAL;
    return TOTAL_WORD.matcher(name).find() ? Item.Label.HAS_TOTAL_WORD : Item.Label.NONE;
  }

  private @Nullable Double mass(Row row, String name, Item.Label label, double quantity) {
    Double each = row.notNegative(Column.MASS);
    Double all = row.notNegative(Column.TOTAL_MASS);
    if (all == null || quantity == 0) return each;
    if (each == null || label == Item.Label.TOTAL) return all / Math.max(quantity, 1e-9);
    if (Math.abs(each * quantity - all)
        > rounding(row, Column.TOTAL_MASS)
            + quantity * Math.min(rounding(row, Column.MASS), 0.01 * each)
            + 1e-9 * all) {
      table.report(
          Finding.warning(
              "subtotal-mismatch",
              table.where(row.line()),
              name
                  + " has a total of "
                  + Numbers.describe(all)
                  + " kg, but "
                  + Numbers.describe(quantity)
                  + " pieces of "
                  + Numbers.describe(each)
                  + " kg. The pieces count."));
    }
    return each;
  }

  private double rounding(Row row, Column column) {
    String text = row.text(column);
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    int decimals = 0;
    while (mark >= 0
        && mark + decimals + 1 < text.length()
        && Character.isDigit(text.charAt(mark + decimals + 1))) decimals++;
    return 0.5 * table.scale(column) / Math.pow(10, decimals);
  }

  private Map<String, String> attributes(Row row, String name) {
    Map<String, String> others = table.otherCells(row.cells());
    boolean described = row.has(Column.DESCRIPTION) && !row.text(Column.DESCRIPTION).equals(name);
    if (described || row.has(Column.REVISION)) {
      others = new LinkedHashMap<>(others);
      if (described) others.put("Description", row.text(Column.DESCRIPTION));
      if (row.has(Column.REVISION)) others.put("Revision", table.shared(row.text(Column.REVISION)));
    }
    return table.sharedAttributes(others);
  }
}
