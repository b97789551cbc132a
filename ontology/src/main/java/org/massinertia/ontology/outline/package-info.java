/** The graph and the tree as indented text. */
@NullMarked
package org.massinertia.ontology.outline;

import org.jspecify.annotations.NullMarked;
