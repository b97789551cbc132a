package org.massinertia.model.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Source;

/**
 * A row of the theoretical weight structure.
 *
 * @param path names from the top of that structure down to the row
 * @param mass of one piece, in kg; absent on a row that only groups others
 */
public record TheoreticalMass(
    List<String> path, @Nullable String partNumber, @Nullable Double mass, Source source) {}
