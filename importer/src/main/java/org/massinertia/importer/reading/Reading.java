package org.massinertia.importer.reading;

import java.util.List;
import java.util.function.Function;
import org.massinertia.model.finding.Figures;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Source;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.passport.Passport;
import org.massinertia.model.passport.TableReading;

/** The import of one project, as a reader sees it. */
public interface Reading {
  ProjectGraph graph();

  /** The project's conventions and free text; its list of inputs is not complete yet. */
  Passport passport();

  void report(Finding finding);

  /** Hashes a file, once however often it is asked for. */
  FileDigest digest(ModelFile file);

  /** Words for quantities, in the project's units. */
  default Figures figures() {
    return new Figures(passport().units());
  }

  /** Puts into the results how a table was understood. */
  void describe(TableReading table);

  /**
   * Finds a file that another names, Windows paths and other letter case too, and lists it among
   * the inputs. The result keeps the units and the thickness of the file that names it.
   *
   * @throws org.massinertia.model.finding.Refusal if it is missing, or outside the allowed folders
   */
  ModelFile resolve(ModelFile from, String reference, Source where);

  /** Reads a file of any known format, once however often it is asked for, and returns its root. */
  GraphNode read(ModelFile file);

  /**
   * Does the last part of a file's reading, which names other files. In a file that is read ahead
   * it is put off until that file's turn, and is then given the import itself.
   */
  default GraphNode finishWithOthers(Function<Reading, GraphNode> rest) {
    return rest.apply(this);
  }

  /** Says which files {@link #read} will be asked for, so that they can be read on all cores. */
  default void readAhead(List<ModelFile> files) {}
}
