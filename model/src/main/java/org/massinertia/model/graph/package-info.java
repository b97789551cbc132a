/** A project as its files hold it, before the ontology has cleaned it. */
@NullMarked
package org.massinertia.model.graph;

import org.jspecify.annotations.NullMarked;
