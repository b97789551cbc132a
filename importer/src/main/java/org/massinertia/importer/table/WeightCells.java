package org.massinertia.importer.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Code;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.Maturity;
import org.massinertia.model.mass.Sigma;
import org.massinertia.model.passport.Products;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Specification;

/**
 * Reads the cells that say what a row's item weighs, in weight tables and assignment tables alike.
 */
final class WeightCells {
  static final List<Column> CENTRE = Column.X.through(Column.Z);
  private static final List<Column> RADII = Column.KX.through(Column.KZ);
  static final List<Column> INERTIA = Column.IXX.through(Column.IYZ);
  private static final List<Column> SIGMAS = Column.SIGMA_MASS.through(Column.SIGMA_IYZ);
  private static final List<Column> SIGMA_CENTRE = Column.SIGMA_X.through(Column.SIGMA_Z);
  private static final List<Column> SIGMA_INERTIA = Column.SIGMA_IXX.through(Column.SIGMA_IYZ);
  private static final Map<Maturity, Pattern> MATURITIES =
      Map.of(
          Maturity.ESTIMATED, Pattern.compile("(?iu)e|est\\.?|estimated?|оцен.*|оцін.*"),
          Maturity.CALCULATED, Pattern.compile("(?iu)c|calc\\.?|calculated|расч.*|розрах.*"),
          Maturity.WEIGHED,
              Pattern.compile("(?iu)w|a|weighed|actual|measured|взве.*|зваж.*|факт.*"));

  private WeightCells() {}

  /** All but the mass, whose meaning depends on the kind of table; it is that of one piece. */
  static Specification.Builder read(
      Row row, Products products, @Nullable Vec3 centre, double mass) {
    boolean point = isSet(row, Column.POINT_MASS);
    return Specification.builder()
        .cg(centre)
        .inertia(
            point
                ? null
                : ownInertia(row, products, Objects.requireNonNullElse(centre, Vec3.ZERO), mass))
        .excluded(isSet(row, Column.EXCLUDE))
        .sigma(sigma(row, point))
        .material(row.word(Column.MATERIAL))
        .density(row.positive(Column.DENSITY))
        .factor(Objects.requireNonNullElse(row.positive(Column.FACTOR), 1.0))
        .maturity(maturity(row))
        .grade(grade(row))
        .growth(growth(row, mass))
        .target(row.notNegative(Column.TARGET))
        .group(row.word(Column.GROUP));
  }

  private static @Nullable Double growth(Row row, double mass) {
    Double percent = row.notNegative(Column.GROWTH);
    if (percent != null) {
      return percent / 100;
    }
    Double allowance = row.number(Column.GROWTH_MASS);
    return allowance == null || mass == 0 ? null : allowance / mass;
  }

  private static @Nullable Inertia ownInertia(
      Row row, Products products, Vec3 centre, double mass) {
    if (!row.hasAny(INERTIA) && !row.hasAny(RADII)) {
      return null;
    }
    double[] values = sign(row, products).convert(inertia(row, INERTIA)).toArray();
    // An item that is taken off takes its inertia along, with whichever sign that is typed.
    double removal = mass < 0 && values[0] + values[1] + values[2] > 0 ? -1 : 1;
    for (int i = 0; i < values.length; i++) {
      values[i] *= removal;
      Field field = row.table().field(INERTIA.get(i));
      if (i < 3 && !row.has(INERTIA.get(i))) {
        values[i] = mass * Math.pow(row.orZero(RADII.get(i)), 2);
      } else if (field != null && field.aboutOrigin && row.has(INERTIA.get(i))) {
        values[i] -= Inertia.ofPoint(mass, centre).toArray()[i];
      }
    }
    return new Inertia(values[0], values[1], values[2], values[3], values[4], values[5]);
  }

  private static Inertia inertia(Row row, List<Column> columns) {
    double[] values = new double[columns.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.orZero(columns.get(i));
    }
    return new Inertia(values[0], values[1], values[2], values[3], values[4], values[5]);
  }

  private static @Nullable Sigma sigma(Row row, boolean point) {
    if (!row.hasAny(SIGMAS)) return null;
    SIGMAS.forEach(row::notNegative);
    return new Sigma(
        row.orZero(Column.SIGMA_MASS),
        row.vector(SIGMA_CENTRE),
        point ? Inertia.ZERO : inertia(row, SIGMA_INERTIA));
  }

  private static Products sign(Row row, Products otherwise) {
    return switch (row.cells()
        .get(row.table().position(Column.PRODUCT_SIGN))
        .toLowerCase(Locale.ROOT)) {
      case "+", "'+", "integral" -> Products.INTEGRAL;
      case "-", "'-", "−", "–", "tensor" -> Products.TENSOR;
      case "", "na" -> otherwise;
      default ->
          throw row.refusal(
              Code.UNKNOWN_VALUE,
              Column.PRODUCT_SIGN,
              "is not a sign convention.",
              "Write + for positive integrals, or - for the tensor's sign.");
    };
  }

  private static boolean isSet(Row row, Column column) {
    return switch (row.text(column).toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "x", "1", "истина", "wahr", "да", "так" -> true;
      case "", "false", "f", "no", "n", "0", "ложь", "falsch", "нет", "ні" -> false;
      default ->
          throw row.refusal(
              Code.UNKNOWN_VALUE, column, "is neither true nor false.", "Write TRUE or FALSE.");
    };
  }

  // PDM systems use the same heading for a release state, so another word is no reason to refuse.
  private static @Nullable Maturity maturity(Row row) {
    String text = row.text(Column.MATURITY);
    if (text.isEmpty()) return null;
    for (Map.Entry<Maturity, Pattern> known : MATURITIES.entrySet())
      if (known.getValue().matcher(text).matches()) return known.getKey();
    return null;
  }

  /** Any word but the usual three may be one of the project's own grades. */
  private static @Nullable String grade(Row row) {
    String text = row.word(Column.MATURITY);
    return text == null
            || MATURITIES.keySet().stream().anyMatch(known -> known.name().equalsIgnoreCase(text))
        ? null
        : text;
  }
}
