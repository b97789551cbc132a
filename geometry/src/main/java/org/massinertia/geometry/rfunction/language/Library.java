package org.massinertia.geometry.rfunction.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.massinertia.geometry.rfunction.expression.Algebra;

/**
 * The functions that every program may call: those written in Java, and a prelude in the language.
 */
public final class Library {
  private static final String PREFIX = "<library> ";

  /** The language itself: mathematics and R-operations, without shapes. */
  public static final Library CORE =
      new Library(coordinates(), Map.of())
          .with(MathFunctions.all())
          .with(RSystems.all())
          .with(Normalisation.all())
          .withResources(Library.class, "core.rf");

  private final Scope scope;
  private final Map<String, Builtin> builtins;

  private Library(Scope scope, Map<String, Builtin> builtins) {
    this.scope = scope;
    this.builtins = builtins;
  }

  private static Scope coordinates() {
    Scope scope = new Scope(null);
    scope.assign("x", Value.of(Algebra.X));
    scope.assign("y", Value.of(Algebra.Y));
    scope.assign("z", Value.of(Algebra.Z));
    scope.assign("pi", Value.of(Math.PI));
    return scope;
  }

  /** This library with more functions written in Java. */
  public Library with(List<Builtin> more) {
    Map<String, Builtin> all = new HashMap<>(builtins);
    more.forEach(builtin -> all.put(builtin.name(), builtin));
    return new Library(scope, Map.copyOf(all));
  }

  /** This library with what the resources beside a class define. They see each other's names. */
  public Library withResources(Class<?> owner, String... names) {
    Scope extended = new Scope(scope);
    Interpreter interpreter = new Interpreter(builtins, new Budget());
    for (String name : names) {
      try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
        ProgramText text =
            ProgramText.of(PREFIX + name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        Parser.parse(text).forEach(statement -> interpreter.execute(statement, extended));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new Library(extended, builtins);
  }

  static boolean holds(Position position) {
    return position.text().name().startsWith(PREFIX);
  }

  /**
   * A scope for a program, whose own names hide the library's without changing what the library
   * does.
   */
  Scope newScope() {
    return new Scope(scope);
  }

  Map<String, Builtin> builtins() {
    return builtins;
  }
}
