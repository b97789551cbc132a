/** From the clean tree to masses: densities, assignments, integration and correction. */
@NullMarked
package org.massinertia.engine.weighing;

import org.jspecify.annotations.NullMarked;
