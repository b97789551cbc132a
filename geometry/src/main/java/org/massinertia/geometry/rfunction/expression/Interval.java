package org.massinertia.geometry.rfunction.expression;

/**
 * All numbers between two bounds, which may be infinite. Bounds are not rounded outwards: that
 * could only misjudge a layer as thin as the rounding itself.
 */
public record Interval(double low, double high) {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Interval ZERO = new Interval(0, 0);
  public static final Interval ONE = new Interval(1, 1);

  public Interval {
    if (Double.isNaN(low)) low = Double.NEGATIVE_INFINITY;
    if (Double.isNaN(high)) high = Double.POSITIVE_INFINITY;
  }

  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public static Interval between(double a, double b) {
    return a <= b ? new Interval(a, b) : new Interval(b, a);
  }

  public double middle() {
    return (low + high) / 2;
  }

  public double width() {
    return high - low;
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public boolean isZero() {
    return low == 0 && high == 0;
  }

  /** The largest absolute value. */
  public double most() {
    return -low > high ? -low : high;
  }

  /** The smallest absolute value. */
  public double least() {
    return low > 0 ? low : high < 0 ? -high : 0;
  }

  public Interval plus(Interval other) {
    return new Interval(low + other.low, high + other.high);
  }

  public Interval plus(double value) {
    return new Interval(low + value, high + value);
  }

  public Interval minus(Interval other) {
    return new Interval(low - other.high, high - other.low);
  }

  public Interval times(double factor) {
    return between(product(low, factor), product(high, factor));
  }

  public Interval times(Interval other) {
    double a = product(low, other.low),
        b = product(low, other.high),
        c = product(high, other.low),
        d = product(high, other.high);
    return new Interval(lesser(lesser(a, b), lesser(c, d)), greater(greater(a, b), greater(c, d)));
  }

  // An infinite bound is never reached, so zero times it is zero.
  static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  static double greater(double a, double b) {
    return a > b ? a : b;
  }

  public Interval reciprocal() {
    if (low > 0 || high < 0) return new Interval(1 / high, 1 / low);
    if (low == 0 && high > 0) return new Interval(1 / high, Double.POSITIVE_INFINITY);
    return high == 0 && low < 0 ? new Interval(Double.NEGATIVE_INFINITY, 1 / low) : ALL;
  }

  public Interval abs() {
    return new Interval(least(), most());
  }

  public Interval hull(Interval other) {
    return new Interval(lesser(low, other.low), greater(high, other.high));
  }

  public Interval sqrt() {
    return new Interval(Arithmetic.sqrt(low), Arithmetic.sqrt(high));
  }

  /** What both enclosures of one quantity allow. */
  public Interval narrowed(Interval other) {
    return between(greater(low, other.low), lesser(high, other.high));
  }

  public Interval power(double exponent) {
    if (exponent < 0) return power(-exponent).reciprocal();
    Interval base = exponent % 2 == 0 ? abs() : this;
    return new Interval(
        Arithmetic.power(base.low, exponent), Arithmetic.power(base.high, exponent));
  }

  public Interval sin() {
    return width() < 2 * Math.PI
        ? wave(Math.sin(low), Math.sin(high), Math.PI / 2)
        : new Interval(-1, 1);
  }

  public Interval cos() {
    return width() < 2 * Math.PI ? wave(Math.cos(low), Math.cos(high), 0) : new Interval(-1, 1);
  }

  private Interval wave(double atLow, double atHigh, double crest) {
    return new Interval(
        holdsPhase(crest + Math.PI) ? -1 : lesser(atLow, atHigh),
        holdsPhase(crest) ? 1 : greater(atLow, atHigh));
  }

  private boolean holdsPhase(double phase) {
    return Math.ceil((low - phase) / (2 * Math.PI)) * 2 * Math.PI + phase <= high;
  }

  /** The polar angle; a box that only touches the negative x axis stays on its own side of it. */
  public static Interval atan2(Interval y, Interval x) {
    if (y.low >= 0) {
      double near = Math.abs(y.low);
      return between(
          Math.atan2(x.high > 0 ? near : y.high, x.high),
          Math.atan2(x.low < 0 ? near : y.high, x.low + 0.0));
    }
    if (y.high <= 0) return atan2(y.times(-1), x).times(-1);
    return x.low < 0
        ? new Interval(-Math.PI, Math.PI)
        : new Interval(Math.atan2(y.low, x.low), Math.atan2(y.high, x.low));
  }
}
