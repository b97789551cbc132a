package org.massinertia.app.cli;

import org.jspecify.annotations.Nullable;
import org.massinertia.app.api.Installation;
import org.massinertia.db.RunStore;
import picocli.CommandLine.Option;

/** The database that a command uses. */
final class DatabaseOptions {
  @Option(
      names = "--db",
      paramLabel = "JDBC_URL",
      description = "Another database than the embedded one in MIP_HOME.")
  @Nullable String url;

  RunStore open() {
    return RunStore.open(url != null ? url : RunStore.embeddedUrl(Installation.home()));
  }
}
