package org.massinertia.db;

import java.util.Map;

/**
 * A run that a worker has taken from the queue.
 *
 * @param id the run's
 * @param attempt 1, or more after a crash
 */
public record Job(long id, String fileName, Map<String, String> options, int attempt) {}
