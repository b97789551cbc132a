package org.massinertia.app.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The database that a command uses. */
final class DatabaseOptions {
  @Option(
      names = "--db",
      paramLabel = "JDBC_URL",
      description = "Another database than the embedded one in MIP_HOME.")
  @Nullable String url;
}
