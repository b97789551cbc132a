package org.massinertia.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.massinertia.importer.text.Numbers;
import org.massinertia.importer.text.Words;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;

/** Finds the files that other files name, and keeps the reading inside the permitted folders. */
final class FileFinder {
  /** A file; it has moved if only the end of its stated path could be followed. */
  record Found(Path path, boolean moved) {}

  private static final Pattern ROOTED = Pattern.compile("^([A-Za-z]:|/|[A-Za-z]+://)");
  private static final Pattern FILE_SCHEME = Pattern.compile("(?i)^file://(/(?=[a-z]:))?");
  private static final int LONGEST_PATH = 4096;

  private final @Nullable Path confinedTo;
  private final Set<Path> allowed = new LinkedHashSet<>();
  private final Map<Path, Map<String, List<Path>>> listings = new HashMap<>();

  FileFinder(ImportOptions options) {
    confinedTo = options.confinedTo() == null ? null : real(options.confinedTo());
    options.allowed().forEach(this::allow);
  }

  /** Lets models refer to files in a folder and below it. */
  void allow(Path folder) {
    allowed.add(real(folder));
  }

  boolean isWithinConfines(Path path) {
    return confinedTo == null || real(path).startsWith(confinedTo);
  }

  /**
   * Follows a reference from a folder.
   *
   * @param byUser the project file names it, so it may lie anywhere within the confines
   */
  Found find(Path folder, String reference, boolean byUser, String where) {
    String text = slashed(reference);
    Path stated = stated(folder, text);
    boolean forbidden = stated != null && !permits(stated, byUser);
    // A model does not get to make this machine call on a network share that nobody allowed.
    if (stated != null && !(forbidden && text.startsWith("//"))) {
      Path located = locate(stated), path = located == null ? null : real(located);
      if (path != null && permits(path, byUser)) {
        return new Found(path, false);
      }
      forbidden |= path != null;
    }
    // A path from another machine: its end may still lead from the folder of the naming file.
    if (ROOTED.matcher(text).find() || (!byUser && !forbidden)) {
      List<String> steps =
          Arrays.stream(text.split("/", -1)).filter(step -> !step.isEmpty()).toList();
      for (int from = Math.max(1, steps.size() - 16); from < steps.size(); from++) {
        Path end = stated(folder, String.join("/", steps.subList(from, steps.size())));
        Path path = end != null && end.startsWith(folder) ? locate(end) : null;
        if (path != null && permits(real(path), byUser)) return new Found(real(path), true);
      }
    }
    if (forbidden) {
      throw new Refusal(
          Code.OUTSIDE_FOLDER,
          where,
          "The file " + Words.quote(reference) + " lies outside the folders that may be read.",
          confinedTo == null
              ? "Move it beside the file that names it, or list its folder under \"allow\" in a project file."
              : "Put it in the project's own folder and name it by a relative path.");
    }
    throw new Refusal(
        Code.MISSING_FILE,
        where,
        "The file " + Words.quote(reference) + " was not found.",
        "Check its name; a path starts from the folder of the file that names it.");
  }

  /** The path that a text states, whether it exists or not; null if this system cannot have it. */
  static @Nullable Path stated(Path folder, String reference) {
    String text = slashed(reference);
    try {
      Path path = folder.getFileSystem().getPath(text);
      boolean foreign = ROOTED.matcher(text).find() && !path.isAbsolute();
      return foreign || text.length() > LONGEST_PATH ? null : folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  private static String slashed(String reference) {
    String text = Numbers.strip(reference).replace('\\', '/');
    return text.indexOf(':') < 0 ? text : FILE_SCHEME.matcher(text).replaceFirst("");
  }

  private boolean permits(Path path, boolean byUser) {
    if (confinedTo != null && !path.startsWith(confinedTo)) return false;
    if (byUser || confinedTo != null) return true;
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      if (allowed.contains(folder)) return true;
    }
    return false;
  }

  // Windows finds a file in any letter case, so files made there are careless about it.
  private @Nullable Path locate(Path stated) {
    if (Files.isRegularFile(stated)) return stated;
    Path path = stated.getRoot();
    for (Path step : stated) {
      if (path == null) return null;
      Path exact = path.resolve(step);
      List<Path> matches =
          Files.exists(exact)
              ? List.of(exact)
              : listings
                  .computeIfAbsent(path, FileFinder::list)
                  .getOrDefault(folded(step), List.of());
      path = matches.size() == 1 ? matches.get(0) : null;
    }
    return path != null && Files.isRegularFile(path) ? path : null;
  }

  private static Map<String, List<Path>> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.collect(Collectors.groupingBy(entry -> folded(entry.getFileName())));
    } catch (IOException | UncheckedIOException e) {
      return Map.of();
    }
  }

  private static String folded(@Nullable Path name) {
    return Normalizer.normalize(String.valueOf(name), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
