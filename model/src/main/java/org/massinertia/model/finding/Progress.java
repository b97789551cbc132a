package org.massinertia.model.finding;

/** Hears how far a run has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** Reports a step of a stage; a total of 0 means that it is not known. */
  void report(String stage, long done, long total);
}
