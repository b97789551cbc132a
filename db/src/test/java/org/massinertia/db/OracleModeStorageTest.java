package org.massinertia.db;

import java.nio.file.Path;

/** Oracle's column types and its empty strings, as far as H2 imitates them. */
class OracleModeStorageTest extends StorageContract {
  @Override
  String start(Path folder) {
    return "jdbc:h2:mem:oracle;MODE=Oracle;DEFAULT_NULL_ORDERING=HIGH";
  }
}
