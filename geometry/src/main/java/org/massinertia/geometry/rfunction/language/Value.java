package org.massinertia.geometry.rfunction.language;

import java.util.List;
import org.massinertia.geometry.rfunction.expression.Algebra;
import org.massinertia.geometry.rfunction.expression.Expression;

/** What a name or an expression of a program stands for. */
public sealed interface Value {
  /** A number, or a function of x, y and z. */
  record Scalar(Expression expression) implements Value {}

  /** Holds where its expression is not negative. */
  record Condition(Expression expression) implements Value {}

  record Text(String text) implements Value {}

  record Items(List<Value> items) implements Value {}

  static Value of(Expression expression) {
    return new Scalar(expression);
  }

  static Value of(double number) {
    return new Scalar(Algebra.constant(number));
  }

  /** Its kind, for a message. */
  default String kind() {
    if (this instanceof Scalar scalar)
      return scalar.expression().isConstant() ? "a number" : "a function of x, y, z";
    return this instanceof Condition ? "a condition" : this instanceof Text ? "a text" : "a list";
  }
}
