package org.massinertia.db;

/** Someone who may log in. The hash carries its own method and salt. */
public record User(String name, String passwordHash, Role role) {
  @Override
  public String toString() {
    return name + " (" + role + ")";
  }
}
