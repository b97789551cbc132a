package org.massinertia.ontology.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a query, as a table. An ASK has one column, "answer"; a CONSTRUCT and a DESCRIBE
 * have "subject", "predicate" and "object".
 *
 * @param rows a cell is a String, a Boolean, a finite Number, or null where nothing is bound; an
 *     IRI is a String, with its prefix if it has one
 * @param truncated there were more rows than were asked for
 */
public record Answer(List<String> columns, List<List<@Nullable Object>> rows, boolean truncated) {}
