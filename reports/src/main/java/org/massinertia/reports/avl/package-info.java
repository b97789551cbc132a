/** The mass file of the vortex-lattice program AVL. */
@NullMarked
package org.massinertia.reports.avl;

import org.jspecify.annotations.NullMarked;
