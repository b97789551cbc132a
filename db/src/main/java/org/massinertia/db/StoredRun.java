package org.massinertia.db;

import java.time.Instant;
import org.massinertia.model.results.Results;

/**
 * A finished run's results, with what a report says of their origin.
 *
 * @param version of the program that calculated them
 */
public record StoredRun(Results results, Instant calculated, String version) {}
