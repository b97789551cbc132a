package org.massinertia.geometry.rfunction.library;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.massinertia.geometry.BodyContract;
import org.massinertia.model.body.Body;
import org.massinertia.model.space.Box;

class LibraryBodyTest extends BodyContract {
  private static String text(Box box) {
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                "between("
                    + "xyz".charAt(axis)
                    + ", "
                    + box.min().get(axis)
                    + ", "
                    + box.max().get(axis)
                    + ")")
        .collect(Collectors.joining(", ", "rfAND(", ")"));
  }

  @Override
  protected Body box(Box outside, Optional<Box> hollow) {
    return Programs.body(
        hollow
            .map(inside -> "rfAND(" + text(outside) + ", -" + text(inside) + ")")
            .orElse(text(outside)));
  }

  @Override
  protected double tolerance() {
    return 1e-8;
  }
}
