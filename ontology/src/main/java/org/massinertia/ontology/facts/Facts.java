package org.massinertia.ontology.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.project.Project;
import org.massinertia.model.tree.Measured;
import org.massinertia.model.tree.Solid;
import org.massinertia.model.tree.Specification;

/** All that is asserted of the nodes of a project, read off its graph on demand. */
public final class Facts {
  private static final List<String> PROPERTIES =
      Stream.of("name", "type", "source", "partNumber", "material", "group", "mass", "bodies")
          .map(name -> Vocabulary.MIP + name)
          .toList();

  private final Layout layout;
  private final Bindings bindings;

  public Facts(Project project) {
    layout = new Layout(project.graph());
    Absences.assertIn(layout, project.root());
    bindings = new Bindings(layout);
  }

  public Layout layout() {
    return layout;
  }

  public List<GraphNode> targets(GraphNode node, Relation relation) {
    return switch (relation) {
      case HOLDS -> layout.held(node);
      case REFERENCE -> layout.references(node);
      case REFERS_TO -> layout.referredTo(node);
      case DESCRIBES -> bindings.describedBy(node);
      case INCLUDES ->
          layout.held(node, Asserted.INCLUSION).stream()
              .flatMap(inclusion -> layout.references(inclusion).stream())
              .toList();
      case MADE_OF ->
          layout.is(node, Asserted.BODY)
                  || layout.is(node, Asserted.PART_ELEMENT)
                  || layout.is(node, Asserted.PRODUCT)
              ? layout.held(node, Asserted.MATERIAL)
              : List.of();
      case DEFINED_IN ->
          layout.is(node, Asserted.PRODUCT)
              ? Stream.ofNullable(layout.above(node, Asserted.OPEN_DOCUMENT)).toList()
              : List.of();
    };
  }

  /** A node's own attributes, and the parameters that are bound to it. */
  public Map<String, String> attributes(GraphNode node) {
    Map<String, String> own = node.specification().attributes();
    Map<String, String> parameters = bindings.parametersOf(node);
    if (parameters.isEmpty() && node.values().isEmpty()) {
      return own;
    }
    Map<String, String> all = new LinkedHashMap<>(own);
    node.values().forEach(all::putIfAbsent);
    parameters.forEach(all::putIfAbsent);
    return Collections.unmodifiableMap(all);
  }

  /** The values of the parameters that describe a product as a whole. */
  public Map<String, String> parameters(GraphNode product) {
    return bindings.parametersOf(product);
  }

  /** The data properties of which a node may have values. */
  public List<String> properties(GraphNode node) {
    return Stream.concat(
            PROPERTIES.stream(),
            attributes(node).keySet().stream().map(Vocabulary::attribute).distinct())
        .toList();
  }

  /** Whether the values of a data property are numbers; those of all others are texts. */
  public static boolean isNumeric(String property) {
    return property.equals(Vocabulary.MIP + "mass") || property.equals(Vocabulary.MIP + "bodies");
  }

  /** The values of a data property: each a {@link String} or a {@link BigDecimal}. */
  public List<?> values(GraphNode node, String property) {
    if (property.startsWith(Vocabulary.ATTRIBUTE)) {
      List<String> values = new ArrayList<>(1);
      attributes(node)
          .forEach(
              (name, value) -> {
                if (Vocabulary.attribute(name).equals(property) && !values.contains(value)) {
                  values.add(value);
                }
              });
      return values;
    }
    Specification own = node.specification();
    return switch (property) {
      case Vocabulary.MIP + "name" -> text(node.name());
      case Vocabulary.MIP + "type" -> text(node.type());
      case Vocabulary.MIP + "source" -> text(node.source().describe());
      case Vocabulary.MIP + "partNumber" -> text(own.partNumber());
      case Vocabulary.MIP + "group" -> text(own.group());
      case Vocabulary.MIP + "material" -> materials(own);
      case Vocabulary.MIP + "mass" -> mass(own);
      case Vocabulary.MIP + "bodies" -> bodies(own);
      default -> List.of();
    };
  }

  private static List<String> text(@Nullable String value) {
    return value == null || value.isEmpty() ? List.of() : List.of(value);
  }

  private static List<String> materials(Specification own) {
    return Stream.concat(Stream.of(own.material()), own.solids().stream().map(Solid::material))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private static List<BigDecimal> mass(Specification own) {
    Double mass = own.mass();
    Measured measured = own.measured();
    if (mass == null && measured != null && !measured.asWater()) {
      mass = measured.properties().mass();
    }
    return mass == null || !Double.isFinite(mass) ? List.of() : List.of(BigDecimal.valueOf(mass));
  }

  private static List<BigDecimal> bodies(Specification own) {
    int bodies =
        Math.max(own.solids().size(), own.measured() == null && own.faults().isEmpty() ? 0 : 1);
    return bodies == 0 ? List.of() : List.of(BigDecimal.valueOf(bodies));
  }
}
