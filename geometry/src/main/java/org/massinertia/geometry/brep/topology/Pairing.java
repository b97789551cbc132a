package org.massinertia.geometry.brep.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks that the faces of a shell run through each edge as often forwards as backwards. */
public final class Pairing {
  /** The uses of one edge. */
  private static final class Uses {
    int balance;
    int count;
    int firstFace;
    int lastFace;
  }

  private final List<Face> faces;
  private final Map<Edge, Uses> edges = new HashMap<>();
  private int unpaired;
  private int conflicts;

  private Pairing(List<Face> faces) {
    this.faces = faces;
    for (int f = 0; f < faces.size(); f++)
      for (Loop loop : faces.get(f).loops())
        for (EdgeUse use : loop.uses()) {
          Uses uses = edges.get(use.edge());
          if (uses == null) {
            uses = new Uses();
            uses.firstFace = f;
            edges.put(use.edge(), uses);
          }
          uses.lastFace = f;
          uses.count++;
          uses.balance += use.forward() ? 1 : -1;
        }
    for (Uses uses : edges.values()) {
      unpaired += uses.count % 2;
      conflicts += uses.count == 2 && uses.balance != 0 ? 1 : 0;
    }
  }

  /**
   * Pairs the faces, having turned those that face against their neighbours if that settles every
   * conflict.
   */
  public static Pairing of(List<Face> faces) {
    Pairing given = new Pairing(faces);
    if (given.conflicts == 0) return given;
    Pairing turned = new Pairing(given.aligned());
    return turned.conflicts == 0 ? turned : given;
  }

  public List<Face> faces() {
    return faces;
  }

  /** The number of edges with a face on one side only. */
  public int unpaired() {
    return unpaired;
  }

  /** Whether the face's neighbours confirm the direction of all its loops. */
  public boolean confirms(Face face) {
    if (unpaired + conflicts == 0) return true;
    for (Loop loop : face.loops())
      for (EdgeUse use : loop.uses()) if (usesOf(use).balance != 0) return false;
    return true;
  }

  private Uses usesOf(EdgeUse use) {
    return Objects.requireNonNull(edges.get(use.edge()));
  }

  /** Spreads one orientation over each connected group of faces; the majority keeps its own. */
  private List<Face> aligned() {
    List<Face> result = new ArrayList<>(faces);
    int[] side = new int[faces.size()];
    for (int seed = 0; seed < side.length; seed++) {
      if (side[seed] != 0) continue;
      side[seed] = 1;
      List<Integer> group = new ArrayList<>(List.of(seed));
      int vote = 0;
      for (int next = 0; next < group.size(); next++) {
        int f = group.get(next);
        vote += side[f];
        for (Loop loop : faces.get(f).loops())
          for (EdgeUse use : loop.uses()) {
            Uses uses = usesOf(use);
            int other = uses.firstFace + uses.lastFace - f;
            if (uses.count == 2 && side[other] == 0) {
              side[other] = uses.balance == 0 ? side[f] : -side[f];
              group.add(other);
            }
          }
      }
      for (int f : group) if (side[f] == (vote < 0 ? 1 : -1)) result.set(f, faces.get(f).turned());
    }
    return result;
  }
}
