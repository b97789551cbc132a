/** The clean product tree: each definition once, placed any number of times. */
@NullMarked
package org.massinertia.model.tree;

import org.jspecify.annotations.NullMarked;
