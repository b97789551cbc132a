package org.massinertia.geometry.rfunction.expression;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.space.Box;

/**
 * Narrows the enclosures of a smooth function by second derivatives. The excess of a plain
 * enclosure shrinks only as fast as the box; that of this one, with its square.
 */
public final class Sharpener {
  private static final int LARGEST_DIFFERENTIATED = 1000;

  /** The tape holds the function and these, since they have most of their steps in common. */
  private record Slopes(List<Expression> byAxis, Tape tape) {}

  private final Expression expression;
  private final boolean affordable;
  private volatile @Nullable Slopes slopes;

  public Sharpener(Expression expression) {
    this.expression = expression;
    affordable = expression.valueNodes().size() <= LARGEST_DIFFERENTIATED;
  }

  public Enclosure sharpened(Enclosure plain, Box box, Evaluator evaluator) {
    if (!affordable
        || !Double.isFinite(plain.dx().width() + plain.dy().width() + plain.dz().width())) {
      return plain;
    }
    Slopes known = slopes;
    if (known == null) {
      List<Expression> byAxis =
          IntStream.range(0, 3).mapToObj(axis -> Derivative.of(expression, axis)).toList();
      known =
          new Slopes(
              byAxis, new Tape(Stream.concat(Stream.of(expression), byAxis.stream()).toList()));
      slopes = known;
    }
    Interval[] sharp = evaluator.ranges(known.tape, known.byAxis, box);
    double reach = 0;
    for (int axis = 0; axis < 3; axis++) {
      Interval slope = plain.slope(axis);
      sharp[axis] = slope.width() > 0 ? slope.narrowed(sharp[axis]) : slope;
      reach += sharp[axis].most() * box.size().get(axis) / 2;
    }
    double centre = evaluator.lastValues()[known.tape.result];
    return new Enclosure(
        plain.value().narrowed(new Interval(centre - reach, centre + reach)),
        sharp[0],
        sharp[1],
        sharp[2]);
  }
}
