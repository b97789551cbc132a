package org.massinertia.db.connection;

import org.jspecify.annotations.Nullable;

/** The database failed or could not be reached. The message holds no password. */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StorageException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
