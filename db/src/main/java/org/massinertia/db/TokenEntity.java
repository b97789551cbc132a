package org.massinertia.db;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.massinertia.db.rows.Text;

/** A row of api_token. */
@Entity(name = "Token")
@Table(name = "api_token")
class TokenEntity {
  @Id
  @Column(name = "token_hash")
  String hash = "";

  @Column(name = "user_name")
  String userName = "";

  @Nullable String label;

  @Column(name = "created_at")
  Instant created = Instant.EPOCH;

  ApiToken token() {
    return new ApiToken(hash, userName, Text.orEmpty(label), created);
  }
}
