package org.massinertia.importer.reading;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Source;
import org.massinertia.model.passport.Units;

/**
 * A file to read, with what the project says about it.
 *
 * @param name as the user knows it, for messages
 * @param units those that hold where the file states none
 * @param thickness in metres, where surfaces are to be skins
 * @param parameters values that replace a program's own assignments
 */
public record ModelFile(
    Path path,
    String name,
    Units units,
    @Nullable Double thickness,
    Map<String, Double> parameters) {
  public Source at(int line) {
    return new Source(name, line);
  }

  /** The file's own name without its folder and its ending. */
  public String stem() {
    String own = String.valueOf(path.getFileName());
    int dot = own.lastIndexOf('.');
    return dot > 0 ? own.substring(0, dot) : own;
  }
}
