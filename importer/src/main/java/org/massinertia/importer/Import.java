package org.massinertia.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.memory.FileMemory;
import org.massinertia.importer.project.ProjectFile;
import org.massinertia.importer.reading.FileDigest;
import org.massinertia.importer.reading.ForeignFormat;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.ModelReader;
import org.massinertia.importer.reading.ProjectReading;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.reading.TableHints;
import org.massinertia.importer.rfunction.RFunctionReader;
import org.massinertia.importer.table.TableReader;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.finding.Source;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.passport.Passport;
import org.massinertia.model.passport.Products;
import org.massinertia.model.passport.TableReading;
import org.massinertia.model.passport.Units;
import org.massinertia.model.space.Vec3;

/** One import: the graph that grows, the files read so far and the findings. */
final class Import implements ProjectReading {
  private static final int LARGEST_AHEAD = 16 << 20;
  private static final int DEEPEST = 64;

  private final ProjectGraph graph = new ProjectGraph();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<TableReading> readings = new LinkedHashSet<>();
  private final Map<Path, String> inputs = new LinkedHashMap<>();
  private final Map<ModelFile, GraphNode> roots = new HashMap<>();
  private final Map<ModelFile, Refusal> refused = new HashMap<>();
  private final Map<Path, String> open = new LinkedHashMap<>();
  private final Map<ModelFile, Function<Reading, GraphNode>> ahead = new HashMap<>();
  private final Map<Path, FileDigest> digests;
  private final @Nullable FileMemory memory;
  private final FileFinder finder;
  private final Path home;

  private final @Nullable KeptFiles kept;
  private @Nullable Recording recording;
  private Passport passport;

  Import(ModelFile main, FileFinder finder, @Nullable FileMemory memory) {
    this(main, finder, memory, null);
  }

  Import(ModelFile main, FileFinder finder, @Nullable FileMemory memory, @Nullable KeptFiles kept) {
    this.memory = memory;
    this.kept = kept;
    digests = kept == null ? new ConcurrentHashMap<>() : kept.digests;
    // It is the one file that changes between imports.
    digests.remove(main.path());
    this.finder = finder;
    home = folderOf(main);
    passport =
        new Passport(
            main.stem(), Map.of(), main.units(), Axes.STRUCTURAL, Products.INTEGRAL, List.of());
    inputs.put(main.path(), main.name());
    finder.allow(home);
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
  public void adopt(Passport value) {
    passport = value;
  }

  @Override
  public void report(Finding finding) {
    findings.add(figures().settle(finding));
    if (recording != null) {
      recording.findings.add(finding);
    }
  }

  @Override
  public void describe(TableReading table) {
    readings.add(table);
    if (recording != null) {
      recording.tables.add(table);
    }
  }

  @Override
  public void allow(ModelFile project, String folder, Source where) {
    Path path = FileFinder.stated(folderOf(project), folder);
    if (path == null || !finder.isWithinConfines(path) || !Files.isDirectory(path)) {
      throw new Refusal(
          Code.MISSING_FILE,
          where.describe(),
          "The folder " + Words.quote(folder) + " was not found, or may not be read.",
          "Check its name; a path starts from the folder of the project file.");
    }
    finder.allow(path);
  }

  @Override
  public ModelFile named(ModelFile project, String reference, Source where) {
    ModelFile file = find(project, reference, true, where);
    finder.allow(folderOf(file));
    return file;
  }

  @Override
  public ModelFile resolve(ModelFile from, String reference, Source where) {
    try {
      return find(from, reference, false, where);
    } catch (Refusal missing) {
      // To bring a file that would be refused in its turn is no remedy.
      throw ForeignFormat.ofName(reference)
          .map(format -> format.refusal(reference, where.describe()))
          .orElse(missing);
    }
  }

  private ModelFile find(ModelFile from, String reference, boolean byUser, Source where) {
    FileFinder.Found found = finder.find(folderOf(from), reference, byUser, where.describe());
    String name = inputs.computeIfAbsent(found.path(), this::nameOf);
    if (recording != null) {
      recording.inputs.add(found.path());
    }
    if (found.moved()) {
      report(
          Finding.info(
              Code.MOVED_FILE,
              where.describe(),
              "The file "
                  + Words.quote(reference)
                  + " is not there; "
                  + name
                  + " was read in its place."));
    }
    return new ModelFile(
        found.path(),
        name,
        from.units(),
        from.thickness(),
        Map.of(),
        from.unitsGiven(),
        TableHints.NONE);
  }

  @Override
  public GraphNode read(ModelFile file) {
    if (kept == null || recording != null || isRead(file)) {
      return readOnce(file);
    }
    KeptFiles.Effect earlier = kept.find(file, passport);
    if (earlier != null && earlier.files().noneMatch(this::isRead)) {
      repeat(earlier);
      return readOnce(file);
    }
    Recording begun = new Recording(graph);
    recording = begun;
    try {
      return readOnce(file);
    } finally {
      recording = null;
      KeptFiles.Effect effect = begun.finish(graph, passport);
      if (effect != null && isRead(file)) {
        kept.keep(file, effect);
      }
    }
  }

  private boolean isRead(ModelFile file) {
    return roots.containsKey(file) || refused.containsKey(file);
  }

  private void repeat(KeptFiles.Effect effect) {
    UnaryOperator<GraphNode> copyOf = graph.copy(effect.nodes());
    effect.roots().forEach((file, root) -> roots.put(file, copyOf.apply(root)));
    refused.putAll(effect.refusals());
    effect.findings().forEach(this::report);
    effect.tables().forEach(this::describe);
    effect.inputs().forEach(path -> inputs.computeIfAbsent(path, this::nameOf));
  }

  private GraphNode readOnce(ModelFile file) {
    if (recording != null && isRead(file)) {
      recording.reuse(file);
    }

    GraphNode root = roots.get(file);
    if (root != null) return root;
    Refusal earlier = refused.get(file);
    if (earlier != null) throw earlier;
    if (open.containsKey(file.path())) {
      throw new Refusal(
          Code.FILE_LOOP,
          file.name(),
          "The file includes itself: "
              + String.join(" > ", open.values())
              + " > "
              + file.name()
              + ".",
          "Remove one of these references.");
    }
    if (open.size() >= DEEPEST) {
      throw new Refusal(
          Code.TOO_DEEP,
          file.name(),
          "Files include each other more than " + DEEPEST + " levels deep.",
          "Export the assembly as one file.");
    }
    open.put(file.path(), file.name());
    try {
      Function<Reading, GraphNode> ready = ahead.remove(file);
      root = ready != null ? ready.apply(this) : Formats.read(file, this);
      roots.put(file, root);
      if (recording != null) {
        recording.roots.put(file, root);
      }
      return root;
    } catch (Refusal refusal) {
      refused.put(file, refusal);
      if (recording != null) {
        recording.refusals.put(file, refusal);
      }
      throw refusal;
    } finally {
      open.remove(file.path());
    }
  }

  @Override
  public void readAhead(List<ModelFile> files) {
    // Large files wait for their turn: two at once would need twice the memory.
    List<ModelFile> fresh =
        files.stream()
            .distinct()
            .filter(
                file ->
                    !isRead(file)
                        && (kept == null || kept.find(file, passport) == null)
                        && !ahead.containsKey(file)
                        && !open.containsKey(file.path())
                        && file.path().toFile().length() <= LARGEST_AHEAD)
            .toList();
    if (fresh.size() < 2) return;
    List<Optional<Function<Reading, GraphNode>>> read =
        fresh.parallelStream()
            .map(file -> DetachedFile.read(file, passport, this::digest, memory))
            .toList();
    for (int i = 0; i < fresh.size(); i++) {
      ModelFile file = fresh.get(i);
      read.get(i).ifPresent(content -> ahead.put(file, content));
    }
  }

  @Override
  public boolean isTyped(ModelFile file) {
    try {
      ModelReader reader = Formats.of(file);
      return reader instanceof TableReader || reader instanceof RFunctionReader;
    } catch (Refusal unknown) {
      return ProjectFile.recognises(file.lowerCaseName(), file.head());
    }
  }

  @Override
  public List<Vec3> polyline(ModelFile file, @Nullable String select) {
    return AxisFiles.read(file, select, this);
  }

  @Override
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  List<TableReading> readings() {
    return List.copyOf(readings);
  }

  @Override
  public Passport completePassport() {
    List<Passport.InputFile> files =
        List.copyOf(inputs.entrySet()).parallelStream()
            .map(input -> describe(input.getKey(), input.getValue()))
            .toList();
    return new Passport(
        passport.name(),
        passport.entries(),
        passport.units(),
        passport.axes(),
        passport.products(),
        files,
        List.copyOf(readings),
        null);
  }

  private Passport.InputFile describe(Path path, String name) {
    FileDigest digest = digest(new ModelFile(path, name, Units.DEFAULT, null, Map.of()));
    return new Passport.InputFile(name, digest.bytes(), digest.sha256());
  }

  @Override
  public FileDigest digest(ModelFile file) {
    // Not computeIfAbsent, which would hold up other files while this one is read.
    FileDigest known = digests.get(file.path());
    if (known == null) {
      known = FileDigest.of(file);
      digests.put(file.path(), known);
    }
    return known;
  }

  private String nameOf(Path path) {
    return (Objects.equals(home.getRoot(), path.getRoot()) ? home.relativize(path) : path)
        .toString()
        .replace('\\', '/');
  }

  private static Path folderOf(ModelFile file) {
    return Objects.requireNonNull(file.path().getParent());
  }
}
