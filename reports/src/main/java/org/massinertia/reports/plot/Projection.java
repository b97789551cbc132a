package org.massinertia.reports.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.massinertia.model.body.DisplayMesh;
import org.massinertia.model.body.Shapes;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.mass.Principal;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.TreeNode;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.Vec3;
import org.massinertia.reports.content.Ranking;

/**
 * What a view shows of the tree, in the aircraft's frame: the largest bodies, and the centres of
 * the heaviest other parts. The work is bounded however many parts there are.
 *
 * @param standIns boxes for the solids whose mass properties are known, but not their shape
 * @param complete whether every part is in it
 */
record Projection(
    List<Projection.Placed> bodies,
    List<Projection.Placed> standIns,
    List<Projection.Item> items,
    boolean complete) {
  private static final int FEW_MESHES = 50;
  private static final int MOST_MESHES = 300, MOST_ITEMS = 300, MOST_VISITS = 50_000;
  private static final long MOST_TRIANGLES = 3_000_000;
  private static final int[] BOX_FACES = {
    0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3,
    7, 1, 7, 5
  };

  /** A body with the number of the root's child that holds it. */
  record Placed(DisplayMesh mesh, Frame frame, int owner) {
    Stream<Vec3> vertices() {
      float[] xyz = mesh.positions();
      return IntStream.range(0, xyz.length / 3)
          .mapToObj(k -> frame.pointToParent(new Vec3(xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2])));
    }
  }

  /** A part that is shown by its centre. */
  record Item(String name, double mass, Vec3 centre) {}

  private record Visit(TreeNode node, int owner, double size) {
    static Visit of(TreeNode node, int owner) {
      return new Visit(node, owner, node.item().properties().gyration().length());
    }
  }

  /** Where all the meshes will be drawn anyway, they are made on all cores. */
  private static Map<String, Optional<DisplayMesh>> fewMeshesAtOnce(
      ResultTree tree, Shapes shapes) {
    List<String> keys =
        tree.items().stream()
            .flatMap(item -> item.shapes().stream())
            .map(ResultTree.Shape::contentKey)
            .distinct()
            .limit(FEW_MESHES + 1)
            .toList();
    return keys.size() > FEW_MESHES
        ? new HashMap<>()
        : keys.parallelStream()
            .collect(
                Collectors.toMap(key -> key, shapes::find, (first, same) -> first, HashMap::new));
  }

  static Projection of(ResultTree tree, Shapes shapes) {
    Map<String, Optional<DisplayMesh>> meshes = fewMeshesAtOnce(tree, shapes);
    List<Placed> bodies = new ArrayList<>();
    List<Placed> standIns = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    Queue<Visit> waiting =
        new PriorityQueue<>(
            Comparator.comparingDouble(Visit::size)
                .thenComparingDouble(visit -> visit.node().item().properties().mass())
                .reversed());
    waiting.add(Visit.of(tree.root(), -1));
    long triangles = 0;
    int room = MOST_VISITS;
    boolean complete = true;
    while (!waiting.isEmpty()) {
      Visit visit = waiting.remove();
      TreeNode node = visit.node();
      int before = bodies.size();
      for (ResultTree.Shape shape : node.item().shapes()) {
        if (triangles > MOST_TRIANGLES
            || (meshes.size() == MOST_MESHES && !meshes.containsKey(shape.contentKey()))) {
          complete = false;
        } else {
          DisplayMesh mesh = meshes.computeIfAbsent(shape.contentKey(), shapes::find).orElse(null);
          if (mesh != null) {
            bodies.add(new Placed(mesh, node.frame().place(shape.frame()), visit.owner()));
            triangles += mesh.triangles().length / 3;
          }
        }
      }
      if (node.childCount() == 0
          && bodies.size() == before
          && node.item().properties().hasCentre()) {
        MassProperties properties = node.estimate().properties();
        // An item spread along a bent line has inertia too, but no box would resemble it.
        boolean solid = properties.volume() > 0 || node.item().partNumber() != null;
        if (solid && visit.size() > 0) {
          standIns.add(standIn(properties, visit.owner()));
        } else {
          items.add(new Item(node.name(), properties.mass(), properties.cg()));
        }
      }
      int[] children = heaviestChildren(tree, node, Math.min(room, MOST_VISITS / 5));
      room -= children.length;
      complete &= children.length == node.childCount();
      for (int child : children) {
        waiting.add(Visit.of(node.child(child), visit.owner() < 0 ? child : visit.owner()));
      }
    }
    return new Projection(
        bodies,
        standIns,
        items.stream()
            .sorted(Comparator.comparingDouble(Item::mass).reversed())
            .limit(MOST_ITEMS)
            .toList(),
        complete && items.size() <= MOST_ITEMS);
  }

  /** The uniform box with the same principal axes and radii of gyration. */
  static Placed standIn(MassProperties part, int owner) {
    Principal principal = part.principal();
    Vec3 moments = principal.moments();
    float[] corners = new float[24];
    for (int axis = 0; axis < 3; axis++) {
      double side =
          Math.sqrt(
              Math.max(
                  0,
                  6
                      * (moments.x() + moments.y() + moments.z() - 2 * moments.get(axis))
                      / part.mass()));
      for (int corner = 0; corner < 8; corner++) {
        corners[3 * corner + axis] = (float) (((corner >> axis & 1) - 0.5) * side);
      }
    }
    return new Placed(
        new DisplayMesh(corners, BOX_FACES),
        new Frame(part.cg(), principal.first(), principal.second(), principal.third()),
        owner);
  }

  private static int[] heaviestChildren(ResultTree tree, TreeNode node, int most) {
    List<ResultTree.Child> children = node.item().children();
    if (children.size() <= most || most == 0) {
      return IntStream.range(0, Math.min(most, children.size())).toArray();
    }
    double[] masses =
        children.stream()
            .mapToDouble(
                child -> child.quantity() * tree.items().get(child.item()).properties().mass())
            .toArray();
    return Ranking.largest(masses, most);
  }
}
