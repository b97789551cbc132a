/** What is wrong with a project: contradictions, and the rules that are written in SHACL. */
@NullMarked
package org.massinertia.ontology.check;

import org.jspecify.annotations.NullMarked;
