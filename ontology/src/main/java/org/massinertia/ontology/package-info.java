/**
 * Analyses a project graph with the ontology: classifies it, cleans it, checks it and answers
 * queries.
 */
@NullMarked
package org.massinertia.ontology;

import org.jspecify.annotations.NullMarked;
