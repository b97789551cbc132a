package org.massinertia.db;

import java.sql.Connection;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.jspecify.annotations.Nullable;
import org.massinertia.db.connection.Database;

/**
 * Hibernate, for runs, jobs and users. It is started at its first use, so that a command that only
 * stores or loads results does not wait for it.
 */
final class Sessions implements AutoCloseable {
  private final Database database;
  private @Nullable SessionFactory factory;

  Sessions(Database database) {
    this.database = database;
  }

  <T> T transaction(Function<StatelessSession, T> work) {
    return database.transaction(connection -> on(connection, work));
  }

  <T> T durably(Function<StatelessSession, T> work) {
    return database.durably(connection -> on(connection, work));
  }

  /** Works within the transaction that the connection is in. */
  <T> T on(Connection connection, Function<StatelessSession, T> work) {
    try (StatelessSession session =
        factory().withStatelessOptions().connection(connection).openStatelessSession()) {
      return work.apply(session);
    }
  }

  private synchronized SessionFactory factory() {
    if (factory == null) {
      // Hibernate would otherwise tell standard error of every step through java.util.logging.
      System.getProperties().putIfAbsent("org.jboss.logging.provider", "jdk");
      Logger log = Quiet.HIBERNATE;
      if (log.getLevel() == null) {
        log.setLevel(Level.OFF);
      }
      Configuration configuration =
          new Configuration()
              .addAnnotatedClasses(
                  RunEntity.class, TotalsEntity.class, UserEntity.class, TokenEntity.class);
      configuration
          .getProperties()
          .put(AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, database.unpooled());
      configuration.setProperty(AvailableSettings.ALLOW_UPDATE_OUTSIDE_TRANSACTION, true);
      configuration.setProperty(AvailableSettings.XML_MAPPING_ENABLED, false);
      configuration.setProperty(AvailableSettings.USE_SECOND_LEVEL_CACHE, false);
      factory = configuration.buildSessionFactory();
    }
    return factory;
  }

  /** Holds the logger, which would lose its level if it were collected. */
  private static final class Quiet {
    static final Logger HIBERNATE = Logger.getLogger("org.hibernate");
  }

  @Override
  public synchronized void close() {
    if (factory != null) {
      factory.close();
    }
  }
}
