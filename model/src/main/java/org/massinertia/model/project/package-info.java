/** All that the importer read: the graph, and what is to be done with it. */
@NullMarked
package org.massinertia.model.project;

import org.jspecify.annotations.NullMarked;
