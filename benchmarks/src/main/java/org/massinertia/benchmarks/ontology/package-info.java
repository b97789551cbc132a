/** The analysis of a tree export, beside Jena's load of the same triples. */
@NullMarked
package org.massinertia.benchmarks.ontology;

import org.jspecify.annotations.NullMarked;
