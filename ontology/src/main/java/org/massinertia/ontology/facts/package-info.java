/** What is known of each node before any reasoning: its links, its values and its absences. */
@NullMarked
package org.massinertia.ontology.facts;

import org.jspecify.annotations.NullMarked;
