package org.massinertia.engine.weighing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.project.Assignment;
import org.massinertia.model.tree.Definition;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.Specification;

/** Finds the assignments that apply to an occurrence, and remembers those that never did. */
final class Assignments {
  private final List<Assignment> all;
  private final Map<String, List<Integer>> byNumber = new HashMap<>();
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final List<Integer> patterns = new ArrayList<>();
  private final Map<Definition, Set<Integer>> matchedBelow = new HashMap<>();
  private final Set<Integer> used = new HashSet<>();

  Assignments(List<Assignment> all) {
    this.all = all;
    for (int i = 0; i < all.size(); i++) {
      String number = all.get(i).partNumber();
      String name = Objects.requireNonNullElse(all.get(i).name(), "*");
      if (number != null) {
        byNumber.computeIfAbsent(number, key -> new ArrayList<>()).add(i);
      } else if (name.contains("*") || name.contains("?")) {
        patterns.add(i);
      } else {
        byName.computeIfAbsent(folded(name), key -> new ArrayList<>()).add(i);
      }
    }
  }

  /**
   * Only the innermost matches count: "Bolt*" is meant for the bolts, not also for their set
   * "Bolts".
   */
  List<Integer> applyingTo(String instanceName, Definition definition) {
    if (all.isEmpty()) {
      return List.of();
    }
    Set<Integer> own = matching(instanceName, definition);
    if (!own.isEmpty()) {
      own.removeIf(below(definition)::contains);
    }
    used.addAll(own);
    return List.copyOf(own);
  }

  /** The values of the given assignments together, the last winning. */
  Specification values(List<Integer> indices) {
    Specification merged = Specification.EMPTY;
    for (int index : indices) {
      Specification next = all.get(index).values();
      merged =
          overlay(merged, next)
              .mass(either(next.mass(), merged.mass()))
              .factor(next.factor() != 1 ? next.factor() : merged.factor())
              .build();
    }
    return merged;
  }

  /** All but the mass and the factor, which do not simply replace a definition's own. */
  static Specification.Builder overlay(Specification under, Specification over) {
    Specification madeOf = over.material() != null || over.density() != null ? over : under;
    return under.toBuilder()
        .material(madeOf.material())
        .density(madeOf.density())
        .cg(either(over.cg(), under.cg()))
        .maturity(either(over.maturity(), under.maturity()))
        .sigma(either(over.sigma(), under.sigma()))
        .growth(either(over.growth(), under.growth()))
        .target(either(over.target(), under.target()))
        .group(either(over.group(), under.group()));
  }

  void reportUnused(Findings findings) {
    for (int i = 0; i < all.size(); i++) {
      if (!used.contains(i)) {
        Assignment unused = all.get(i);
        String wanted =
            Stream.of(unused.name(), unused.partNumber())
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\" with the number \"", "\"", "\""));
        findings.add(
            Finding.warning(
                "assignment-unmatched",
                unused.source().describe(),
                "The assignment to "
                    + wanted
                    + " matches no part. Check its spelling against `mip tree`."));
      }
    }
  }

  private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
    return first != null ? first : second;
  }

  private Set<Integer> below(Definition definition) {
    if (definition.children().isEmpty()) {
      return Set.of();
    }
    Set<Integer> found = matchedBelow.get(definition);
    if (found == null) {
      found = new HashSet<>();
      for (Occurrence child : definition.children()) {
        found.addAll(matching(child.name(), child.definition()));
        found.addAll(below(child.definition()));
      }
      matchedBelow.put(definition, found);
    }
    return found;
  }

  private Set<Integer> matching(String instanceName, Definition definition) {
    String instance = folded(instanceName), own = folded(definition.name());
    Set<Integer> found = new TreeSet<>(patterns);
    // CATIA names a product by its part number, and not every export repeats it.
    found.addAll(
        byNumber.getOrDefault(
            Objects.requireNonNullElse(definition.specification().partNumber(), definition.name()),
            List.of()));
    found.removeIf(
        index -> {
          String pattern = folded(Objects.requireNonNullElse(all.get(index).name(), "*"));
          return !fits(pattern, instance) && !fits(pattern, own);
        });
    found.addAll(byName.getOrDefault(instance, List.of()));
    found.addAll(byName.getOrDefault(own, List.of()));
    return found;
  }

  static String folded(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  // Only the last star is ever retried, so no pattern can take exponential time.
  private static boolean fits(String pattern, String name) {
    int p = 0, n = 0, star = -1, retry = 0;
    while (n < name.length()) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        star = p++;
        retry = n;
      } else if (p < pattern.length()
          && (pattern.charAt(p) == '?' || pattern.charAt(p) == name.charAt(n))) {
        p++;
        n++;
      } else if (star >= 0) {
        p = star + 1;
        n = ++retry;
      } else {
        return false;
      }
    }
    return pattern.substring(p).chars().allMatch(c -> c == '*');
  }
}
