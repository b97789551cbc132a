package org.massinertia.db.connection;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/** Tries again where a failure came from another process: it ended, or it wrote the same row. */
final class Retries {
  private static final int MOST_ATTEMPTS = 12;

  /** Duplicate key, serialisation failure, deadlock, lock timeout, concurrent update. */
  private static final Set<String> CONFLICTS =
      Set.of("23505", "23000", "40001", "40P01", "61000", "HYT00", "90131");

  /**
   * H2: connection broken or closed, file in use or just locked, database closing; PostgreSQL: shut
   * down.
   */
  private static final Set<String> LOST =
      Set.of("90067", "90007", "90020", "90098", "90121", "90135", "90013", "57P01");

  private Retries() {}

  static <T> T attempt(Callable<T> work, Runnable afterLoss) throws Exception {
    for (int attempt = 1; ; attempt++) {
      try {
        return work.call();
      } catch (Exception thrown) {
        boolean lost = hasState(thrown, state -> LOST.contains(state) || state.startsWith("08"));
        boolean timedOut = hasState(thrown, "HYT00"::equals) && attempt >= 5;
        if (attempt == MOST_ATTEMPTS
            || timedOut
            || isFromDisk(thrown)
            || !(lost || hasState(thrown, CONFLICTS::contains))) {
          throw thrown;
        }
        if (lost) {
          afterLoss.run();
        }
        LockSupport.parkNanos(
            TimeUnit.MILLISECONDS.toNanos(attempt * ThreadLocalRandom.current().nextLong(20, 100)));
      }
    }
  }

  private static boolean hasState(Throwable thrown, Predicate<String> wanted) {
    return causes(thrown)
        .anyMatch(
            cause ->
                cause instanceof SQLException sql
                    && sql.getSQLState() != null
                    && wanted.test(sql.getSQLState()));
  }

  /** After a write that failed H2 closes the file, which looks like a lost connection. */
  private static boolean isFromDisk(Throwable thrown) {
    return causes(thrown)
        .anyMatch(
            cause ->
                (cause instanceof MVStoreException store
                        && store.getErrorCode() == DataUtils.ERROR_WRITING_FAILED)
                    || isUnwrittenLock(cause));
  }

  private static boolean isUnwrittenLock(Throwable cause) {
    return cause instanceof SQLException sql
        && sql.getErrorCode() == ErrorCode.ERROR_OPENING_DATABASE_1
        && sql.getCause() != null
        && sql.getCause().getClass() == IOException.class;
  }

  private static Stream<Throwable> causes(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause);
  }
}
