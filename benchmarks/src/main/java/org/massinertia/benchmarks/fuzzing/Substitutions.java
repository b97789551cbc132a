package org.massinertia.benchmarks.fuzzing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces words and numbers of Jazzer's inputs by extreme numbers and by each other. Such files
 * are still well-formed, which mutated bytes seldom are, so they reach the geometry and the engine:
 * {@code fuzzing.Substitutions [INPUTS [FORMAT...]]}.
 */
public final class Substitutions {
  private static final Pattern TOKEN =
      Pattern.compile("#\\d++|\\.[TF]\\.|-?\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d++)?|[A-Za-z_]\\w*+");
  private static final List<String> EXTREMES =
      List.of(
          "0",
          "0.",
          "-1",
          "1",
          "2",
          "-1.",
          "1.E-9",
          "1.E-29",
          "1.E-160",
          "4.E-324",
          "1.E9",
          "1.E29",
          "-1.E29",
          "1.E160",
          "1.E308",
          "1.E999",
          "2147483647",
          "99999999999",
          "NaN",
          "$",
          "");

  private Substitutions() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int inputs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
    boolean clean = true;
    for (Format format : Format.named(Stream.of(arguments).skip(1).toList()))
      clean &= tryInputs(new Workplace(format), inputs);
    System.exit(clean ? 0 : 1);
  }

  private static boolean tryInputs(Workplace work, int inputs)
      throws IOException, InterruptedException {
    List<String> seeds = new ArrayList<>();
    try (Stream<Path> files = Files.list(work.seeds)) {
      for (Path seed : files.sorted().toList())
        seeds.add(Files.readString(seed, StandardCharsets.ISO_8859_1));
    }
    SplittableRandom random = new SplittableRandom(inputs);
    Set<String> findings = new LinkedHashSet<>();
    int calculated = 0;
    for (int i = 0; i < inputs; i++) {
      String text = seeds.get(random.nextInt(seeds.size()));
      for (int changes = random.nextInt(1, 4); changes > 0; changes--) text = changed(text, random);
      byte[] input = text.getBytes(StandardCharsets.ISO_8859_1);
      FutureTask<Boolean> run =
          new FutureTask<>(() -> Target.calculates(work.format, work.input, input));
      new Thread(run).start();
      try {
        if (run.get(Fuzz.HANG_SECONDS, TimeUnit.SECONDS)) calculated++;
      } catch (ExecutionException e) {
        Throwable cause = Objects.requireNonNull(e.getCause());
        String finding =
            cause.getClass().getSimpleName()
                + " at "
                + Stream.of(cause.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.massinertia"))
                    .limit(2)
                    .toList();
        if (findings.add(finding))
          System.out.println(
              "  "
                  + Files.write(work.failed.resolve("substitution-" + i), input)
                  + ": "
                  + finding
                  + ": "
                  + cause.getMessage());
      } catch (TimeoutException e) {
        // The thread cannot be stopped, and would slow all that follows.
        System.out.println(
            "  "
                + Files.write(work.failed.resolve("substitution-" + i), input)
                + ": no end after "
                + Fuzz.HANG_SECONDS
                + " s");
        System.exit(1);
      }
    }
    System.out.println(
        work.format.folder()
            + ": "
            + inputs
            + " inputs, "
            + calculated
            + " calculated, "
            + findings.size()
            + " findings");
    return findings.isEmpty();
  }

  private static String changed(String text, SplittableRandom random) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    if (tokens.isEmpty()) return text;
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    for (int tries = 0; tries < 3 && kind(token) == 'a'; tries++)
      token = tokens.get(random.nextInt(tokens.size()));
    char kind = kind(token);
    List<MatchResult> alike = tokens.stream().filter(other -> kind(other) == kind).toList();
    String replacement =
        kind == '0' && random.nextInt(4) > 0
            ? EXTREMES.get(random.nextInt(EXTREMES.size()))
            : alike.get(random.nextInt(alike.size())).group();
    return text.substring(0, token.start()) + replacement + text.substring(token.end());
  }

  private static char kind(MatchResult token) {
    char first = token.group().charAt(0);
    if (first == '#' || first == '.') return first;
    return first == '-' || Character.isDigit(first) ? '0' : 'a';
  }
}
