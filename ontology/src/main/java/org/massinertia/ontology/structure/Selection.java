package org.massinertia.ontology.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.finding.Source;
import org.massinertia.model.tree.Definition;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.Specification;

/**
 * The subtrees of a file that a name or a path picks. Each piece of a path is the name of an
 * instance or a product, or a part number; a path may begin at any level.
 */
final class Selection {
  private static final int MOST_OCCURRENCES = 2_000_000;

  /** A definition, with the numbers of pieces of the path that the way to it may have matched. */
  private record Place(Definition definition, Set<Integer> matched) {}

  private final List<String> path;
  private final boolean anyCase;
  private final Source source;
  private final Map<Place, List<Occurrence>> known = new HashMap<>();
  private final List<Occurrence> matches = new ArrayList<>();
  private final List<Occurrence> occurrences;
  private long made;

  private Selection(Definition root, List<String> path, boolean anyCase, Source source) {
    this.path = path;
    this.anyCase = anyCase;
    this.source = source;
    occurrences =
        below(
            new Place(
                root,
                path.size() > 1 && isNamed(root.name(), root, path.get(0))
                    ? Set.of(0, 1)
                    : Set.of(0)));
  }

  /** Whether the root is meant: it has that name, and nothing in it has. */
  static boolean isWhole(Definition root, String select) {
    String name = select.strip();
    return (name.equalsIgnoreCase(root.name())
            || name.equalsIgnoreCase(root.specification().partNumber()))
        && (name.equals(root.name()) || !names(root).contains(name));
  }

  static Selection of(Definition root, String select, Source source) {
    List<String> pieces =
        Stream.of(select.split("[/\\\\]", -1))
            .map(String::strip)
            .filter(piece -> !piece.isEmpty())
            .toList();
    for (boolean anyCase : new boolean[] {false, true}) {
      // A name may itself hold a slash.
      for (List<String> path :
          pieces.size() > 1 || (pieces.size() == 1 && !pieces.contains(select.strip()))
              ? List.of(List.of(select.strip()), pieces)
              : List.of(List.of(select.strip()))) {
        Selection selection = new Selection(root, path, anyCase, source);
        if (!selection.occurrences.isEmpty()) {
          return selection;
        }
      }
    }
    List<String> nearest =
        NearestNames.to(pieces.isEmpty() ? select : pieces.get(pieces.size() - 1), names(root));
    throw new Refusal(
        "no-selection",
        source.describe(),
        "Nothing in " + root.name() + " has the name or path \"" + select + "\".",
        nearest.isEmpty()
            ? "The file holds one part: leave out select."
            : "The nearest names are " + String.join(", ", nearest) + "; `mip tree` shows all.");
  }

  /** The subtrees, placed in the frame of the file's root. */
  List<Occurrence> occurrences() {
    return occurrences;
  }

  /** The same, each once and as it stands in its own parent. */
  List<Occurrence> matches() {
    return matches;
  }

  // The recursion is as deep as the tree, whose nesting has been checked.
  private List<Occurrence> below(Place place) {
    List<Occurrence> found = known.get(place);
    if (found != null) {
      return found;
    }
    found = new ArrayList<>();
    for (Occurrence child : place.definition().children()) {
      Set<Integer> matched = new HashSet<>(Set.of(0));
      place.matched().stream()
          .filter(count -> isNamed(child.name(), child.definition(), path.get(count)))
          .forEach(count -> matched.add(count + 1));
      if (matched.contains(path.size())) {
        matches.add(child);
        found.add(child);
      } else if (!child.definition().children().isEmpty()) {
        lift(child, below(new Place(child.definition(), matched)), found);
      }
    }
    found = underRulesOf(place.definition(), found);
    known.put(place, found);
    return found;
  }

  private void lift(Occurrence parent, List<Occurrence> inner, List<Occurrence> found) {
    made += inner.size();
    if (made > MOST_OCCURRENCES) {
      throw new Refusal(
          "too-large",
          source.describe(),
          "The selection picks more than " + MOST_OCCURRENCES + " subtrees.",
          "Select the assembly that holds them.");
    }
    Placing outer = parent.placing();
    if (outer.mirror() != null
        || inner.stream().anyMatch(occurrence -> occurrence.placing().mirror() != null)) {
      // A plane of reflection belongs to its own level, so that level stays.
      if (!inner.isEmpty()) {
        found.add(
            new Occurrence(
                parent.name(), shell(parent.definition(), Specification.EMPTY, inner), outer));
      }
      return;
    }
    for (Occurrence occurrence : inner) {
      Placing placing = occurrence.placing();
      found.add(
          new Occurrence(
              occurrence.name(),
              occurrence.definition(),
              new Placing(
                  outer.frame().place(placing.frame()),
                  outer.quantity() * placing.quantity(),
                  null)));
    }
  }

  /**
   * An assembly that hands a material or the like down to what was picked from it stays round it.
   */
  private static List<Occurrence> underRulesOf(Definition assembly, List<Occurrence> found) {
    Specification own = assembly.specification();
    Specification inherited =
        Specification.builder()
            .material(own.material())
            .density(own.density())
            .factor(own.factor())
            .group(own.group())
            .growth(own.growth())
            .maturity(own.maturity())
            .symmetric(own.symmetric())
            .build();
    if (found.isEmpty()
        || (inherited.equals(Specification.EMPTY) && assembly.classes().isEmpty())) {
      return found;
    }
    return List.of(
        new Occurrence(assembly.name(), shell(assembly, inherited, found), Placing.IN_PLACE));
  }

  private static Definition shell(
      Definition assembly, Specification specification, List<Occurrence> children) {
    return new Definition(
        assembly.name(), assembly.source(), specification, assembly.classes(), children);
  }

  private boolean isNamed(String instance, Definition definition, String piece) {
    Predicate<@Nullable String> equal = anyCase ? piece::equalsIgnoreCase : piece::equals;
    return equal.test(instance)
        || equal.test(definition.name())
        || equal.test(definition.specification().partNumber());
  }

  private static Set<String> names(Definition root) {
    Set<String> names = new LinkedHashSet<>();
    Set<Definition> seen = new HashSet<>();
    Deque<Definition> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      for (Occurrence child : open.remove().children()) {
        names.add(child.definition().name());
        names.add(child.name());
        if (seen.add(child.definition())) {
          open.add(child.definition());
        }
      }
    }
    return names;
  }
}
