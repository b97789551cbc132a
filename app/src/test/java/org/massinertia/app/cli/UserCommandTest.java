package org.massinertia.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.app.server.access.Secrets;
import org.massinertia.db.Role;
import org.massinertia.db.RunStore;
import org.massinertia.db.User;
import org.massinertia.model.finding.Refusal;

class UserCommandTest {
  @TempDir Path home;

  private String user(int exitCode, String... arguments) {
    StringWriter out = new StringWriter();
    String[] command =
        Stream.of(
                Stream.of("user"),
                Stream.of(arguments),
                Stream.of("--db", RunStore.embeddedUrl(home)))
            .flatMap(words -> words)
            .toArray(String[]::new);
    assertEquals(
        exitCode, Main.execute(new PrintWriter(out), new PrintWriter(out), command), out::toString);
    return out.toString().strip();
  }

  @Test
  void rolesAndTokensAreChanged() {
    try (RunStore store = RunStore.open(RunStore.embeddedUrl(home))) {
      store.users().put(new User("analyst", "hash", Role.READER));
      user(0, "role", "analyst", "editor");
      String token = user(0, "token", "analyst", "--label", "nightly");
      assertEquals(
          Optional.of(new User("analyst", "hash", Role.EDITOR)),
          store.users().findByToken(Secrets.hashToken(token)));
      String listed = user(0, "list");
      assertFalse(listed.contains(token));
      user(0, "revoke", "analyst", listed.replaceFirst("(?s).*token (\\w+) .*nightly", "$1"));
      assertEquals(List.of(), store.users().tokens("analyst"));
      assertTrue(user(2, "add", "analyst").contains("already"));
      assertTrue(user(2, "add", "a b").contains("only letters"));
      user(0, "remove", "analyst");
      assertTrue(user(2, "token", "analyst").contains("no such user"));
    }
  }

  @Test
  void passwordsAreSaltedAndLongEnough() {
    assertNotEquals(Secrets.hashPassword("ten digits"), Secrets.hashPassword("ten digits"));
    assertThrows(Refusal.class, () -> Secrets.hashPassword("only nine"));
  }
}
