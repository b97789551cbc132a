package org.massinertia.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.project.Project;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Placing;
import org.massinertia.model.tree.Specification;

/** Writes input files into a folder and reads them, and sums what was read without the engine. */
public final class Samples {
  private final Path folder;

  public Samples(Path folder) {
    this.folder = folder;
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Project read(String name, String text) {
    return Importer.read(write(name, text), ImportOptions.NONE);
  }

  public Project read(String name, byte[] bytes) {
    return Importer.read(write(name, bytes), ImportOptions.NONE);
  }

  public Refusal refused(String name, String text, String code, String... words) {
    return refused(name, text.getBytes(StandardCharsets.UTF_8), code, words);
  }

  public Refusal refused(String name, byte[] bytes, String code, String... words) {
    Refusal refusal = assertThrows(Refusal.class, () -> read(name, bytes));
    assertEquals(code, refusal.faults().get(0).code(), refusal.getMessage());
    for (String word : words) assertTrue(refusal.getMessage().contains(word), refusal.getMessage());
    return refusal;
  }

  /** An STL tetrahedron with three edges of a length along the axes. */
  public static String tetrahedron(int edge) {
    String[] corners = {"0 0 0", edge + " 0 0", "0 " + edge + " 0", "0 0 " + edge};
    StringBuilder text = new StringBuilder("solid t\n");
    for (int[] face : new int[][] {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}}) {
      text.append("facet normal 0 0 0\nouter loop\n");
      for (int corner : face) text.append("vertex ").append(corners[corner]).append('\n');
      text.append("endloop\nendfacet\n");
    }
    return text.append("endsolid t\n").toString();
  }

  /** The items without geometry below a node. */
  public static MassProperties sum(GraphNode node) {
    Specification own = node.specification();
    MassProperties sum =
        own.mass() == null
            ? MassProperties.ZERO
            : MassProperties.lumped(
                own.mass(),
                Objects.requireNonNullElse(own.cg(), Vec3.ZERO),
                Objects.requireNonNullElse(own.inertia(), Inertia.ZERO));
    for (GraphNode.Link link : node.links()) sum = sum.plus(sum(link.target()));
    return sum.toParent(node.placing().frame()).repeated(node.placing().quantity());
  }

  public static List<GraphNode> all(Project project, String type, String name) {
    return project.graph().nodes().stream()
        .filter(node -> node.type().equals(type) && node.name().equals(name))
        .toList();
  }

  public static Specification product(Project project, String name) {
    return all(project, ProjectGraph.PRODUCT, name).get(0).specification();
  }

  public static Placing placing(Project project, String name) {
    return all(project, ProjectGraph.INSTANCE, name).get(0).placing();
  }

  public static List<String> codes(Project project) {
    return project.findings().stream().map(Finding::code).toList();
  }

  public static void assertNear(Vec3 expected, Vec3 actual) {
    assertEquals(0, expected.distanceTo(actual), 1e-12, actual.toString());
  }
}
