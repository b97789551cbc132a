/** The project and its results as Jena graphs. */
@NullMarked
package org.massinertia.ontology.rdf;

import org.jspecify.annotations.NullMarked;
