package org.massinertia.db;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.massinertia.db.connection.Vendor;
import org.massinertia.db.rows.Text;
import org.massinertia.model.finding.Refusal;

/** Who may use the server. Only hashes come here; the server makes and checks them. */
public final class Users {
  private final Sessions sessions;

  Users(Sessions sessions) {
    this.sessions = sessions;
  }

  /** Whether anyone has been added. */
  public boolean any() {
    return sessions.transaction(
            session ->
                session
                    .createSelectionQuery("select count(*) from Account", Long.class)
                    .getSingleResult())
        > 0;
  }

  public List<User> list() {
    return sessions
        .transaction(
            session ->
                session.createSelectionQuery("from Account", UserEntity.class).getResultList())
        .stream()
        .map(UserEntity::user)
        .sorted(Comparator.comparing(User::name))
        .toList();
  }

  public Optional<User> find(String name) {
    return !Text.isWord(name)
        ? Optional.empty()
        : sessions.transaction(
            session ->
                Optional.ofNullable(session.get(UserEntity.class, name)).map(UserEntity::user));
  }

  /** Adds a user, or changes the password and role of the one with that name. */
  public void put(User user) {
    if (!Text.isWord(user.name())) {
      throw new Refusal(
          "bad-user-name",
          "",
          "A user's name must have 1 to " + Vendor.WORD_LENGTH + " characters.",
          "Choose another.");
    }
    UserEntity row = new UserEntity();
    row.name = user.name();
    row.passwordHash = user.passwordHash();
    row.role = user.role();
    sessions.durably(
        session -> {
          if (session.get(UserEntity.class, row.name) == null) {
            session.insert(row);
          } else {
            session.update(row);
          }
          return row;
        });
  }

  /** Removes a user and their tokens. False if there is none of that name. */
  public boolean remove(String name) {
    return delete("delete from Account where name = :key", name);
  }

  public void addToken(ApiToken token) {
    if (find(token.user()).isEmpty()) {
      throw new Refusal(
          "no-such-user", token.user(), "There is no such user.", "Add the user first.");
    }
    TokenEntity row = new TokenEntity();
    row.hash = token.hash();
    row.userName = token.user();
    row.label = Text.fitted(token.label());
    row.created = token.created();
    sessions.durably(
        session ->
            session.get(TokenEntity.class, row.hash) == null ? session.insert(row) : row.hash);
  }

  /** The user whose token has this hash. */
  public Optional<User> findByToken(String hash) {
    return !Text.isWord(hash)
        ? Optional.empty()
        : sessions.transaction(
            session ->
                session
                    .createSelectionQuery(
                        "select a from Account a join Token t on t.userName = a.name where t.hash = :hash",
                        UserEntity.class)
                    .setParameter("hash", hash)
                    .uniqueResultOptional()
                    .map(UserEntity::user));
  }

  /** A user's tokens, oldest first. */
  public List<ApiToken> tokens(String user) {
    return !Text.isWord(user)
        ? List.of()
        : sessions
            .transaction(
                session ->
                    session
                        .createSelectionQuery(
                            "from Token where userName = :name order by created, hash",
                            TokenEntity.class)
                        .setParameter("name", user)
                        .getResultList())
            .stream()
            .map(TokenEntity::token)
            .toList();
  }

  /** False if there is no token with this hash. */
  public boolean removeToken(String hash) {
    return delete("delete from Token where hash = :key", hash);
  }

  private boolean delete(String query, String key) {
    return Text.isWord(key)
        && sessions.durably(
                session ->
                    session.createMutationQuery(query).setParameter("key", key).executeUpdate())
            == 1;
  }
}
