/** Classification and consistency. Openllet is used here and nowhere else. */
@NullMarked
package org.massinertia.ontology.reasoner;

import org.jspecify.annotations.NullMarked;
