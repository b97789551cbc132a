/** SPARQL that stays inside the graphs that it is given. */
@NullMarked
package org.massinertia.ontology.query;

import org.jspecify.annotations.NullMarked;
