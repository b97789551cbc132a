package org.massinertia.db;

import java.time.Instant;

/** A program's key to a user's rights, known only by its hash. */
public record ApiToken(String hash, String user, String label, Instant created) {}
