/** Loading cases, fuel, limits, and what brings a case inside them. */
@NullMarked
package org.massinertia.engine.centering;

import org.jspecify.annotations.NullMarked;
