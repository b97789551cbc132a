package org.massinertia.app.cache;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.body.Body;
import org.massinertia.model.body.DisplayMesh;
import org.massinertia.model.body.Interior;
import org.massinertia.model.body.Overlap;
import org.massinertia.model.body.OverlapEffort;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Frame;
import org.massinertia.model.space.HalfSpace;
import org.massinertia.model.space.Region;

/** A body that looks for each answer in its cache entry first. */
final class CachedBody implements Body {
  /** Enough for the cuts of a few other projects or revisions, without growing for ever. */
  private static final int MOST_UNUSED_KEPT = 64;

  /** More than one run asks of a body as a rule; a long session of previews forgets the oldest. */
  private static final int MOST_USED_KEPT = 20_000;

  private volatile Body body;
  private final Map<ByteBuffer, Refusal> refusals = new HashMap<>();
  private final EntryFolder folder;
  private final Map<ByteBuffer, ByteBuffer> learnt = new LinkedHashMap<>();
  private @Nullable StoredAnswers stored;
  private boolean newAnswers;

  CachedBody(Body body, EntryFolder folder) {
    this.body = body;
    this.folder = folder;
  }

  /**
   * A refusal may name the place of its body, so it does not pass to another of the same content.
   */
  synchronized void standFor(Body current) {
    if (!current.equals(body)) {
      body = current;
      refusals.clear();
    }
  }

  @Override
  public MassProperties moments(Region region, double tolerance) {
    return answer(
            Question.moments(region.halfSpaces(), tolerance),
            AnswerCodec.MOMENTS,
            () -> List.of(body.moments(region, tolerance)))
        .get(0);
  }

  @Override
  public List<MassProperties> cut(List<HalfSpace> cuts, double tolerance) {
    return answer(
        Question.cut(cuts, tolerance), AnswerCodec.MOMENTS, () -> body.cut(cuts, tolerance));
  }

  @Override
  public Box bounds() {
    return answer(Question.bounds(), AnswerCodec.BOXES, () -> List.of(body.bounds())).get(0);
  }

  @Override
  public List<Finding> findings(double tolerance) {
    return answer(
        Question.findings(tolerance), AnswerCodec.FINDINGS, () -> body.findings(tolerance));
  }

  @Override
  public String contentKey() {
    return body.contentKey();
  }

  @Override
  public Nature nature() {
    return body.nature();
  }

  @Override
  public Interior interior() {
    return body.interior();
  }

  @Override
  public Overlap overlap(Body other, Frame place, OverlapEffort effort) {
    return answer(
            Question.overlap(other.contentKey(), place, effort),
            AnswerCodec.OVERLAPS,
            () -> List.of(body.overlap(other, place, effort)))
        .get(0);
  }

  @Override
  public long work(double tolerance) {
    return answer(Question.work(tolerance), AnswerCodec.COUNTS, () -> List.of(body.work(tolerance)))
        .get(0);
  }

  @Override
  public DisplayMesh displayMesh() {
    // An entry of its own, since most runs need the numbers alone.
    String key = "picture " + contentKey();
    Optional<ByteBuffer> known = folder.read(key);
    if (known.isPresent()) {
      return AnswerCodec.PICTURES.read(known.get()).get(0);
    }
    DisplayMesh made = body.displayMesh();
    folder.write(key, AnswerCodec.PICTURES.write(List.of(made)));
    return made;
  }

  @Override
  public boolean isOnlyRemembered() {
    return !hasNewAnswers();
  }

  synchronized boolean hasNewAnswers() {
    return newAnswers;
  }

  synchronized void save() {
    newAnswers = false;
    List<Map.Entry<ByteBuffer, ByteBuffer>> kept = new ArrayList<>(learnt.entrySet());
    stored().all(true).stream().limit(MOST_USED_KEPT).forEach(kept::add);
    stored().all(false).stream().limit(MOST_UNUSED_KEPT).forEach(kept::add);
    folder.write(contentKey(), StoredAnswers.write(kept));
  }

  private <T> List<T> answer(ByteBuffer question, AnswerCodec<T> form, Supplier<List<T>> compute) {
    ByteBuffer known = recall(question);
    if (known != null) {
      return form.read(known);
    }
    try {
      List<T> computed = compute.get();
      learn(question, form.write(computed));
      return computed;
    } catch (Refusal refusal) {
      learn(question, refusal);
      throw refusal;
    }
  }

  private synchronized @Nullable ByteBuffer recall(ByteBuffer question) {
    Refusal refusal = refusals.get(question);
    if (refusal != null) {
      throw refusal;
    }
    ByteBuffer answer = learnt.get(question);
    return answer == null ? stored().answerTo(question) : answer.duplicate();
  }

  private synchronized void learn(ByteBuffer question, byte[] answer) {
    learnt.put(question, ByteBuffer.wrap(answer));
    newAnswers = true;
    if (learnt.size() > MOST_USED_KEPT) {
      learnt.remove(learnt.keySet().iterator().next());
    }
  }

  private synchronized void learn(ByteBuffer question, Refusal refusal) {
    refusals.put(question, refusal);
  }

  private StoredAnswers stored() {
    if (stored == null) {
      stored = new StoredAnswers(folder.read(contentKey()).orElse(ByteBuffer.allocate(0)));
    }
    return stored;
  }
}
