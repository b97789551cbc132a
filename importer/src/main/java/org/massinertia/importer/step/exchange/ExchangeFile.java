package org.massinertia.importer.step.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;

/**
 * A STEP file in memory, whose entities are parsed on request. Safe to use from several threads.
 */
public final class ExchangeFile {
  /** Entities that bear on no number, so that a broken link in one is no reason to refuse. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "STYLE|PRESENTATION_(?!ITEM|REL|MAP|CONTEXT)[A-Z]*_ASSIGN|GEOMETRIC_PRESENTATION|COLOUR|ANNOTATION|DRAUGHTING|CAMERA|APPROVAL|PERSON|DATE|ORGANIZATION|SECURITY|CATEGORY|INVISIB|TOLERANCE|DATUM|APPLICATION|ITEM_SPECIFIC|ID_ATTRIBUTE");

  private final String name;
  private final EntityIndex index;
  private final Set<String> types = new HashSet<>();

  private ExchangeFile(String name, EntityIndex index) {
    this.name = name;
    this.index = index;
    for (List<String> kind : index.kinds) {
      types.addAll(kind);
    }
  }

  /** Reads a file that is plain, gzipped or zipped; the name is for messages. */
  public static ExchangeFile read(Path path, String name) throws IOException {
    return Packing.unpack(path, name, in -> new ExchangeFile(name, new EntityIndex(in, name)));
  }

  public String name() {
    return name;
  }

  /**
   * Refuses references to entities that are not there, or reports them if only decoration has any.
   */
  public void checkReferences(Consumer<Finding> findings) {
    List<Fault> faults = new ArrayList<>();
    for (int[] pair : index.dangling) {
      if (faults.size() < 20
          && !DECORATION.matcher(String.join(" ", index.kinds.get(index.kindOf[pair[0]]))).find()) {
        faults.addAll(at(pair[0]).dangling(pair[1]).faults());
      }
    }
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    if (!index.dangling.isEmpty()) {
      Entity first = at(index.dangling.get(0)[0]);
      findings.accept(
          Finding.warning(
              "step-dangling-reference",
              first.source().describe(),
              "Colours, notes or approvals in "
                  + name
                  + " refer to entities that are missing, first in "
                  + first.label()
                  + ". No mass depends on them, but the file may be damaged."));
    }
  }

  /** The entities of any of these types, complex instances included, in the order of the file. */
  public List<Entity> all(String... wanted) {
    List<Entity> found = new ArrayList<>();
    boolean[] matches = new boolean[index.kinds.size()];
    boolean any = false;
    for (String type : wanted) {
      for (int k = 0; types.contains(type) && k < matches.length; k++) {
        matches[k] |= index.kinds.get(k).contains(type);
        any = true;
      }
    }
    for (int i = any ? nextOf(matches, 0) : index.count;
        i < index.count;
        i = nextOf(matches, i + 1)) {
      found.add(at(i));
    }
    return found;
  }

  private int nextOf(boolean[] matches, int from) {
    int[] kinds = index.kindOf;
    int i = from, count = index.count;
    while (i < count && !matches[kinds[i]]) {
      i++;
    }
    return i;
  }

  /** The names of all the types that occur, sorted. */
  public List<String> types() {
    return List.copyOf(new TreeSet<>(types));
  }

  String fingerprint(int id) {
    return Fingerprint.of(index, index.find(id));
  }

  @Nullable Entity find(int id) {
    int position = index.find(id);
    return position < 0 ? null : at(position);
  }

  private Entity at(int position) {
    long place = index.places[position];
    return new Entity(
        this,
        index.ids[position],
        index.lines[position],
        index.kinds.get(index.kindOf[position]),
        index.pages.get((int) (place >> 32)),
        (int) place);
  }
}
