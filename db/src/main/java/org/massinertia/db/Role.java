package org.massinertia.db;

/** A reader only looks; an editor also uploads, cancels and deletes. */
public enum Role {
  READER,
  EDITOR
}
