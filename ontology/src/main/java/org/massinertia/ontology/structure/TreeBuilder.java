package org.massinertia.ontology.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.project.Project;
import org.massinertia.model.tree.Definition;
import org.massinertia.model.tree.FileTree;
import org.massinertia.model.tree.Occurrence;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.ProductTree;
import org.massinertia.model.tree.Specification;
import org.massinertia.ontology.facts.Asserted;
import org.massinertia.ontology.facts.Facts;
import org.massinertia.ontology.facts.Layout;
import org.massinertia.ontology.reasoner.Classification;

/** Turns products into definitions, children first and without recursion. */
public final class TreeBuilder {
  /** The deepest nesting of assemblies. */
  public static final int MOST_LEVELS = 200;

  private static final int MOST_FAULTS = 50;

  /** A product whose children are being defined. */
  private static final class Visit {
    final GraphNode product;
    final List<GraphNode> placed;
    int next;

    Visit(GraphNode product, List<GraphNode> placed) {
      this.product = product;
      this.placed = placed;
    }
  }

  private final Facts facts;
  private final Layout layout;
  private final Classification classes;
  private final Claims claims;
  private final @Nullable Definition[] definitions;
  private final int[] levels;
  private final boolean[] open;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<GraphNode, List<GraphNode>> selected = new HashMap<>();
  private final @Nullable IdentityHashMap<Occurrence, GraphNode> origins;

  public TreeBuilder(Facts facts, Classification classes, Project project) {
    this.claims =
        new Claims(project.graph().claims(), new AssignedAssemblies(project.rules().assignments()));
    this.facts = facts;
    this.layout = facts.layout();
    this.classes = classes;
    definitions = new Definition[layout.nodes().size()];
    levels = new int[definitions.length];
    open = new boolean[definitions.length];
    boolean selects =
        layout.nodes().stream()
            .anyMatch(node -> layout.is(node, Asserted.INCLUSION) && !node.values().isEmpty());
    origins = selects ? new IdentityHashMap<>() : null;
  }

  /** Loops, nesting past the limit and selections that match nothing. */
  public List<Fault> faults() {
    return Collections.unmodifiableList(faults);
  }

  /** What is worth knowing about files that several nodes take from. */
  public List<Finding> findings() {
    return claims.findings();
  }

  /** What no node takes of the files from which nodes select. Ask after all is defined. */
  public List<ProductTree.Untaken> untaken() {
    return claims.untaken();
  }

  /** The files that nodes take from. Ask after all is defined. */
  public List<FileTree> files() {
    return claims.files();
  }

  /** The nodes that an inclusion selected; absent where it takes the whole file. */
  @Nullable List<GraphNode> selectedBy(GraphNode inclusion) {
    return selected.get(inclusion);
  }

  /** The definition of a product, if one has been made. */
  public @Nullable Definition definitionOf(GraphNode product) {
    return definitions[product.id()];
  }

  /** The product of each definition that has been made. */
  public Map<Definition, GraphNode> products() {
    Map<Definition, GraphNode> products = new HashMap<>();
    for (int id = 0; id < definitions.length; id++) {
      if (definitions[id] != null) {
        products.put(definitions[id], layout.nodes().get(id));
      }
    }
    return products;
  }

  /** Defines a product and all below it; what is at fault is left out. */
  public Definition define(GraphNode root) {
    Deque<Visit> path = new ArrayDeque<>();
    enter(root, path);
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.next == visit.placed.size()) {
        definitions[visit.product.id()] = assemble(visit);
        open[path.pop().product.id()] = false;
        continue;
      }
      GraphNode placed = visit.placed.get(visit.next++);
      GraphNode product = productOf(placed);
      if (product != null && open[product.id()]) {
        loop(product, placed, path);
      } else if (product != null && definitions[product.id()] == null) {
        enter(product, path);
      }
    }
    return Objects.requireNonNull(definitions[root.id()]);
  }

  private void enter(GraphNode product, Deque<Visit> path) {
    open[product.id()] = true;
    path.push(new Visit(product, layout.placedIn(product, classes::drops)));
  }

  private @Nullable GraphNode productOf(GraphNode placed) {
    if (layout.is(placed, Asserted.PRODUCT)) {
      return placed;
    }
    List<GraphNode> references = layout.references(placed);
    return references.isEmpty() ? null : references.get(0);
  }

  private void loop(GraphNode product, GraphNode closing, Deque<Visit> path) {
    if (faults.size() >= MOST_FAULTS) {
      return;
    }
    List<String> names = new ArrayList<>(List.of(product.name()));
    for (Visit visit : path) {
      names.add(visit.product.name());
      if (visit.product.equals(product)) {
        break;
      }
    }
    Collections.reverse(names);
    if (names.size() > 30) {
      names.subList(15, names.size() - 14).clear();
      names.add(15, "...");
    }
    faults.add(
        new Fault(
            Code.LOOP,
            closing.source().describe(),
            "The product "
                + product.name()
                + " contains itself, in a loop: "
                + String.join(" > ", names)
                + ".",
            "Remove " + closing.name() + " from " + path.element().product.name() + "."));
  }

  private Definition assemble(Visit visit) {
    GraphNode product = visit.product;
    Specification own = product.specification();
    if (!facts.parameters(product).isEmpty()) {
      own = own.toBuilder().attributes(facts.attributes(product)).build();
    }
    List<String> labels = classes.of(product).userClasses();
    List<Occurrence> children = new ArrayList<>(visit.placed.size());
    String file = null;
    List<String> otherNames = new ArrayList<>(0);
    if (product.values().containsKey(ProjectGraph.ALIAS)) {
      otherNames.add(product.values().get(ProjectGraph.ALIAS));
    }
    for (GraphNode placed : visit.placed) {
      GraphNode target = productOf(placed);
      Definition child = target == null ? missing(placed) : definitions[target.id()];
      if (child == null || (target != null && !fits(product, target, placed))) {
        continue;
      }
      if (!layout.is(placed, Asserted.INCLUSION)) {
        children.add(occurrence(placed, child));
        continue;
      }
      file = child.source().file();
      Claims.Taken taken = take(placed, child);
      Definition root = taken.root();
      Occurrence asFile = new Occurrence(placed.name(), child, placed.placing());
      if (root == null) {
        children.addAll(Lifting.outOf(asFile, taken.subtrees()));
      } else if ((!placed.values().containsKey(ProjectGraph.SELECT) || Claims.isUnread(root))
          && Merger.isPossible(own, root, placed.placing(), visit.placed.size() > 1)) {
        own = Merger.merge(own, root.specification(), placed.placing().frame());
        if (!root.classes().isEmpty()) {
          labels =
              Stream.concat(labels.stream(), root.classes().stream()).distinct().sorted().toList();
        }
        children.addAll(Lifting.outOf(asFile, root.children()));
        if (!root.isPiece()) {
          int before = otherNames.size();
          otherNames.add(root.name());
          otherNames.addAll(root.otherNames());
          otherNames.subList(before, otherNames.size()).removeIf(product.name()::equals);
        }
      } else if (placed.placing().equals(Placing.IN_PLACE) || visit.placed.size() > 1) {
        children.add(occurrence(placed, root));
      } else {
        // Under the node's name, so that turning a part changes nothing in what is assigned to it.
        children.add(new Occurrence(product.name(), root, placed.placing()));
      }
    }
    Definition made = new Definition(product.name(), product.source(), own, labels, children);
    return file == null && otherNames.isEmpty()
        ? made
        : made.bringing(file, List.copyOf(otherNames));
  }

  private boolean fits(GraphNode product, GraphNode child, GraphNode placed) {
    if (levels[child.id()] < MOST_LEVELS) {
      levels[product.id()] = Math.max(levels[product.id()], levels[child.id()] + 1);
      return true;
    }
    if (faults.stream().noneMatch(fault -> fault.is(Code.TOO_DEEP))) {
      faults.add(
          new Fault(
              Code.TOO_DEEP,
              placed.source().describe(),
              "Assemblies are nested more than "
                  + MOST_LEVELS
                  + " levels deep in "
                  + product.name()
                  + ".",
              "Check the parents or levels in the file, or flatten the tree."));
    }
    return false;
  }

  /** Stands in for a document that was not loaded, so that a mass can still be assigned to it. */
  private Definition missing(GraphNode instance) {
    Specification known =
        Specification.builder()
            .partNumber(instance.values().get("partNumber"))
            .faults(
                List.of(
                    new Fault(
                        Code.MISSING_DOCUMENT,
                        "",
                        "Its document was not loaded.",
                        "Load it in CATIA and export again, or assign it a mass.")))
            .build();
    return new Definition(instance.name(), instance.source(), known, List.of(), List.of());
  }

  private Occurrence occurrence(GraphNode placed, Definition child) {
    Occurrence occurrence =
        new Occurrence(
            placed.name(), child, placed.placing(), placed.values().get(ProjectGraph.ALIAS));
    if (origins != null) {
      origins.put(occurrence, placed);
    }
    return occurrence;
  }

  private Claims.Taken take(GraphNode inclusion, Definition fileRoot) {
    Claims.Taken taken;
    try {
      taken = claims.take(inclusion, fileRoot);
    } catch (Refusal refusal) {
      faults.addAll(refusal.faults());
      taken = new Claims.Taken(null, List.of(), List.of());
    }
    if (taken.root() == null) {
      selected.put(
          inclusion,
          taken.matches().stream()
              .map(Objects.requireNonNull(origins)::get)
              .filter(Objects::nonNull)
              .toList());
    }
    return taken;
  }
}
