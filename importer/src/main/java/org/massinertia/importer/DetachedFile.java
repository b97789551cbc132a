package org.massinertia.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.memory.FileContent;
import org.massinertia.importer.memory.FileMemory;
import org.massinertia.importer.reading.FileDigest;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.step.exchange.Packing;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.finding.Source;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.passport.Passport;
import org.massinertia.model.passport.TableReading;

/**
 * A file read into a graph of its own, so that many can be read at once. Its nodes join the
 * project's graph when their turn comes, which makes the graph the same as if one thread had read
 * all.
 */
final class DetachedFile implements Reading {
  /** Ends the reading of a file that names others; it is finished or read again in its turn. */
  private static final class NamesOthers extends RuntimeException {
    private static final long serialVersionUID = 1;

    NamesOthers() {
      super(null, null, false, false);
    }
  }

  private final ProjectGraph graph = new ProjectGraph();
  private final List<Finding> findings = new ArrayList<>(0);
  private final List<TableReading> tables = new ArrayList<>(0);
  private final Passport passport;
  private final Function<ModelFile, FileDigest> digests;
  private boolean namesOthers;
  private @Nullable Function<Reading, GraphNode> rest;

  private DetachedFile(Passport passport, Function<ModelFile, FileDigest> digests) {
    this.passport = passport;
    this.digests = digests;
  }

  /**
   * What adds the file to an import and gives its root. Empty for a file that is refused, or that
   * names others before its last part. Only STEP is costly enough to be remembered.
   */
  static Optional<Function<Reading, GraphNode>> read(
      ModelFile file,
      Passport passport,
      Function<ModelFile, FileDigest> digests,
      @Nullable FileMemory memory) {
    DetachedFile detached = new DetachedFile(passport, digests);
    try {
      FileContent content =
          memory != null && Packing.isStepName(file.lowerCaseName())
              ? memory.of(
                  file,
                  digests.apply(file),
                  passport,
                  () -> new DetachedFile(passport, FileDigest::of).parse(file))
              : detached.parse(file);
      return Optional.of(content::attachTo);
    } catch (Refusal | NamesOthers inItsTurn) {
      return Optional.ofNullable(detached.rest);
    }
  }

  private FileContent parse(ModelFile file) {
    GraphNode root = Formats.read(file, this);
    if (namesOthers) {
      throw abandon();
    }
    return FileContent.of(graph, root, findings, tables);
  }

  @Override
  public ProjectGraph graph() {
    return graph;
  }

  @Override
  public Passport passport() {
    return passport;
  }

  @Override
  public void report(Finding finding) {
    findings.add(finding);
  }

  @Override
  public FileDigest digest(ModelFile file) {
    return digests.apply(file);
  }

  @Override
  public void describe(TableReading table) {
    tables.add(table);
  }

  @Override
  public ModelFile resolve(ModelFile from, String reference, Source where) {
    throw abandon();
  }

  @Override
  public GraphNode read(ModelFile file) {
    throw abandon();
  }

  @Override
  public GraphNode finishWithOthers(Function<Reading, GraphNode> last) {
    rest =
        whole -> {
          findings.forEach(whole::report);
          tables.forEach(whole::describe);
          return last.apply(whole);
        };
    throw abandon();
  }

  private NamesOthers abandon() {
    namesOthers = true;
    return new NamesOthers();
  }
}
