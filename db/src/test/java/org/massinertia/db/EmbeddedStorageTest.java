package org.massinertia.db;

import java.nio.file.Path;

class EmbeddedStorageTest extends StorageContract {
  @Override
  String start(Path folder) {
    return RunStore.embeddedUrl(folder.resolve("my home"));
  }
}
