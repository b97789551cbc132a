package org.massinertia.db;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A row of user_account. */
@Entity(name = "Account")
@Table(name = "user_account")
class UserEntity {
  @Id String name = "";

  @Column(name = "password_hash")
  String passwordHash = "";

  @Column(name = "user_role")
  @Enumerated(EnumType.STRING)
  Role role = Role.READER;

  User user() {
    return new User(name, passwordHash, role);
  }
}
