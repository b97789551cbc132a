package org.massinertia.db;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.massinertia.db.rows.Text;

/** A row of run. */
@Entity(name = "Run")
@Table(name = "run")
class RunEntity {
  @Id long id;
  @Nullable String project;

  @Enumerated(EnumType.STRING)
  RunState state = RunState.QUEUED;

  double progress;
  @Nullable String message;

  @Column(name = "created_at")
  Instant created = Instant.EPOCH;

  @Column(name = "changed_at")
  Instant changed = Instant.EPOCH;

  @Column(name = "program_version")
  @Nullable String programVersion;

  @Column(name = "file_name")
  @Nullable String fileName;

  @Column(name = "submitted_by")
  @Nullable String submittedBy;

  int attempts;

  RunSummary summary(@Nullable TotalsEntity totals) {
    return new RunSummary(
        id,
        Text.orEmpty(project),
        state,
        progress,
        Text.orEmpty(message),
        created,
        changed,
        Text.orEmpty(programVersion),
        Text.orEmpty(fileName),
        Text.orEmpty(submittedBy),
        totals == null ? null : totals.totals());
  }
}
