package org.massinertia.model.body;

import java.util.Optional;

/** The display meshes of a run, by the content key of their bodies. */
@FunctionalInterface
public interface Shapes {
  Shapes NONE = key -> Optional.empty();

  Optional<DisplayMesh> find(String contentKey);
}
