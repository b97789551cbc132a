/** The clean product tree, made of the nodes that the classification leaves. */
@NullMarked
package org.massinertia.ontology.structure;

import org.jspecify.annotations.NullMarked;
